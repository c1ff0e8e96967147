// A program written against this release. It is only compiled, and must never need an edit.
// What it exports has an inferred type, which a library's declaration files must be able to name.
import {
  type CliOptions,
  type Command,
  type CommandSettings,
  type Context,
  cli,
  command,
  type Handler,
  type Io,
  type ProgramSettings,
} from "@arglet/cli";
import { de, es, fr, ja, locale, pt, zh } from "@arglet/cli/locales";
import { toJson, toManPage, toMarkdown } from "@arglet/cli/reference";
import {
  type Coerced,
  CoerceError,
  coerce,
  guess,
  isBooleanWord,
  joinList,
  readerOf,
  splitList,
  splitPair,
  toBigInt,
  toBoolean,
  toDate,
  toNumber,
  toUrl,
  typeOf,
  type ValueType,
} from "@arglet/coerce";
import { discover, envFile, expandArgFiles, file, fileFrom, toJsonSchema } from "@arglet/config";
import byDefault, {
  ArgletError,
  arglet,
  type Config,
  compile,
  count,
  type Declared,
  DefinitionError,
  type Field,
  type Issue,
  type IssueCode,
  type Layer,
  type LooseOptions,
  type LooseResult,
  type LooseValue,
  loose,
  type Messages,
  type Options,
  type Origin,
  option,
  type ParseResult,
  type Parser,
  parse,
  positional,
  record,
  rest,
  type Source,
  type SourceContext,
  type Step,
  source,
  toArgv,
  userArguments,
} from "@arglet/core";
import {
  envCase,
  fold,
  getPath,
  hasPath,
  isPlainObject,
  kebabCase,
  leaves,
  MAX_DEPTH,
  type Path,
  type PathValue,
  setPath,
} from "@arglet/path";
import {
  Lexer,
  type OptionToken,
  type PositionalToken,
  quote,
  SplitError,
  split,
  type TerminatorToken,
  type Token,
  type TokenizeOptions,
  tokenize,
} from "@arglet/tokenizer";
import forEsbuild from "@arglet/unplugin/esbuild";
import forRollup from "@arglet/unplugin/rollup";
import forVite from "@arglet/unplugin/vite";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `type(value).is<T>(true)` compiles only if the value's type is exactly `T`. */
declare function type<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };
declare function some<T>(): T;
/** The type of the field that this declares. */
declare function field<T>(declared: T): {
  is<Expected>(same: Same<Config<{ a: T }>["a"], Expected>): void;
};
declare function schema<Output>(): {
  "~standard": { validate(value: unknown): { value: Output }; types?: { output: Output } };
};

// Plain defaults

export class Pool {
  #size = 1;
  size(): number {
    return this.#size;
  }
}

field("a").is<string>(true);
field(1).is<number>(true);
field(false).is<boolean>(true);
field(1n).is<bigint>(true);
field(new Date()).is<Date>(true);
field(new URL("a:b")).is<URL>(true);
field(String).is<string | undefined>(true);
field(Number).is<number | undefined>(true);
field(Boolean).is<boolean | undefined>(true);
field(BigInt).is<bigint | undefined>(true);
field(Date).is<Date | undefined>(true);
field(URL).is<URL | undefined>(true);
field(null).is<string | null>(true);
field(undefined).is<string | undefined>(true);
field([]).is<string[]>(true);
field([Number]).is<number[]>(true);
field(["a"]).is<string[]>(true);
field([1, 2] as const).is<number[]>(true);
field([{ id: 1 }]).is<{ id: number }[]>(true);
field(some<"a" | "b">()).is<"a" | "b">(true);
field(some<("a" | "b")[]>()).is<("a" | "b")[]>(true);
field(some<number | null>()).is<number | null>(true);
field(some<() => void>()).is<() => void>(true);
field(some<Map<string, number>>()).is<Map<string, number>>(true);
field(/a/).is<RegExp>(true);
field(new Pool()).is<Pool>(true);
field({ a: { b: Number } }).is<{ a: { b: number | undefined } }>(true);
type(arglet({ a: 1, b: { c: "x" } } as const)).is<{ a: number; b: { c: string } }>(true);
type(arglet(some<{ a?: number; readonly b: string }>())).is<{ a?: number; b: string }>(true);

