import type { Data, Entry } from "@arglet/core/internal";
import type * as Parser from "../parsers/jsonc-parser";
import { lineAndColumn, syntaxError } from "../reading/error";
import { checkDepth } from "./limits";

/** A list or a table that is still being filled. */
type Open = { kind: "list"; items: Data[] } | { kind: "table"; entries: Entry[] };

/** JSON, with comments and trailing commas. */
export function readJson(text: string, parser: typeof Parser): Data {
  const { visit, printParseErrorCode } = parser;
  const top: Data[] = [];
  const open: Open[] = [{ kind: "list", items: top }];
  let key = "";

  const add = (value: Data): void => {
    const parent = open.at(-1) as Open;
    if (parent.kind === "list") parent.items.push(value);
    else parent.entries.push({ key, value });
  };
  const begin = (value: Open): void => {
    checkDepth(open.length);
    add(value);
    open.push(value);
  };

  visit(
    text,
    {
      onObjectBegin: () => begin({ kind: "table", entries: [] }),
      onArrayBegin: () => begin({ kind: "list", items: [] }),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name) {
        key = name;
      },
      onLiteralValue(value, offset, length) {
        // A number is taken as it was written: `1.10` and long integers would not survive parsing.
        const written = typeof value === "string" ? value : text.slice(offset, offset + length);
        const type = typeof value === "string" ? undefined : (typeof value as "number" | "boolean");
        add(value === null ? { kind: "null" } : { kind: "scalar", text: written, type });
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
