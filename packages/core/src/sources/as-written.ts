import type { Draft, Field, Run } from "../model";
import type { Layer } from "./types";

/**
 * Applies a layer, and keeps what it made from other text out of all that this parse prints.
 * The parse goes on with a copy of the schema, so that programs with no source carry none of this.
 */
export function showAsWritten(run: Run, { asWritten }: Layer, apply: () => void): void {
  const { schema, issues, warnings } = run;
  const [errors, doubts] = [issues.length, warnings.length];
  if (asWritten) {
    const mask = (field: Field): Field => ({
      ...field,
      secret: field.secret || asWritten.paths.includes(field.path),
      members: field.members?.map(mask),
    });
    (run as Draft<Run>).schema = {
      ...schema,
      // Each cell has its field already, so only `debug` meets these.
      fields: schema.fields.with(0, mask(schema.fields[0] as Field)),
      secrets: {
        // The arguments have been read by now.
        conceal() {},
        redact(message) {
          const reworded = asWritten.reword(message);
          return schema.secrets?.redact(reworded, run) ?? reworded;
        },
      },
    };
  }
  apply();
  if (!asWritten) return;
  for (const issue of [...issues.slice(errors), ...warnings.slice(doubts)]) {
    issue.message = asWritten.reword(issue.message, issue.path ?? "");
    if (issue.hint) issue.hint = asWritten.reword(issue.hint, issue.path ?? "");
  }
}
