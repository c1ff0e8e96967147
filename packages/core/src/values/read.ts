import { CoerceError, splitList, typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { cellOf, itemOf } from "../cells";
import { partOf } from "../issues/report";
import type { Cell, Field, Input } from "../model";
import { parseJson } from "./json";
import { offerMembers } from "./members";

/** Reads what any layer holds as a field's value: text, a typed value, or a structure of either. */
export function readValue(cell: Cell, raw: unknown, input: Input): unknown {
  const { field } = cell;
  // `null` stands for "no value" only where the field's type has room for that.
  if (raw === null && field.default == null) return field.default;
  if (field.members !== undefined) return readGroup(cell, raw, input);
  return field.list ? readList(cell, raw, input) : readItem(cell, raw, input);
}

function readGroup(cell: Cell, raw: unknown, input: Input): void {
  const { namesake } = cell.field;
  const data = dataOf(raw);
  if (isPlainObject(data)) {
    // A member that is missing is missing from this place.
    const part = partOf(cell, input);
    cell.input ??= part;
    offerMembers(cell, data, part);
  } else if (namesake) namesake.stages.offer(cellOf(cell.run, namesake), raw, input);
  else {
    // Its members are not also missing.
    cell.run.incomplete = true;
    throw new CoerceError(input.place ? "an object" : "a JSON object", sketchOf(raw));
  }
}

function readList(cell: Cell, raw: unknown, input: Input): unknown[] {
  const { field } = cell;
  const items = Array.isArray(raw) ? raw : itemsIn(field, raw);
  if (field.item === undefined) return items.map((item) => readItem(cell, item, input));

  // Each goes to a run of its own, after those of the flag's earlier uses.
  const part = partOf(cell, input);
  let index = (cell.value as unknown[] | undefined)?.length ?? 0;
  for (const item of items) {
    const root = itemOf(cell, index++);
    root.field.stages.offer(root, item, item === raw ? input : part);
  }
  return items.slice();
}

export function readItem(cell: Cell, raw: unknown, input: Input): unknown {
  return cell.field.stages.read(cell, scalarText(raw), input);
}

function itemsIn(field: Field, raw: unknown): unknown[] {
  if (raw === "") return [];
  if (field.item) {
    // A JSON array is several items, unless it is plainly one row of a list of lists.
    const data = dataOf(raw);
    return Array.isArray(data) && (!field.item.fields[0]?.list || data.every(Array.isArray))
      ? data
      : [raw];
  }
  const text = scalarText(raw);
  return field.separator ? (jsonItems(field, text) ?? splitList(text, field.separator)) : [text];
}

/** Where a structure is due, text is JSON. */
function dataOf(raw: unknown): unknown {
  return typeof raw === "string" ? parseJson(raw) : raw;
}

/** The items of a JSON array of the list's type. `[a-z]` is none, nor is `[1]` in a list of text. */
export function jsonItems({ type, settings }: Field, text: string): unknown[] | undefined {
  if (type === "custom" || !text.includes("[")) return undefined;
  // A choice is an item, whatever it looks like.
  if (Object(settings).choices?.includes(text.trim())) return undefined;
  const items = parseJson(text);
  const fits = (item: unknown): unknown =>
    type === "string" ? typeof item === type : typeOf(item);
  return Array.isArray(items) && items.every(fits) ? items : undefined;
}

/** A typed value goes back to text, so that one reader, with its limits, serves every layer. */
function scalarText(raw: unknown): string {
  if (typeof raw === "string") return raw;
  if (typeOf(raw) && typeof raw !== "function") return textOf(raw);
  throw new CoerceError("a single value", sketchOf(raw));
}

/** What a message shows of a value of the wrong shape. */
export function sketchOf(raw: unknown): string {
  return Array.isArray(raw)
    ? "[…]"
    : raw === null || (typeOf(raw) && typeof raw !== "function")
      ? `${raw}`
      : "{…}";
}

/** An item as a user would type it. */
export function textOf(item: unknown): string {
  if (Object.is(item, -0)) return "-0";
  // Printed as a number, a large integer ends in zeros that it does not have.
  if (Number.isInteger(item) && Math.abs(item as number) < 1e21) return `${BigInt(item as number)}`;
  return String(Object(item).toJSON?.() ?? item);
}
