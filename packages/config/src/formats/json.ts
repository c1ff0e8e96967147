import type { Data, Entry } from "@arglet/core/internal";
import type * as Parser from "../parsers/jsonc-parser";
import { lineAndColumn, syntaxError } from "../reading/error";
import { readPlainJson } from "./json-plain";
import { checkDepth, noteIfTooLarge } from "./limits";

/** A list or a table that is still being filled, and the key that it will stand under. */
interface Open {
  key: string;
  items: Data[];
  entries: Entry[];
  isList: boolean;
}

const NULL: Data = { kind: "null" };
const EMPTY_LIST: Data = { kind: "list", items: [] };
const EMPTY_TABLE: Data = { kind: "table", entries: [] };

/** JSON, with comments and trailing commas. */
export function readJson(text: string, loadParser: () => typeof Parser): Data {
  return readPlainJson(text) ?? readWithParser(text, loadParser());
}

function readWithParser(text: string, parser: typeof Parser): Data {
  const { visit, printParseErrorCode } = parser;
  const top: Data[] = [];
  const open: Open[] = [{ key: "", items: top, entries: [], isList: true }];
  // A file of the greatest size can hold eight million short values, which fit in memory only if they are shared.
  const shared = new Map<string, Data>();
  let key = "";

  const add = (value: Data, name = key): void => {
    const parent = open.at(-1) as Open;
    if (parent.isList) parent.items.push(value);
    else parent.entries.push({ key: name, value });
  };
  const begin = (isList: boolean): void => {
    checkDepth(open.length);
    open.push({ key, items: [], entries: [], isList });
  };
  // An array that has grown keeps spare room, and its copy has none.
  const end = (): void => {
    const { key: name, items, entries, isList } = open.pop() as Open;
    const note = noteIfTooLarge(isList ? items : entries.map(({ value }) => value));
    if (isList) add(items.length ? { kind: "list", items: items.slice(), note } : EMPTY_LIST, name);
    else
      add(entries.length ? { kind: "table", entries: entries.slice(), note } : EMPTY_TABLE, name);
  };

  visit(
    text,
    {
      onObjectBegin: () => begin(false),
      onArrayBegin: () => begin(true),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name) {
        key = name;
      },
      onLiteralValue(value, offset, length) {
        const written = text.slice(offset, offset + length);
        const data = shared.get(written) ?? toScalar(value, written);
        if (length <= 4) shared.set(written, data);
        add(data);
      },
      onError(code, offset) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const place = lineAndColumn(text, offset);
        const [, borrowed, hint = HINTS[cause]] =
          BORROWED.find(([pattern]) => pattern.test(text.slice(offset))) ?? [];
        throw syntaxError(`invalid JSON: ${borrowed ?? cause}`, text, place, hint);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0] ?? { kind: "empty" };
}

/** A number is taken as it was written: `1.10` and long integers would not survive parsing. */
function toScalar(value: unknown, written: string): Data {
  if (value === null) return NULL;
  if (typeof value === "string") return { kind: "scalar", text: value };
  return { kind: "scalar", text: written, type: typeof value as "number" | "boolean" };
}

/** What other languages allow. Told to quote one of these, a user would get a wrong value. */
const BORROWED: [pattern: RegExp, cause: string, hint: string][] = [
  [/^[+-]?NaN\b/, "it has no NaN", "write a number, or null"],
  [/^[+-]?Infinity\b/, "it has no Infinity", 'write it as text: "Infinity"'],
  [/^(True|False|TRUE|FALSE)\b/, "true and false have no capitals", "write them in lower case"],
  [/^(None|NULL|Null|nil|undefined)\b/, "its word for no value is null", "write null"],
  [/^#\s/, "# starts no comment", "use //"],
  [/^(\+\.?|-?\.)\d/, "a number starts with a digit or a minus", "write it as 0.5 or -0.5"],
];

const HINTS: Record<string, string> = {
  "invalid symbol": 'keys and text need straight double quotes: "like this"',
  "invalid escape character": "write a backslash as \\\\",
};
