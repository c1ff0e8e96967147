// What a file's reader has attached to a value takes effect when a field takes that value.
import type { Data, Note } from "../data";
import { describeInput, Refusal, report, sourceProblem } from "../issues/report";
import type { Cell, Field, Input } from "../model";
import { noteExpansion } from "../secrecy/sensitivity";

/** The note on the data, if it concerns this field. */
export function noteFor({ takesData, item, type }: Field, { note }: Data): Note | undefined {
  const readAs = takesData ? "json" : item ? "item" : `${type}`;
  return note?.onlyFor?.includes(readAs) === false ? undefined : note;
}

/** Warns, or refuses the value. */
export function applyNote(cell: Cell, data: Data, input: Input): void {
  const note = data.note && noteFor(cell.field, data);
  if (!note) return;
  const problem = sourceProblem(`${describeInput(cell, input)} ${note.message}`, note.hint);
  if (!note.warning) throw new Refusal(problem);
  report(cell, input, problem, true);
}

/** The input of this data. If `${NAME}` made it, messages about it show it as it was written. */
export function withExpansion(cell: Cell, data: Data, input: Input): Input {
  const expansion = data.kind === "scalar" ? data.expansion : undefined;
  if (!expansion) return input;
  noteExpansion(cell, expansion);
  return { ...input, expansion };
}

/** Whether `null` in a file is a value for this field. For any other, it sets nothing. */
export function takesNull(field: Field): boolean {
  return !!field.takesData || (field.default == null && !field.members);
}
