import { allCells, innerCells, rootOf } from "../cells";
import type { Cell, Draft, Run, Schema } from "../model";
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
    const guarded: Schema = {
      ...schema,
      secrets: {
        ...schema.secrets,
        // The arguments have been read by now.
        take() {},
        conceal() {},
        redact(message) {
          const reworded = asWritten.reword(message);
          return schema.secrets?.redact(reworded, run) ?? reworded;
        },
      },
    };
    // A flag may have made the runs of some items already.
    const guard = (cell: Cell): void => {
      (cell.run as Draft<Run>).schema = guarded;
      innerCells(cell).forEach(guard);
    };
    guard(rootOf(run));
  }
  apply();
  if (!asWritten) return;
  for (const issue of [...issues.slice(errors), ...warnings.slice(doubts)]) {
    issue.message = asWritten.reword(issue.message, issue.path ?? "");
    if (issue.hint) issue.hint = asWritten.reword(issue.hint, issue.path ?? "");
  }
}
