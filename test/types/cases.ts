// What an author writes, and what the compiler must make of it.

export const IMPORTS = `import { cli, command } from "@arglet/cli";
import { discover, file, filePath, fromSchema, secretFiles } from "@arglet/config";
import { arglet, bytes, compile, count, duration, json, list, loose, option, parse, positional, record, rest, source, toArgv } from "@arglet/core";
import type { Count, Declared, Group, Marked, Option, Options, Positional, RecordOf, Rest, WithSchema } from "@arglet/core";
declare const schema: { "~standard": { validate(value: unknown): { value: Date }; types?: { output: Date } } };
declare const maybe: string | undefined;
`;

/** Each field, and its type as it is shown and written. */
export const FIELDS = [
  ["option(3000)", "Option<number>"],
  ["option(false, { short: 'w' })", "Option<boolean>"],
  ["option(String)", "Option<string | undefined>"],
  ["option(null)", "Option<string | null>"],
  ["option(maybe)", 'Marked<Option<string | undefined>, "default">'],
  ["option(String, { default: maybe })", 'Marked<Option<string | undefined>, "default">'],
  ["option(Number, { default: 1 })", "Option<number>"],
  ["option(String, { required: true })", 'Marked<Option<string>, "required">'],
  ["option('a', { choices: ['a', 'b'] })", 'Option<"a" | "b">'],
  ["option(String, { parse: (text) => text.length })", "Option<number | undefined>"],
  ["option(2, { bare: true })", "Option<number | boolean>"],
  [
    "option(option(String, { bare: true }), { choices: ['inline'], default: false })",
    'Option<boolean | "inline">',
  ],
  ["option(['a'])", 'Marked<Option<string[]>, "default">'],
  ["option([Number])", "Option<number[]>"],
  ["option('', { validate: schema })", "WithSchema<Option<string>, Date>"],
  ["option({ port: 1 }, { describe: '' })", "Group<{ port: number; }>"],
  ["positional('.')", "Positional<string>"],
  ["positional(URL, { required: true })", 'Marked<Positional<URL>, "required">'],
  ["positional([String], { required: true })", 'Marked<Positional<string[]>, "required">'],
  ["count()", "Count"],
  ["rest()", "Rest"],
  ["record(Number)", "RecordOf<number>"],
  ["record({ port: 1 })", 'Marked<RecordOf<{ port: number; }>, "shaped">'],
  ["list(String)", "Option<string[]>"],
  ["list({ port: 1 })", 'Marked<Option<{ port: number; }[]>, "shaped">'],
  ["duration('1s')", 'Marked<Option<number>, "units">'],
  ["bytes()", 'Marked<Option<number | undefined>, "units">'],
  ["json()", 'Marked<Option<unknown>, "shaped">'],
  ["json({ validate: schema })", 'WithSchema<Marked<Option<unknown>, "shaped">, Date>'],
  ["filePath('dist')", "Option<string>"],
  ["filePath()", "Option<string | undefined>"],
  ["filePath({ default: maybe })", "Option<string | undefined>"],
  ["filePath({ required: true })", 'Marked<Option<string>, "required">'],
];

/** Types that a field may be given, though they are not the ones that it shows. */
export const WIDER = [
  ["option('a', { choices: ['a', 'b'] })", "Option<string>"],
  ["option(1)", "Marked<Option<number | undefined>, 'default'>"],
  ["option(80)", 'Declared<"option", number, false, never, false, never, number>'],
  ["option([Number])", 'Declared<"option", number, true, never, false, never, never>'],
  [
    "option(String, { required: true })",
    'Declared<"option", string, false, undefined, true, never, never>',
  ],
];

const PLAIN = "{ port: number; db: { host: string | undefined; }; }";
const DEFAULTS = "{ port: option(1), db: { host: String } }";

export const RESULTS = [
  [`arglet(${DEFAULTS})`, PLAIN],
  [`cli(${DEFAULTS})`, `Promise<${PLAIN}>`],
  [`(<T extends object>(d: T) => arglet(d))(${DEFAULTS})`, PLAIN],
];

