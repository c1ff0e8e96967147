// What a flag, a variable, a file or a custom source holds, in one form. A scalar keeps its written
// text, because only its field knows whether `1.10` is a number.
import { typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";

export type Data = Scalar | List | Table | Other;

interface Noted {
  readonly note?: Note | undefined;
}

export interface Scalar extends Noted {
  readonly kind: "scalar";
  readonly text: string;
  /** What it was where it was written, if not text. `"other"` is what JSON cannot hold, such as a date. */
  readonly type?: "number" | "boolean" | "other" | undefined;
  readonly expansion?: Expansion | undefined;
}

export interface List extends Noted {
  readonly kind: "list";
  readonly items: readonly Data[];
}

/** It has entries and is no object, so that a key given twice can be seen and none reaches a prototype. */
export interface Table extends Noted {
  readonly kind: "table";
  readonly entries: readonly Entry[];
}

/** `"empty"` is a YAML key with nothing after it. `"opaque"` is a function or an instance. */
interface Other extends Noted {
  readonly kind: "null" | "empty" | "opaque";
}

export interface Entry {
  readonly key: string;
  readonly value: Data;
  /** Other keys of its file refer to it, as to a YAML anchor, so it need not be a field itself. */
  readonly isTemplate?: boolean;
  /** It was written after its record's name and a dot, as in `services.web.image`. */
  readonly isDotted?: boolean;
}

/** What a file's reader has to say about a value. It counts only if a field takes that value. */
export interface Note {
  /** It goes on from the name of the key: `is a TOML float`. */
  readonly message: string;
  readonly hint?: string | undefined;
  readonly warning?: boolean;
  /** The types of field that it concerns. `"json"` is `json()`, and `"item"` a list or a record of shapes. */
  readonly onlyFor?: readonly string[];
}

/** How a text was made by `${NAME}`. Any variable may hold a secret, so messages show `written`. */
export interface Expansion {
  readonly written: string;
  /** What went into the text, by the name of its variable. */
  readonly inserted: ReadonlyMap<string, string>;
}

export function textData(text: string): Scalar {
  return { kind: "scalar", text };
}

/**
 * A JavaScript value as data. Its insides are converted when they are read, since it may be circular.
 * @param numbers If given, each number in the value is the index of its text here.
 */
export function toData(value: unknown, numbers?: readonly string[]): Data {
  if (value === null) return { kind: "null" };
  if (Array.isArray(value)) {
    return {
      kind: "list",
      get items() {
        return value.map((item) => toData(item, numbers));
      },
    };
  }
  if (isPlainObject(value)) return toTable(value, numbers);
  const type = typeof value;
  if (type === "string") return textData(value as string);
  if (type === "function" || !typeOf(value)) return { kind: "opaque" };
  const text = (type === "number" && numbers?.[value as number]) || toText(value);
  return { kind: "scalar", text, type: type === "number" || type === "boolean" ? type : "other" };
}

/** A key whose value is `undefined` is left out. */
export function toTable(values: object, numbers?: readonly string[]): Table {
  return {
    kind: "table",
    get entries() {
      return Object.entries(values)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => ({ key, value: toData(value, numbers) }));
    },
  };
}

/** A single value as a user would type it. */
export function toText(value: unknown): string {
  if (Object.is(value, -0)) return "-0";
  // Printed as a number, a large integer ends in zeros that it does not have.
  if (Number.isInteger(value) && Math.abs(value as number) < 1e21)
    return `${BigInt(value as number)}`;
  return String(Object(value).toJSON?.() ?? value);
}

/** What a message shows of data that has the wrong shape. */
export function sketch(data: Data): string {
  if (data.kind === "scalar") return data.text;
  return data.kind === "list" ? "[…]" : data.kind === "null" ? "null" : "{…}";
}
