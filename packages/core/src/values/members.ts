import { fold } from "@arglet/path";
import { cellOf, pathOf, rootOf } from "../cells";
import { nameOf, report } from "../issues/report";
import { didYouMean, meant, type Named } from "../issues/suggest";
import { excerpt, printable } from "../issues/text";
import type { Cell, Field, Input } from "../model";
import { programOf } from "../program";
import { createFlag } from "../tokens/table";
import type { Problem } from "../types/issue";

/** Offers each value of an object to the member of that name, under any spelling. */
export function offerMembers(group: Cell, values: object, input: Input): void {
  const members = (group.field.members as Field[]).filter(isKey);
  for (const [key, raw] of Object.entries(values)) {
    const member =
      members.find((one) => one.key === key) ?? members.find((one) => fold(one.key) === fold(key));
    if (raw === undefined) continue;
    if (member) member.stages.offer(cellOf(group.run, member), raw, input);
    else
      reportUnknownKey(
        group,
        key,
        input,
        members.map((one) => createFlag(one.key, one)),
      );
  }
}

/** Whether a file or a JSON object may name it. */
export function isKey(field: Field): unknown {
  return field.type ?? field.members;
}

export function reportUnknownKey(
  group: Cell,
  key: string,
  input: Input,
  candidates: Named[],
  advice?: Partial<Problem>,
): void {
  const { run } = group;
  const { options } = run.schema;
  const path = pathOf(group, key);
  if (options.ignoreKey?.(path) || programOf(options)?.isSharedKey?.(path)) return;
  const problem: Problem = {
    code: "unknown-key",
    message: "unknown key {name}",
    name: printable(nameOf(group, input, pathOf(group, excerpt(key)))),
    ...(advice ?? didYouMean(meant(run, key, () => candidates)?.name)),
  };
  report(rootOf(run), input, problem, !run.schema.strict);
}