/** Generic wrappers, and what each is declared to return. */
export const WRAPPERS = [
  ["<T extends object>(d: T) => arglet(d)", "Config<T>"],
  ["<T extends object>(d: T) => parse(d)", "ParseResult<T, never>"],
  ["<T extends object>(d: T) => parse(d).config", "Config<T> | PartialConfig<T>"],
  ["<T extends object>(d: T) => compile(d)", "Parser<T, never>"],
  ["<T extends object>(d: T) => cli(d, { name: 'x' })", "Promise<Config<T>>"],
  ["<T extends object, O>(d: T, o: Options<T, O>) => arglet(d, o)", "Validated<Config<T>, O>"],
  ["<T extends { port: number }>(d: T) => arglet(d).port", "Value<"],
  ["<T extends object, K extends keyof T>(d: T, key: K) => arglet(d)[key]", "Config<T>[K]"],
  [
    "<T extends object>(d: T) => { const r = parse(d); if (r.ok) return r; throw r; }",
    "ParseSuccess<T",
  ],
  ["<T extends object>(config: T) => command({ name: 'x', config })", "Command<T, unknown>"],
  ["<T extends object>(config: T) => command({ name: 'x' }).command('y', { config })", "Command<"],
  ["<T,>(value: T) => option(value)", "Built<never, T,"],
  ["<T extends number>(value: T) => option(value, { describe: '' })", "Built<never, T,"],
  ["<M extends object>(made: M) => command({ name: 'x', setup: () => made })", "SharedBy<M>"],
  [
    "<D, S>(parent: import('@arglet/cli').Command<D, S>) => parent.command('x', { config: { a: 1 } })",
    "FlagsOf<D>",
  ],
  ["() => ({ bytes, count, duration, filePath, json, list, option, rest })", "typeof count"],
];

/** Values whose types are the parts of a signature. Their declarations are long, but can be written. */
export const PARTS = [
  ["option<string>"],
  ["command({ name: 'x' }).command"],
  ...["count", "json", "duration", "filePath", "command"].map((name) => [
    `(settings: Parameters<typeof ${name}>[0]) => settings`,
  ]),
];

const ITEMS = "its items are objects, lists or JSON";

/** Mistakes, and words that the first line of the only error must have. */
export const MISTAKES = [
  ["option('x', { min: 1 })", "only a number, a bigint or a date has bounds"],
  ["option([String], { max: 1 })", "only a number, a bigint or a date has bounds"],
  ["option('x', { integer: true })", "only a number can be held to integers"],
  ["option(false, { choices: [true] })", "have no choices"],
  ["option(1, { arity: 2 })", "a single value can only be optional"],
  ["positional([String], { arity: 2 })", "only an option's flag counts its words"],
  ["option(1, { separator: ';' })", "has items to separate"],
  ["option(1, { repeat: 'unique' })", "only a list has items to keep unique"],
  ["count({ repeat: 'error' })", "only an option says what a second use does"],
  ["option(1, { clearable: true })", "can be emptied"],
  ["option(false, { allowDash: true })", "only a flag that takes a value"],
  ["option(false, { complete: 'file' })", "take no value to complete"],
  ["positional('', { short: 'p' })", "has no flag to shorten"],
  ["positional('', { alias: 'path' })", "has no flag to name"],
  ["rest({ name: 'words' })", "has no flag to name"],
  ["positional('', { bare: 'x' })", "can stand alone for a value"],
  ["record(String, { shortcuts: { a: 'b' } })", "only an option or a count has shortcuts"],
  ["option(count(), { parse: Number })", "read their own text"],
  ["count({ parse: Number })", "read their own text"],
  ["count({ choices: [1] })", "have no choices"],
  ["duration('1s', { separator: ';' })", "has items to separate"],
  ["filePath('.', { min: 1 })", "only a number, a bigint or a date has bounds"],
  ["option({ a: 1 }, { required: true })", "a group is always there"],
  ["option({ a: 1 }, { env: 'A' })", "a group reads no variable"],
  ["option({ a: 1 }, { secret: true })", "a group has no value to mask"],
  ["option({ a: 1 }, { deprecated: true })", "deprecate its fields"],
  ["option({ a: 1 }, { placeholder: 'a' })", "a group has no value to name"],
  ["option({ a: 1 }, { defaultText: 'a' })", "a group has no default to show"],
  ["option({ a: 1 }, { resolve: () => ({ a: 1 }) })", "a group has no value to resolve"],
  ["list({ a: 1 }, { separator: ';' })", ITEMS],
  ["list({ a: 1 }, { arity: 2 })", ITEMS],
  ["list({ a: 1 }, { bare: { a: 1 } })", ITEMS],
  ["list({ a: 1 }, { shortcuts: { one: { a: 1 } } })", ITEMS],
  ["list({ a: 1 }, { repeat: 'unique' })", ITEMS],
  ["list({ a: 1 }, { clearable: true })", ITEMS],
  ["list({ a: 1 }, { choices: [{ a: 1 }] })", ITEMS],
  ["list({ a: 1 }, { parse: Number })", ITEMS],
  ["list({ a: 1 }, { resolve: () => ({ a: 1 }) })", ITEMS],
  ["record({ a: 1 }, { separator: ';' })", ITEMS],
  ["option(1, { shrot: 'p' })", "'shrot'"],
];

