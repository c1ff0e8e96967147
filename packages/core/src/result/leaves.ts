// The values of a result one by one, also those inside items, as a program prints them.
import { typeOf } from "@arglet/coerce";
import { isSet, itemOf } from "../cells";
import { toText } from "../data";
import type { Cell } from "../model";
import { maskCredentials } from "../secrecy/mask";
import { maskWhole, textsIn } from "../secrecy/search";
import { mapItems } from "../settings/items";
import { FORMAT, settingsOf } from "../settings/setting";
import type { Origin } from "../types/issue";
import { isSame } from "../values/same";
import { describeFields, type Field } from "./fields";
import { Result } from "./result";
import { type Resolved, resolveChild } from "./tree";

export interface Leaf {
  readonly field: Field;
  /** The keys that lead to it from the config. An index is a number. */
  readonly keys: readonly (string | number)[];
  readonly path: string;
  readonly value: unknown;
  readonly origin: Origin;
  /** A getter that reads a secret is one too, and so is a value into which a file has put one. */
  readonly secret: "declared" | "derived" | "inserted" | undefined;
  /** The value is still a sample's, which may hold passwords. */
  readonly isSample: boolean;
  /** Its field is hidden, or the list or record that it is inside. */
  readonly isHidden: boolean;
  /** What a file must hold to give this value, which `parse` or a schema may have made. */
  input(): { value: unknown } | undefined;
}

/** A list or a record is one leaf if it is plain, empty, secret or an untouched sample. */
export function listLeaves(result: object): Leaf[] {
  const tree = Result.treeOf(result);
  return leavesIn(tree, describeFields(tree.cell.run.schema), false);
}

function leavesIn(root: Resolved, fields: readonly Field[], inSample: boolean): Leaf[] {
  return fields.flatMap((field) => {
    const node = field.keys.reduce(
      (group, key) => group.children.find(({ keys }) => keys.at(-1) === key) as Resolved,
      root,
    );
    const { cell, origin, sensitivity } = node;
    const isDefault = origin.kind === "default";
    // A plain list has a sample's values only inside an item of that sample.
    const isSample =
      !!field.sample && (inSample || !!field.item) && (isDefault || (field.list && !isSet(cell)));
    const isWhole = sensitivity === "secret" || (isSample ? isDefault : !field.item);
    const items = isWhole ? [] : itemsIn(node);
    if (!items.length) return toLeaf(node, field, isSample);
    const members = field.item ?? [{ ...field, keys: [], list: false }];
    return items.flatMap((item) => leavesIn(item, members, isSample));
  });
}

/** An item of a sample has no cell until a flag edits it. */
function itemsIn(node: Resolved): Resolved[] {
  const { cell, children, input } = node;
  const resolved = new Map(children.map((child) => [`${child.keys.at(-1)}`, child]));
  const fields = cell.field.item?.fields ?? [{ ...cell.field, path: "", list: false }];
  return Object.keys(input ?? {}).map(
    (key) =>
      resolved.get(key) ??
      resolveChild(node, itemOf({ ...cell, items: undefined }, key, fields), key),
  );
}

function toLeaf(node: Resolved, field: Field, isSample: boolean): Leaf {
  const { keys, value, origin, sensitivity, cell } = node;
  const input = (): { value: unknown } | undefined => fileInput(node);
  const holdsSecret = (shown: unknown): boolean =>
    !!cell.run.sensitive.search?.holdsSecret(cell.run, shown) ||
    textsIn(shown).some((text) => maskCredentials(text) !== text);
  let secret: Leaf["secret"];
  if (sensitivity === "secret")
    secret = cell.field.getter && !settingsOf(cell.field).secret ? "derived" : "declared";
  else if (node.wasExpanded && holdsSecret([value, input()])) secret = "inserted";
  const isHidden = field.hidden || !!cell.run.owner?.hidden;
  return { field, keys, path: keys.join("."), value, origin, secret, isSample, isHidden, input };
}

/** Undoes what each item's own validator and `parse` did. It gives nothing if some item has no text. */
function fileInput({ cell, input, children }: Resolved): { value: unknown } | undefined {
  const { field } = cell;
  const items = new Map(children.map((child) => [child.keys.at(-1), child]));
  let isLost = false;
  const undo = (given: unknown, key?: string | number): unknown => {
    const own = items.get(key);
    const item = own?.cell.validated ? own.input : given;
    if (!settingsOf(field).parse || parsesToItself(cell, item)) return item;
    const text = cell.parsedFrom?.get(item) ?? own?.cell.parsedFrom?.get(item);
    isLost ||= text === undefined;
    return text;
  };
  // `parse` may have made `null` of some text.
  const value =
    input == null ? (cell.parsedFrom?.get(input) ?? input) : mapItems(field, input, undo);
  return isLost ? undefined : { value };
}

/** With `parse: Number`, the value 5 can be written as it is. That also serves a default, which has no text. */
function parsesToItself({ field }: Cell, item: unknown): boolean {
  const { parse, [FORMAT]: format } = settingsOf(field);
  if (!typeOf(item)) return false;
  try {
    return isSame(parse?.((format?.write ?? toText)(item)), item);
  } catch {
    return false;
  }
}

/** Makes a function that masks a result's secrets, and any credentials, in a text such as an error's message. */
export function maskerFor(result: object): (text: string) => string {
  const secrets = listLeaves(result)
    .filter(({ secret }) => secret && secret !== "inserted")
    .flatMap(({ field: { format }, value }) => {
      const items = textsIn(value || undefined);
      const isUnit = format && format.name !== "json";
      return isUnit ? [...items, ...items.map((item) => format.write(+item))] : items;
    });
  return (text) => maskWhole(text, new Set(secrets));
}
