import load from "../parsers/load.cjs";
import { placeOf, syntaxError } from "../reading/error";
import { checkDepth, type List, type Table, type Tree } from "./tree";

/** JSON, with comments and trailing commas. */
export function readJson(text: string): Tree {
  const { visit, printParseErrorCode } = load.json();
  const top: List = { kind: "list", items: [] };
  const open: (List | Table)[] = [top];
  let key = "";

  const add = (value: Tree): void => {
    const parent = open.at(-1) as List | Table;
    if (parent.kind === "list") parent.items.push(value);
    else parent.entries.push({ key, value });
  };
  const begin = (value: List | Table): void => {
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
        add(value === null ? { kind: "null" } : { kind: "scalar", text: written });
      },
      onError(code, offset) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        throw syntaxError(`invalid JSON: ${cause}`, text, placeOf(text, offset), HINTS[cause]);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top.items[0] ?? { kind: "empty" };
}

const HINTS: Record<string, string> = {
  "invalid symbol": 'keys and text need straight double quotes: "like this"',
  "invalid escape character": "write a backslash as \\\\",
};