// Builders

field(option(1, { short: "p", min: 0, max: 9, integer: true })).is<number>(true);
field(option(String, { required: true })).is<string>(true);
field(option(Number, { default: 1 })).is<number>(true);
field(option(Number, { default: null })).is<number | null>(true);
field(option([String], { default: undefined })).is<string[] | undefined>(true);
field(option("a", { choices: ["a", "b"] })).is<"a" | "b">(true);
field(option(Number, { choices: [1, 2] })).is<1 | 2 | undefined>(true);
field(option([String], { choices: ["a", "b"], repeat: "unique" })).is<("a" | "b")[]>(true);
field(option(String, { parse: (text) => new RegExp(text) })).is<RegExp | undefined>(true);
field(option([String], { parse: (text) => text.length })).is<number[]>(true);
field(option({ x: 1 }, { parse: (text) => ({ x: +text }) })).is<{ x: number }>(true);
field(option("a", { validate: schema<Date>() })).is<Date>(true);
field(option(String, { validate: schema<Date>() })).is<Date | undefined>(true);
field(option(1, { validate: (value, { warn }) => (value > 1 ? warn("big") : "small") })).is<number>(
  true,
);
field(option(1, { repeat: (a, b) => a + b, bare: 2, shortcuts: { best: 9 } })).is<number>(true);
field(option([Number], { arity: [1, 2], separator: false, clearable: true, allowDash: true })).is<
  number[]
>(true);
field(
  option("", { name: "n", alias: ["m"], env: false, secret: true, deprecated: "no" }),
).is<string>(true);
field(
  option("", { placeholder: "p", defaultText: "d", complete: async () => [{ value: "a" }] }),
).is<string>(true);
field(option({ a: 1 }, { describe: "d", section: "s", hidden: true })).is<{ a: number }>(true);
field(option(option(Number, { short: "n" }), { required: true })).is<number>(true);
field(option(positional([Number]), { describe: "d" })).is<number[]>(true);
field(positional(String)).is<string | undefined>(true);
field(positional(URL, { required: true, complete: "file" })).is<URL>(true);
field(count()).is<number>(true);
field(count({ max: 2, default: 1, shortcuts: { quiet: 0 } })).is<number>(true);
field(rest({ default: ["a"] })).is<string[]>(true);
field(record(Number, { default: { a: 1 }, separator: "," })).is<Record<string, number>>(true);
field(record(String, { choices: ["a"], default: null })).is<Record<string, "a"> | null>(true);

// @ts-expect-error: there is no such setting
option(1, { shrot: "p" });
// @ts-expect-error: the choices are of another type
option(1, { choices: ["a"] });
// @ts-expect-error: there is no such field
arglet({ a: 1 }, [], { exclusive: [["a", "b"]] });

export const port: Declared<"option", number, false, never, false, never, number> = option(80);
export const name: Declared<"positional", string> = positional(String);
export const anyDeclared: Declared[] = [port, name, count(), rest(), record(String)];
field(port).is<number>(true);
field(some<Declared<"option", Date, true, null, false, never>>()).is<Date[] | null>(true);
field(some<Declared<"record", number, false, undefined, true, never, never>>()).is<
  Record<string, number>
>(true);
field(some<Declared<"group", { a: 1 }, false, never, false, never>>()).is<{ a: number }>(true);

export const defaults = {
  port: option(80, { short: "p" }),
  mode: option("dev", { choices: ["dev", "prod"] }),
  verbose: count(),
  define: record(String),
  db: { host: String },
  input: positional(String, { required: true }),
  args: rest(),
};
type Defaults = typeof defaults;
type Expected = {
  port: number;
  mode: "dev" | "prod";
  verbose: number;
  define: Record<string, string>;
  db: { host: string | undefined };
  input: string;
  args: string[];
};

