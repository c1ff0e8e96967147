import { pathOf } from "../cells";
import { describeInput } from "../issues/report";
import { excerpt, printable } from "../issues/text";
import type { Cell, Run } from "../model";
import { MASK, maskStart } from "../secrecy/mask";
import { type Resolved, resolveTree } from "./tree";

/** Logs the defaults, what became of each argument, and the result. */
export function logRun(run: Run, config: unknown, log: (line: string) => void): void {
  const tree = resolveTree(run, config);
  const say = (line: string): void => log(`arglet: ${printable(line)}`);

  say(`defaults ${showNode(tree, ({ cell }) => cell.field.default)}`);
  for (const step of run.steps) {
    const { field, issue, token, masked: text = step.text, value } = step;
    const cell = step.cell as Cell;
    const name = describeInput(cell, step);
    if (issue) say(`refused ${issue.message}`);
    else if (field) {
      // The flag for a whole item has its text as its value, since the members are read one by one.
      const shown = field.item || field.members ? text : value;
      say(`applied ${name}: ${pathOf(cell)} = ${field.secret ? MASK : showValue(shown)}`);
      const untyped =
        field.type === "string" && field.list && !(field.default as [] | null)?.length;
      if (untyped && /^[\d\s,.-]+$/.test(`${value}`)) {
        say(`${field.path} reads strings, as any empty list does: write [Number] for numbers`);
      }
    } else if (token.kind !== "option-terminator" && !step.skipped) {
      // What follows a mistyped flag may be the value of a secret.
      say(`ignored ${step.followsMistake ? MASK : name || excerpt(maskStart(text as string))}`);
    }
  }
  say(`result ${showNode(tree, ({ value }) => value)}`);
}

function showNode(node: Resolved, pick: (node: Resolved) => unknown): string {
  const { field } = node.cell;
  if (node.sensitivity || field.secret) return MASK;
  if (!field.members) return showValue(pick(node));
  const entries = node.children.map((child) => `${child.keys.at(-1)}: ${showNode(child, pick)}`);
  return `{ ${entries.join(", ")} }`;
}

function showValue(value: unknown): string {
  let text: string | undefined;
  try {
    if (typeof value !== "number") text = JSON.stringify(value);
  } catch {
    // JSON has no form for a bigint or a circular instance.
  }
  return excerpt(maskStart(text ?? String(value)), 200);
}
