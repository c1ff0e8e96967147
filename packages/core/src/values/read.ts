import { CoerceError, splitList, typeOf } from "@arglet/coerce";
import type { Cell, Field, Input } from "../model";
import { parseJson } from "./json";

/** Reads what any layer holds as a field's value: text, a typed value, or a list of either. */
export function readValue(cell: Cell, raw: unknown, input: Input): unknown {
  const { field } = cell;
  // `null` stands for "no value" only where the field's type has room for that.
  if (raw === null && (field.default ?? null) === null) return field.default;
  if (!field.list) return readItem(cell, raw, input);
  const items = Array.isArray(raw) ? raw : itemsIn(field, scalarText(raw));
  return items.map((item) => readItem(cell, item, input));
}

export function readItem(cell: Cell, raw: unknown, input: Input): unknown {
  return cell.field.stages.read(cell, scalarText(raw), input);
}

function itemsIn(field: Field, text: string): unknown[] {
  if (!field.separator) return text ? [text] : [];
  return jsonItems(field, text) ?? splitList(text, field.separator);
}

/** The items of a JSON array of the list's type. `[a-z]` is none, nor is `[1]` in a list of text. */
export function jsonItems({ type }: Field, text: string): unknown[] | undefined {
  const items = type !== "custom" && text.includes("[") && parseJson(text);
  const fits = (item: unknown): unknown =>
    type === "string" ? typeof item === type : typeOf(item);
  return Array.isArray(items) && items.every(fits) ? items : undefined;
}

/** A typed value goes back to text, so that one reader, with its limits, serves every layer. */
function scalarText(raw: unknown): string {
  if (typeof raw === "string") return raw;
  if (typeOf(raw) && typeof raw !== "function") return textOf(raw);
  throw new CoerceError(
    "a single value",
    raw === null ? "null" : Array.isArray(raw) ? "[…]" : "{…}",
  );
}

/** An item as a user would type it. */
export function textOf(item: unknown): string {
  if (Object.is(item, -0)) return "-0";
  // Printed as a number, a large integer ends in zeros that it does not have.
  if (Number.isInteger(item) && Math.abs(item as number) < 1e21) return `${BigInt(item as number)}`;
  return String(Object(item).toJSON?.() ?? item);
}
