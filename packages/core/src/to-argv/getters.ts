// A getter follows what the other flags change, so its value is written out only if that is not enough.
// Whether it reads a secret may depend on those values too, so each is tried by a parse.
import { getPath, setPath } from "@arglet/path";
import type { Field, Schema } from "../model";
import { flatten, type Resolved, resolveTree } from "../result/tree";
import { complete, start } from "../run";
import { copy } from "../values/copy";
import { isSame } from "../values/same";
import { layouts } from "./layouts";

/** What is to be written: the value of each field, and which of them differ from what no flags give. */
export interface Plan {
  readonly values: Map<Field, unknown>;
  readonly changed: Set<Field>;
}

/** Takes out of the plan what getters give by themselves. Returns the fields that would show a getter's secret. */
export function leaveToGetters(schema: Schema, plan: Plan): Field[] {
  const { values, changed } = plan;
  const derived = schema.fields.filter((field) => field.getter && values.has(field));
  const secrets: Field[] = [];
  for (const field of derived) changed.add(field);
  for (const field of derived) {
    changed.delete(field);
    const [node] = tryPlan(schema, plan).filter(({ cell }) => cell.field === field);
    if (isSame(node?.value, values.get(field))) continue;
    changed.add(field);
    if (node?.sensitivity === "secret") secrets.push(field);
  }
  const withSecrets = [...changed].filter((field) => field.item && field.secret);
  return [...secrets, ...withSecrets.filter((field) => !leaveToItems(schema, plan, field))];
}

/** An item is written whole, but for each getter that reads a secret. Tells whether they all give what is wanted. */
function leaveToItems(schema: Schema, plan: Plan, owner: Field): boolean {
  const nodes = tryPlan(schema, plan);
  const depth = nodes.find(({ cell }) => cell.field === owner)?.keys.length;
  const keysIn = ({ keys }: Resolved): string[] => keys.slice(depth).map(String);
  const without = (left: Resolved[]): unknown => {
    const value = copy(plan.values.get(owner), owner.path) as object;
    for (const node of left) setPath(value, keysIn(node), undefined);
    return value;
  };

  const written = nodes.filter(({ cell }) => cell.run.owner === owner && cell.field.getter);
  for (const getter of new Set(written.map(({ cell }) => cell.field))) {
    const isOwn = ({ cell }: Resolved): boolean => cell.field === getter;
    const values = new Map(plan.values).set(owner, without(written.filter(isOwn)));
    const secrets = tryPlan(schema, { ...plan, values }).filter(
      (node) => isOwn(node) && node.sensitivity === "secret",
    );
    const wanted = plan.values.get(owner);
    if (secrets.some((node) => !isSame(node.value, getPath(wanted, keysIn(node))))) return false;
    plan.values.set(owner, without(secrets));
  }
  return true;
}

function tryPlan(schema: Schema, { values, changed }: Plan): Resolved[] {
  const [argv] = layouts(schema, values, changed);
  const run = start(schema, argv);
  return flatten(resolveTree(run, complete(run)));
}
