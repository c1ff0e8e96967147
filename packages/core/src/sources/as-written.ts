import { allCells } from "../cells";
import type { Draft, Run } from "../model";
import type { Layer } from "./types";

/**
 * Applies a layer, and keeps what it made from other text out of all that this parse prints.
 * The parse goes on with a copy of the schema, so that programs with no source carry none of this.
 */
export function showAsWritten(run: Run, { asWritten }: Layer, apply: () => void): void {
  const { schema, issues, warnings } = run;
  const [errors, doubts] = [issues.length, warnings.length];
  if (asWritten) {
    for (const cell of allCells(run)) cell.secret ||= asWritten.paths.includes(cell.field.path);
    (run as Draft<Run>).schema = {
      ...schema,
      secrets: {
        isReadBy: () => false,
        ...schema.secrets,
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
