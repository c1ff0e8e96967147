// What the plugin finds out about a value: a hint for the run time, and what it must warn of.
import type { Node } from "oxc-parser";
import type { Hint } from "./runtime/hint";
import { indirectMessage, OTHER_FILE, type Warning } from "./warnings";

export interface Finding extends Hint {
  keys?: [string, Finding][] | undefined;
  warnings?: Warning[] | undefined;
  /** Without the hint, the field would be read differently or not at all. */
  isNeeded?: boolean | undefined;
  /** Only a type has this key: it is not written in the value. */
  isFromType?: boolean | undefined;
  /** The value, if it is a function. That matters only where it is a command's `config`. */
  fn?: Node | undefined;
  /** The value, if it is imported. That matters only where it is known to be a group. */
  imported?: Node | undefined;
  indirect?: Indirect | undefined;
}

/** What was read where a value may come from. It is never applied, and only decides on a warning. */
interface Indirect {
  node: Node;
  candidates: Finding[];
  /** Those of a call. They count only where the result is known to be a group, as of `merge(a, b)`. */
  args?: Finding[] | undefined;
}

export function isTyped({ type, item }: Hint): boolean {
  return !!(type ?? item);
}

export function hasItems({ item, keys = [] }: Hint): boolean {
  return !!item || keys.some(([, hint]) => hasItems(hint));
}

export function selectKey({ keys, indirect }: Finding, key: string | undefined): Finding {
  const own = keys?.find(([name]) => name === key)?.[1];
  if (own || !indirect) return own ?? {};
  const all = [...indirect.candidates, ...(indirect.args ?? [])];
  return { indirect: { node: indirect.node, candidates: all.map((one) => selectKey(one, key)) } };
}

/** The defaults themselves are a group, even if their type is a record. So is what they spread. */
export function asGroup({ keys, warnings = [], imported, indirect }: Finding): Finding {
  if (imported) return { keys, warnings: [...warnings, { node: imported, message: OTHER_FILE }] };
  const groups = indirect?.args?.filter((arg) => arg.keys ?? arg.indirect) ?? [];
  return {
    keys,
    warnings,
    indirect: indirect && { node: indirect.node, candidates: [...indirect.candidates, ...groups] },
  };
}

/** Whether it would be a loss not to apply this finding. */
export function matters(finding: Finding, seen: Set<Finding> = new Set()): boolean {
  if (seen.has(finding)) return false;
  seen.add(finding);
  const { isNeeded, warnings = [], keys = [], indirect } = finding;
  const parts = [...keys.map(([, own]) => own), ...(indirect?.candidates ?? [])];
  return !!isNeeded || warnings.length > 0 || parts.some((part) => matters(part, seen));
}

export function collectWarnings({ warnings = [], keys = [], indirect }: Finding): Warning[] {
  const isLost = !warnings.length && indirect?.candidates.some((one) => matters(one));
  return [
    ...warnings,
    ...(indirect && isLost
      ? [{ node: indirect.node, message: indirectMessage(indirect.node) }]
      : []),
    ...keys.flatMap(([, finding]) => collectWarnings(finding)),
  ];
}
