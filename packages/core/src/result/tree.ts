// What a parse ends in. `debug`, `origins`, `toArgv` and the printed config all read this tree.
import { getPath } from "@arglet/path";
import { cellOf, rootOf } from "../cells";
import { originOf } from "../issues/names";
import type { Cell, Run, Sensitivity } from "../model";
import { isExpanded, sensitivityOf } from "../secrecy/sensitivity";
import type { Origin } from "../types/issue";

/** One group, field or item of the result. */
export interface Resolved {
  readonly cell: Cell;
  /** The keys that lead to it from the result. An index is a number. */
  readonly keys: readonly (string | number)[];
  readonly value: unknown;
  /** The value before any validator's schema transformed it. */
  readonly input: unknown;
  readonly origin: Origin;
  readonly sensitivity: Sensitivity | undefined;
  /** Its own text came from `${NAME}`, and not only that of another item in its list. */
  readonly wasExpanded: boolean;
  /** A group's members, or those items of a list or a record that have cells. */
  readonly children: Resolved[];
}

export function resolveTree(run: Run, config: unknown): Resolved {
  return resolve(rootOf(run), [], config, config, false);
}

export function resolveChild(parent: Resolved, cell: Cell, key: string): Resolved {
  const keys = [...parent.keys, parent.cell.field.list ? +key : key];
  return resolve(
    cell,
    keys,
    getPath(parent.value, [key]),
    getPath(parent.input, [key]),
    parent.wasExpanded,
  );
}

function resolve(
  cell: Cell,
  keys: Resolved["keys"],
  value: unknown,
  given: unknown,
  inExpanded: boolean,
): Resolved {
  const { field, run, items = {}, validated, madeFrom } = cell;
  const input = validated ? validated.input : given;
  let origin = (cell.input && originOf(cell.input)) ?? { kind: "default" };
  if (madeFrom) origin = { ...origin, [madeFrom]: true };
  else if (origin.kind === "source" && isExpanded(cell)) origin = { ...origin, expanded: true };

  const sensitivity = sensitivityOf(cell);
  const wasExpanded = inExpanded || !!(cell.wasExpanded ?? madeFrom);
  const node: Resolved = {
    cell,
    keys,
    value,
    input,
    origin,
    sensitivity,
    wasExpanded,
    children: [],
  };
  const inner =
    field.members?.map((member) => [member.key, cellOf(run, member)] as const) ??
    Object.entries(items);
  for (const [key, child] of inner) node.children.push(resolveChild(node, child, key));
  return node;
}

/** The node and all that is under it, parents first. */
export function flatten(node: Resolved): Resolved[] {
  return [node, ...node.children.flatMap(flatten)];
}