// What is built by hand

const origin: Origin = { kind: "argv", name: "--port", index: 0 };
const code: IssueCode = "invalid-value";
const issues: Issue[] = [
  { code, message: "m" },
  { code: "source", message: "m", path: "p", hint: "h", origin },
];
export const codes = [
  "ambiguous-flag",
  "any-of",
  "deprecated",
  "detached-boolean",
  "exclusive",
  "group",
  "inexpressible",
  "invalid-choice",
  "invalid-config",
  "invalid-negation",
  "invalid-value",
  "missing-command",
  "missing-value",
  "not-settable",
  "pasted-dash",
  "rejected",
  "repeated",
  "required",
  "requires",
  "source",
  "too-deep",
  "too-large",
  "too-small",
  "unexpected-argument",
  "unexpected-value",
  "unknown-command",
  "unknown-flag",
  "unknown-key",
  "validation",
  "wrong-count",
] satisfies IssueCode[];

const messages: Messages = {
  required: "{name}?",
  "got {text}": ({ name, text, expected, detail, suggestion }) =>
    [name, text, expected, detail, suggestion].join(),
};
const fixedMessages = {
  required: "{name}?",
  other: (details: { name: string }) => details.name,
} as const;

const layer: Layer = {
  name: "l",
  values: { port: 1 },
  env: { A: undefined },
  issues: [{ message: "m" }, { message: "m", hint: "h", path: "p", warning: true }],
};
const fixedLayer = { name: "l", issues: [{ message: "m" }] } as const;
const load = ({ fields, env, supplied }: SourceContext): Layer | undefined =>
  fields.length && env.A && supplied.has("port") ? layer : undefined;
const sourceContext: SourceContext = { fields: [], env: {}, supplied: new Map() };
load(sourceContext);

export const sources = [
  source(load),
  source(() => [layer, fixedLayer]),
  file("a.json"),
  file(new URL("file:///a"), { optional: true }),
  envFile(".env", { optional: false }),
  fileFrom("input"),
  discover("app", { cwd: "." }),
];
type(sources).is<Source[]>(true);

const options: Options<Defaults, never> = {
  arraySeparator: ";",
  debug: (line) => line.length,
  unknown: "error",
  onWarning: (warning) => issues.push(warning),
  stopEarly: true,
  dashless: false,
  skipOperands: 1,
  envPrefix: "APP",
  env: process.env,
  sources,
  ignoreKey: (path) => path === "a",
  exclusive: [["port", "db.host"]],
  anyOf: [["mode", "input"]],
  requires: { port: "mode", "db.host": ["port"] },
  validate: (config) => config.port > 0 || "no",
  messages,
};
const fixedOptions = {
  unknown: "ignore",
  debug: true,
  exclusive: [["port", "mode"]],
  messages: fixedMessages,
} as const;
export const anyOptions: Options = { envPrefix: "APP", exclusive: [["a", "b"]] };

// Core

export const config = arglet(defaults, userArguments(), options);
type(config).is<Expected>(true);
type(byDefault(defaults, fixedOptions)).is<Expected>(true);
type(arglet(defaults, ["a"] as const, { validate: schema<Pool>() })).is<Pool>(true);
type(toArgv(defaults, config, options)).is<string[]>(true);
type(expandArgFiles(["a"] as const)).is<string[]>(true);
type(toJsonSchema(defaults)).is<Record<string, unknown>>(true);
export const wrapped = <D extends object>(own: D): Config<D> => arglet(own, []);

