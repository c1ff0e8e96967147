import { innerCells, pathOf, rootOf } from "../cells";
import { nameOf } from "../issues/report";
import { excerpt, MASK, printable } from "../issues/text";
import type { Cell, Run } from "../model";

/** Logs the defaults, what became of each argument, and the result. */
export function logRun(run: Run, config: unknown, log: (line: string) => void): void {
  const root = rootOf(run);
  const say = (line: string): void => log(`arglet: ${printable(line)}`);

  say(`defaults ${show(root, root.field.default)}`);
  for (const step of run.steps) {
    const { field, issue, token, shown: text = step.text, value } = step;
    const cell = step.cell as Cell;
    const name = nameOf(cell, step);
    if (issue) say(`refused ${issue.message}`);
    else if (field) {
      say(`applied ${name}: ${pathOf(cell)} = ${show(cell, value)}`);
      const untyped =
        field.type === "string" && field.list && !(field.default as [] | null)?.length;
      if (untyped && /^[\d\s,.-]+$/.test(`${value}`)) {
        say(`${field.path} reads strings, as any empty list does: write [Number] for numbers`);
      }
    } else if (token.kind !== "option-terminator" && !step.skipped) {
      // What follows a mistyped flag may be the value of a secret.
      say(`ignored ${step.doubtful ? MASK : name || excerpt(text as string)}`);
    }
  }
  say(`result ${show(root, config)}`);
}

/** A field's value, with the secrets masked. */
function show(cell: Cell, value: unknown): string {
  const { field } = cell;
  if (field.secret || cell.secret) return MASK;
  if (field.members) {
    const entries = innerCells(cell).map(
      (member) => `${member.field.key}: ${show(member, Object(value)[member.field.key])}`,
    );
    return `{ ${entries.join(", ")} }`;
  }
  try {
    return excerpt(typeof value === "number" ? `${value}` : JSON.stringify(value), 200);
  } catch {
    // JSON has no form for `undefined`, a bigint or a circular instance.
    return excerpt(String(value), 200);
  }
}
