import { guess } from "@arglet/coerce";
import { getPath, isPlainObject, MAX_DEPTH, setPath } from "@arglet/path";
import { Lexer } from "@arglet/tokenizer";
import { userArguments } from "./host";
import { ArgletError } from "./issues/errors";
import { excerpt, printable } from "./issues/text";

/** The options of `loose`. */
export interface LooseOptions {
  /** Flags that never take the next word. */
  switches?: readonly string[] | undefined;
  /** Flags whose values stay text. */
  strings?: readonly string[] | undefined;
  /** Names that mean the same flag: `{ v: "verbose" }`. The value is kept under the longest. */
  alias?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** `false` keeps every value as text. */
  guess?: boolean | undefined;
  /** The first operand ends the flags. */
  stopEarly?: boolean | undefined;
}

/** What `loose` gives for one flag. */
export type LooseValue = string | number | boolean | LooseValue[] | { [key: string]: LooseValue };

/** What `loose` returns. */
export interface LooseResult {
  flags: Record<string, LooseValue>;
  positionals: string[];
  /** The words after `--`. */
  rest: string[];
}

/**
 * Reads a command line with no declaration. A flag takes the next word unless it is a switch or a
 * `--no-` form, repeats become lists, dots nest, and values go through `guess`.
 *
 * @example
 * loose(["-n5", "--db.host=h", "--no-tls", "a"]);
 * // { flags: { n: 5, db: { host: "h" }, tls: false }, positionals: ["a"], rest: [] }
 */
export function loose(
  argv: readonly string[] = userArguments(),
  options: LooseOptions = {},
): LooseResult {
  const aliases = aliasesOf(options.alias);
  const canonical = (name: string): string => aliases.get(name) ?? name;
  const switches = options.switches?.map(canonical) ?? [];
  const strings = options.strings?.map(canonical) ?? [];
  const isDeclared = (name: string): boolean =>
    aliases.has(name) || switches.includes(name) || strings.includes(name);

  const result: LooseResult = { flags: {}, positionals: [], rest: [] };
  const lexer = new Lexer(argv, isDeclared);
  let operands = result.positionals;
  // Where the current cluster's unread letters start.
  let offset = 0;
  let index = -1;

  for (let token = lexer.next(); token; token = lexer.next()) {
    if (token.kind === "option-terminator") operands = result.rest;
    else if (token.kind === "positional") {
      operands.push(token.value);
      if (options.stopEarly) lexer.stopped = true;
    } else if (token.rawName.startsWith("--no-") && token.name[3] && token.value === undefined) {
      store(result.flags, canonical(token.name.slice(3)), false);
    } else {
      offset = token.index === index ? offset + token.name.length : token.rawName.length;
      index = token.index;
      const name = canonical(token.name);
      const isText = strings.includes(name);
      // In `-abc` a letter is another flag. In `-n5` and `-I../a`, the rest is the value.
      const next = argv[index]?.[offset] ?? "";
      const takesValue =
        isText || !(switches.includes(name) || /[a-z\x80-\uffff]/i.test(next) || isDeclared(next));
      const text = token.value ?? (takesValue ? lexer.value() : undefined);
      if (text === undefined) store(result.flags, name, isText ? "" : true);
      else store(result.flags, name, isText || options.guess === false ? text : guess(text));
    }
  }
  return result;
}

function aliasesOf(alias: LooseOptions["alias"] = {}): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const entry of Object.entries(alias)) {
    const names = entry.flat();
    const longest = names.reduce((best, name) => (name.length > best.length ? name : best));
    for (const name of names) aliases.set(name, longest);
  }
  return aliases;
}

function store(flags: LooseResult["flags"], name: string, value: LooseValue): void {
  const keys = keysFor(flags, name);
  const previous = getPath(flags, keys);
  if (Array.isArray(previous)) previous.push(value);
  else setPath(flags, keys, previous === undefined ? value : [previous, value]);
}

/** Dots nest, unless a value is in the way or a part is empty. The name then stays whole. */
function keysFor(flags: LooseResult["flags"], name: string): string[] {
  if (!name.includes(".")) return [name];
  const keys = name.split(".", MAX_DEPTH + 1);
  if (keys.length > MAX_DEPTH) {
    const message = `--${printable(excerpt(name))} nests deeper than ${MAX_DEPTH}`;
    throw new ArgletError([{ code: "too-deep", message }]);
  }
  let parent: unknown = flags;
  for (const key of keys.slice(0, -1)) {
    parent = getPath(parent, [key]) ?? {};
    if (!isPlainObject(parent)) return [name];
  }
  return keys.includes("") ? [name] : keys;
}
