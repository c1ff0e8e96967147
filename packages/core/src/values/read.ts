// Reads data as a field's value: a single value, a list, or a group.
import { CoerceError, splitList } from "@arglet/coerce";
import { cellOf, itemOf } from "../cells";
import { type Data, type Scalar, sketch, textData } from "../data";
import { inputForPart, Refusal, report, toProblem } from "../issues/report";
import type { Cell, Field, Input } from "../model";
import type { Problem } from "../types/issue";
import { parseJson } from "./json";
import { applyNote, withExpansion } from "./notes";
import { offerMembers } from "./walk";

export function readValue(cell: Cell, data: Data, input: Input): unknown {
  const { field } = cell;
  // `null` stands for "no value" only where the field's type has room for that.
  if (data.kind === "null" && field.default == null) return field.default;
  if (field.members) return readGroup(cell, data, input);
  return field.list ? readList(cell, data, input) : readSingle(cell, data, input);
}

/** One value, or one item of a list or a record. A typed value is read from its text, as any other is. */
export function readSingle(cell: Cell, data: Data, input: Input): unknown {
  applyNote(cell, data, input);
  if (data.kind !== "scalar") throw new CoerceError("a single value", sketch(data));
  return readItem(cell, cell.field.type === "number" ? numberText(data, input) : data.text, input);
}

export function readItem(cell: Cell, text: string, input: Input): unknown {
  return cell.field.stages.read(cell, text, input);
}

/** YAML writes infinity as `.inf`. */
export function numberText({ text }: Scalar, { fromFile }: Input): string {
  return fromFile ? text.replace(/^([+-]?)\.inf$/i, "$1Infinity") : text;
}

/** Where a structure is expected, text is JSON. */
function toStructure(data: Data): Data {
  return (data.kind === "scalar" && parseJson(data.text)) || data;
}

function readGroup(cell: Cell, data: Data, input: Input): void {
  const { mainMember } = cell.field;
  applyNote(cell, data, input);
  const table = toStructure(data);
  if (table.kind === "table") {
    // A member that is missing is missing from this place.
    const part = inputForPart(cell, input);
    cell.input ??= part;
    offerMembers(cell, table, part);
  } else if (mainMember) mainMember.stages.offer(cellOf(cell.run, mainMember), data, input);
  else {
    // Its members are not also missing.
    cell.run.incomplete = true;
    throw new CoerceError(input.place ? "an object" : "a JSON object", sketch(data));
  }
}

function readList(cell: Cell, data: Data, input: Input): unknown[] {
  const items = listItems(cell, data, input);
  if (!cell.field.item) return items.map((item) => readPlainItem(cell, item, input));

  // Each goes to a run of its own, after those of the flag's earlier uses.
  const part = inputForPart(cell, input);
  const start = (cell.value as unknown[] | undefined)?.length ?? 0;
  // `finishItems` puts each item's value in its place.
  const places: undefined[] = [];
  for (const item of items) {
    // An index such as `--users.1.name` may have added an item since the last use.
    while (cell.value && cell.items?.[start + places.length]) places.push(undefined);
    const root = itemOf(cell, start + places.length);
    root.field.stages.offer(root, item ?? { kind: "opaque" }, item === data ? input : part);
    places.push(undefined);
  }
  return places;
}

/** The list is refused whole, but the message must know whether this item was expanded. */
function readPlainItem(cell: Cell, item: Data, input: Input): unknown {
  const { expansion } = withExpansion(cell, item, input);
  try {
    return readSingle(cell, item, input);
  } catch (thrown) {
    throw new Refusal({ ...toProblem(cell.field, thrown), expansion });
  }
}

function listItems(cell: Cell, data: Data, input: Input): readonly Data[] {
  const { field } = cell;
  const root = field.item?.fields[0];
  if (data.kind === "list") {
    applyNote(cell, data, input);
    const { items } = data;
    const empty = items.filter(({ kind }) => kind === "empty");
    if (!empty[0]) return items;
    // An empty item is dropped, as it is after a flag.
    applyNote(cell, empty.find(({ note }) => note) ?? empty[0], input);
    return items.filter(({ kind }) => kind !== "empty");
  }
  // One item may stand for a list of one.
  if (data.kind !== "scalar" || (root?.takesData && input.fromFile)) return [data];
  applyNote(cell, data, input);
  if (!data.text) return [];
  if (root) {
    // A JSON array is several items, unless it is plainly one row of a list of lists.
    const list = toStructure(data);
    const items = list.kind === "list" ? list.items : undefined;
    return items && (!root.list || items.every(({ kind }) => kind === "list")) ? items : [data];
  }
  const text = field.type === "number" ? numberText(data, input) : data.text;
  if (!field.separator) return [textData(text)];
  return jsonItems(field, text) ?? splitText(cell, text, input).map(textData);
}

function splitText(cell: Cell, text: string, input: Input): string[] {
  const { field } = cell;
  const items = splitList(text, field.separator);
  // A list of any other type refuses these items.
  if (field.type === "string" && cutsBrackets(field, text)) report(cell, input, CUT_BRACKETS, true);
  return items;
}

const CUT_BRACKETS: Problem = {
  code: "invalid-value",
  message: "{name} is split at its commas, and the brackets stay in the items",
  hint: "leave the brackets out, or put each item in double quotes",
  isVariant: true,
};

/** Whether the text is like `[ann,bob]`, and not like `[a-z],[::1]`. */
export function cutsBrackets({ separator }: Field, text: string): boolean {
  return separator === "," && /^\s*\[[^[\],]*,[^[\]]*\]\s*$/.test(text);
}

/** The items of a JSON array of the list's type. `[a-z]` is none, nor is `[2024]` in a list of text. */
export function jsonItems(
  { type, settings, separator }: Field,
  text: string,
): readonly Data[] | undefined {
  if (type === "custom" || !text.includes("[")) return undefined;
  // A choice is an item, whatever it looks like.
  if (Object(settings).choices?.includes(text.trim())) return undefined;
  const list = parseJson(text);
  const items = list?.kind === "list" ? list.items : undefined;
  // In `[1,2]` the comma would cut the brackets, so that can only be meant as two items.
  const isText = type === "string" && !(separator === "," && items?.[1]);
  const fits = (item: Data): boolean => item.kind === "scalar" && !(isText && item.type);
  return items?.every(fits) ? items : undefined;
}