/** Calls with a mistyped option, and its name. */
export const SLIPS = [
  ["cli({ a: 1 }, { verison: '1' })", "verison"],
  ["cli({ a: 1 }, [], { verison: '1' })", "verison"],
  ["arglet({ a: 1 }, { envPrefx: 'A' })", "envPrefx"],
  ["parse({ a: 1 }, { envPrefx: 'A' })", "envPrefx"],
  ["command({ name: 'x', verison: '1' })", "verison"],
  ["command({ name: 'x' }).command('y', { descibe: '' })", "descibe"],
];

const unset = (names) => names.replace(/\w+/g, "$&: undefined,");
const OPTIONS = unset(
  "arraySeparator debug unknown onWarning stopEarly dashless envPrefix env sources ignoreKey exclusive anyOf requires validate messages",
);
const HELP = unset("describe examples epilogue");
const PROGRAM = unset("version builtIns exitCode formatFailure");
const ACTION = unset("config setup onError run load");

export const SETTINGS =
  "short alias name env min max integer choices parse separator allowDash arity bare shortcuts repeat resolve clearable secret describe section hidden placeholder defaultText complete required validate deprecated default";

/** These compile under `exactOptionalPropertyTypes`. */
export const ACCEPTED = [
  `arglet({ a: 1 }, undefined, { ${OPTIONS} skipOperands: undefined }).a.toFixed()`,
  "arglet({ a: 1 }, { requires: { a: undefined }, messages: { required: undefined } })",
  `compile({ a: 1 }).parse([], { ${unset("env skipOperands ignoreKey commandsAt")} })`,
  `loose([], { ${unset("switches strings alias guess stopEarly")} })`,
  `cli({ a: 1 }, { ${OPTIONS} ${HELP} ${PROGRAM} name: undefined })`,
  "cli({}, { builtIns: { help: undefined }, examples: [{ command: '', describe: undefined }] })",
  `command({ name: "x", ${OPTIONS} ${HELP} ${PROGRAM} ${ACTION} })`,
  `command({ name: "x" }).command("y", { ${OPTIONS} ${HELP} ${ACTION} ${unset("alias hidden default")} })`,
  `command({ name: "x" }).run([], { stdout: { write() {} }, stderr: { write() {} }, ${unset("env stdin signal")} })`,
  `arglet({ a: option(String, { ${unset(SETTINGS)} }) }).a?.trim()`,
  `count({ ${unset("short max default validate")} })`,
  `duration({ ${unset("min choices default required")} })`,
  `filePath({ ${unset("exists default required")} })`,
  `file("a", { ${unset("format extends expand optional")} })`,
  `discover("a", { cwd: undefined }), secretFiles({ folder: undefined })`,
  "option([{ a: 1 }], { parse: (text) => ({ a: +text }), separator: ';' })",
  "json({ repeat: 'error' })",
];