export const parsed = parse(defaults, []);
export const parser = compile(defaults, options);
type(parser).is<Parser<Defaults>>(true);
type(parser.parse()).is<ParseResult<Defaults>>(true);
type(parse(defaults, options)).is<ParseResult<Defaults, never>>(true);
if (parsed.ok) type(parsed.config).is<Expected>(true);
else type(parsed.config.db).is<{ host?: string | undefined } | undefined>(true);
type(parsed.origins["db.host"]).is<Origin>(true);
type([parsed.issues, parsed.warnings]).is<Issue[][]>(true);
type(parsed.leftover).is<string[]>(true);
type([parsed.steps, parser.scan([])]).is<Step[][]>(true);
type(parser.fields).is<readonly Field[]>(true);

const terminator: TerminatorToken = { kind: "option-terminator", index: 0 };
export const step: Step = { token: terminator, index: 0, end: 0, status: "applied" };
type([step.valueAt, step.path, step.value, step.issue] as const).is<
  readonly [number | undefined, string | undefined, unknown, Issue | undefined]
>(true);

export function describe(one: Field): string[] {
  const texts = [one.path, one.kind, one.type, one.name, one.env ?? "", ...one.keys, ...one.flags];
  type([one.list, one.switch, one.hidden]).is<boolean[]>(true);
  type(one.default).is<unknown>(true);
  type(one.settings.describe).is<string | undefined>(true);
  type(one.settings.choices).is<readonly unknown[] | undefined>(true);
  const groups = one.groups.map((group) => group.settings.section ?? group.path);
  return [...texts, ...groups, ...one.shortcuts.map(({ flag }) => flag)];
}

const looseOptions: LooseOptions = {
  switches: ["a"],
  strings: ["b"],
  alias: { a: "all", b: ["c"] },
  guess: false,
  stopEarly: true,
};
const looseResult: LooseResult = { flags: { a: [1, { b: true }] }, positionals: [], rest: [] };
type([loose(), loose([], looseOptions), looseResult]).is<LooseResult[]>(true);
type(looseResult.flags).is<Record<string, LooseValue>>(true);

export class OwnError extends ArgletError {
  override name = "OwnError";
}
type(new OwnError(issues).issues).is<readonly Issue[]>(true);
type(new DefinitionError("path", "problem").path).is<string>(true);

// Programs

const output = { write: (text: string) => text.length };
const io: Io = { stdout: output, stderr: process.stderr };
const fullIo: Required<Io> = {
  stdout: { ...output, isTTY: true, columns: 80 },
  stderr: output,
  env: {},
};
const context: Context = {
  stdout: output,
  stderr: output,
  env: {},
  origins: { port: origin },
  leftover: [],
};
const fixedContext = {
  ...fullIo,
  origins: { port: { kind: "default" } },
  leftover: ["a"],
} as const;

const handler: Handler<Defaults> = (given, { stdout, stderr, env, origins, leftover }) => {
  type(given).is<Expected>(true);
  stdout.write(`${env.HOME} ${origins.port?.kind} ${leftover.length} ${stderr.isTTY}`);
};
handler(config, context);
handler(config, fixedContext);

const cliOptions: CliOptions<Defaults, never> = {
  name: "app",
  version: "1",
  describe: "d",
  examples: ["a", { command: "b", describe: "c" }],
  epilogue: "e",
  exitCode: 64,
  formatFailure: (all, standard) => all.length + standard,
  envPrefix: "APP",
  messages: locale("de"),
};
export const promised = cli(defaults, cliOptions);
type(promised).is<Promise<Expected>>(true);
type(cli(defaults, [], { validate: schema<Pool>() })).is<Promise<Pool>>(true);
type([de, es, fr, ja, pt, zh, locale()]).is<Messages[]>(true);

const shared = { verbose: count(), target: positional(String) };
const programSettings: ProgramSettings<typeof shared> = {
  name: "app",
  version: "1",
  config: shared,
};
const commandSettings: CommandSettings<{ force: boolean }, { verbose: typeof shared.verbose }> = {
  alias: ["rm"],
  hidden: false,
  default: true,
  config: { force: false },
  exclusive: [["force", "verbose"]],
  validate: ({ force }) => force,
  run: ({ force, verbose }, given: Context) => given.stdout.write(`${force} ${verbose + 1}`),
};
const fixedSettings = { alias: ["s"], hidden: true, examples: ["a"] } as const;
export const bareSettings: CommandSettings = { describe: "d", run() {} };

export const app = command(programSettings);
export const remove = app.command("remove", commandSettings);
export const nested = app.command("remote", { config: { url: URL } }).command("add", {
  config: { names: positional([String]) },
  run(given, { leftover }) {
    type(given).is<{ verbose: number; url: URL | undefined; names: string[] }>(true);
    type(leftover).is<readonly string[]>(true);
  },
});
type(app).is<Command<typeof shared>>(true);
app.command("status", fixedSettings);
app.command("none");
command({ name: "a", config: defaults, run: handler });
command({ name: "b", config: defaults, load: async () => handler });
command({ name: "c", config: defaults, load: async () => ({ default: handler }) });
export function addTo(parent: Command<typeof shared>): void {
  parent.command("more", { run: ({ verbose }) => verbose.toFixed() });
}
addTo(app);
type([app.run(), app.run(["a"], io), nested.run(undefined, fullIo)]).is<Promise<number>[]>(true);
type([toJson(app), toManPage(nested), toMarkdown(remove)]).is<string[]>(true);

export const plugins: { name: string }[] = [forEsbuild(), forRollup(), forVite()];

// The packages under core

const tokenOptions: TokenizeOptions = { takesValue: ["a"], optionalValue: ["b"], stopEarly: true };
const flag: OptionToken = {
  kind: "option",
  name: "a",
  rawName: "-a",
  index: 0,
  value: undefined,
  inlineValue: undefined,
};
const operand: PositionalToken = { kind: "positional", index: 0, value: "a" };
export const tokens: Token[] = [flag, operand, terminator, step.token];
export const lexer = new Lexer(["a"], (word) => word === "1");
lexer.stopped = lexer.index > 0;
type(tokenize(split(quote(["a"])), tokenOptions)).is<
  (OptionToken | PositionalToken | TerminatorToken)[]
>(true);
type(lexer.next()).is<Token | undefined>(true);
type([lexer.attached(), lexer.value(true), lexer.peek()]).is<(string | undefined)[]>(true);
type(new SplitError("'", 0).position).is<number>(true);

type(coerce("1", [Number])).is<number[]>(true);
type(coerce("1", "a")).is<string>(true);
type(some<Coerced<DateConstructor>>()).is<Date>(true);
type(guess("1")).is<string | number | boolean>(true);
type([
  toNumber(""),
  toBigInt(""),
  toBoolean(""),
  toDate(""),
  toUrl(""),
  isBooleanWord(""),
] as const).is<readonly [number, bigint, boolean, Date, URL, boolean]>(true);
type(splitList(joinList(["a"], ";"), ";")).is<string[]>(true);
type(splitPair("a:b", ":")).is<[string, string]>(true);
type(typeOf(1)).is<ValueType | undefined>(true);
type(readerOf("url")).is<(text: string) => unknown>(true);
type(readerOf(some<string>())).is<((text: string) => unknown) | undefined>(true);
export const { expected, text, reason } = new CoerceError("a number", "x", "why");

const tree = { a: { b: 1 }, c: ["x"] };
type(some<Path<typeof tree>>()).is<"a" | "a.b" | "c">(true);
type(some<PathValue<typeof tree, "a.b">>()).is<number>(true);
type(getPath(tree, ["a", "b"])).is<number>(true);
type(getPath(tree, "c.0")).is<string | undefined>(true);
type(setPath(tree, "a.b", 2)).is<typeof tree>(true);
type(hasPath(tree, "a")).is<boolean>(true);
type([kebabCase("a"), envCase("a"), fold("a")]).is<string[]>(true);
export const found: { path: string; keys: string[]; value: unknown }[] = leaves(tree);
export const depth: number = MAX_DEPTH;
export const keyOf = (value: unknown): unknown => isPlainObject(value) && value.key;
