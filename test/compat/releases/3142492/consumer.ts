// A program written against this release. It is only compiled, and must never need an edit.
// What it exports has an inferred type, which a library's declaration files must be able to name.
import {
  CliError,
  type Command,
  cli,
  command,
  type FlagsOf,
  type Handler,
  type Kept,
  type OnDemand,
  type Output,
  type RunContext,
  type RunIo,
  type SharedBy,
} from "@arglet/cli";
import { formatBytes, formatDuration, toBytes, toDuration } from "@arglet/coerce";
import {
  type DiscoverOptions,
  discover,
  envFile,
  type FileOptions,
  file,
  fileFrom,
  filePath,
  fromSchema,
  type NamedFileOptions,
  secretFiles,
} from "@arglet/config";
import {
  type DiscoverOptions as JsonDiscoverOptions,
  type FileOptions as JsonFileOptions,
  type NamedFileOptions as JsonNamedFileOptions,
  discover as jsonDiscover,
  expandArgFiles as jsonExpandArgFiles,
  file as jsonFile,
  fileFrom as jsonFileFrom,
  filePath as jsonFilePath,
  fromSchema as jsonFromSchema,
  secretFiles as jsonSecretFiles,
  toJsonSchema as jsonToJsonSchema,
} from "@arglet/config/json";
import arglet, {
  type Builder,
  type Built,
  bytes,
  type CheckSettings,
  type ChoiceSettings,
  type CommonSettings,
  type Config,
  type Count,
  compile,
  count,
  type DefaultSetting,
  type Details,
  duration,
  type Field,
  type FieldPath,
  type Group,
  json,
  type Layer,
  list,
  type Marked,
  type Option,
  type Origin,
  option,
  type ParseFailure,
  type ParseSettings,
  type ParseSuccess,
  type PartialConfig,
  type Positional,
  parse,
  positional,
  type RecordOf,
  type Rest,
  record,
  rest,
  source,
  type TraitsOf,
  toArgv,
  type UnitBuilder,
  type UseOptions,
  type Validated,
  type Value,
  type WithSchema,
} from "@arglet/core";
import { z } from "zod";

/** `exactly<T>()(value)` compiles only if the value's type is `T`, and so not `any`. */
type Same<A, B> = 0 extends 1 & B ? false : [A, B] extends [B, A] ? true : false;
declare function exactly<T>(): <U>(value: U, ...wrong: Same<T, U> extends true ? [] : [never]) => U;

// Shapes, units and getters
export const defaults = {
  upstreams: [{ host: "a", port: 80 }],
  users: list({ name: option(String, { required: true }), admin: false }),
  services: record({ image: String, ports: [Number] }),
  rules: record(json()),
  pair: json({ validate: z.tuple([z.string(), z.number()]), required: true }),
  wait: duration("30s", { max: "5m", shortcuts: { patient: "4m" } }),
  grace: duration(),
  upload: bytes({ required: true }),
  backoff: list(duration("1s")),
  out: filePath("dist"),
  cert: filePath({ exists: "file" }),
  open: option(String, { bare: true, arity: [0, 1] }),
  branch: option("main", { complete: (text, { config }) => [`${config.out}${text}`] }),
  db: {
    host: "localhost",
    get url() {
      return `pg://${this.host}`;
    },
  },
};
export const config = arglet(defaults, []);
exactly<{ host: string; port: number }[]>()(config.upstreams);
exactly<{ name: string; admin: boolean }[]>()(config.users);
exactly<Record<string, { image: string | undefined; ports: number[] }>>()(config.services);
exactly<Record<string, unknown>>()(config.rules);
exactly<[string, number]>()(config.pair);
exactly<number>()(config.wait);
exactly<number>()(config.upload);
exactly<number[]>()(config.backoff);
exactly<number | undefined>()(config.grace);
exactly<string>()(config.out);
exactly<string | undefined>()(config.cert);
exactly<string | boolean | undefined>()(config.open);
exactly<{ host: string; url: string }>()(config.db);
export const stored = toArgv(defaults, config);
export const units = [formatBytes(toBytes("1kB")), formatDuration(toDuration("1s"))];

// The names of fields' types
export const named: {
  port: Option<number>;
  name: Marked<Option<string>, "required">;
  input: Positional<string | undefined>;
  define: RecordOf<string>;
  verbose: Count;
  args: Rest;
  db: Group<{ host: string }>;
  size: WithSchema<Option<string>, number>;
} = {
  port: option(80),
  name: option(String, { required: true }),
  input: positional(String),
  define: record(String),
  verbose: count(),
  args: rest(),
  db: option({ host: "a" }, { section: "Store" }),
  size: option("", { validate: z.string().transform((text) => text.length) }),
};
exactly<number>()(arglet(named, []).size);
export const builder: Builder<never> = option;
export const unit: UnitBuilder<string> = duration;
export const built: Built<never, number, never, never, never, never, never, never> = option(80);
export function described<T>(base: T, describe: string) {
  return option(base, { describe });
}
exactly<number>()(arglet({ jobs: described(4, "How many") }, []).jobs);

type Port = TraitsOf<"option", number, false, never>;
const common: CommonSettings<Port> = { short: "p", min: 1, describe: undefined };
const checks: CheckSettings<Port, number> = { validate: (port) => port !== 22 || "not that one" };
const choices: ChoiceSettings<Port, readonly number[]> = { choices: [80, 443] };
const reading: ParseSettings<Port, number> = { parse: Number };
const fallback: DefaultSetting<number> = { default: 80 };
export const settings = { ...common, ...checks, ...choices, ...reading, ...fallback };
export const port = option(80, common);

// Results
type Small = { port: number; db: { host: string } };
const small: Small = { port: 1, db: { host: "" } };
export const path: FieldPath<Small> = "db.host";
export const partial: PartialConfig<Small> = { db: {} };
export const value: Value<NumberConstructor[]> = [1];
export const validated: Validated<Config<Small>, never> = small;
export const wording = ({ name, text }: Details) => `${name}: ${text}`;
const result = parse(small, [], { messages: { "invalid-value": wording }, envPrefix: undefined });
export const halves: [ParseSuccess<Small>] | ParseFailure<Small> = result.ok ? [result] : result;
export const marks = ({ key, secret, expanded }: Origin) => ({ key, secret, expanded });
export const about = ({ item, sample, format, derived, secret }: Field) => ({
  members: item?.map((member) => member.path),
  written: format?.write(1),
  flags: [sample, derived, secret],
});

// What core has for the packages above it
const use: UseOptions = { commandsAt: [0], isCommand: (at) => at === 0, skipOperands: undefined };
export const child = compile({ ...small, follow: false }, {}, compile(small));
export const steps = [child.scan(["logs"], use), child.parse(["logs"], use).steps];
export const vault = source(({ read, splitSections, sources, envPrefix }) => {
  const entries = [{ key: "port", value: read?.("port", `${sources?.length}`) }];
  return (splitSections?.(entries, () => undefined) ?? []).map(
    ([section, own]): Layer => ({
      name: envPrefix ?? "vault",
      section,
      values: Object.fromEntries(own.map(({ key, value }) => [key, value])),
      asWritten: { paths: ["port"], reword: (message, at) => `${at}: ${message}` },
      review: (settled) => [...settled].map(([at, { layer }]) => ({ path: at, message: layer })),
    }),
  );
});

// Files and schemas
const shared: FileOptions = { extends: true, expand: ["HOME"], format: undefined };
const optional: NamedFileOptions = { ...shared, optional: true };
const found: DiscoverOptions = { cwd: undefined, expand: false };
export const sources = [
  file("app.conf", { ...optional, format: "toml" }),
  envFile(".env", { expand: true }),
  fileFrom("config", shared),
  discover("app", found),
  secretFiles({ folder: new URL("file:///run/secrets") }),
];
const onlyJson = { format: "json", extends: true } satisfies JsonFileOptions;
export const jsonSources = [
  jsonFile("app.json", { optional: true } satisfies JsonNamedFileOptions),
  jsonFileFrom("config", onlyJson),
  jsonDiscover("app", { cwd: "." } satisfies JsonDiscoverOptions),
  jsonSecretFiles(),
];
const schema = z.object({
  port: z.int().default(80),
  tls: z.object({ cert: z.string() }).optional(),
  words: z.string().transform((text) => text.split(" ")),
});
export const fromZod = fromSchema(schema);
exactly<z.output<typeof schema>>()(arglet(fromZod, jsonExpandArgFiles([]), { sources }));
export const nested = { api: jsonFromSchema(schema), out: jsonFilePath("dist") };
exactly<string[]>()(arglet(nested, []).api.words);
export const published = jsonToJsonSchema(nested);
export const whole = cli(small, {
  builtIns: { version: ["-v"], completion: false },
  name: undefined,
});

// Commands
const globals = { verbose: count(), token: option("", { secret: true }), file: positional(String) };
const connect = async () => ({ tasks: new Set([1]) });
type Shared = SharedBy<ReturnType<typeof connect>>;
export const app = command({
  name: "todo",
  config: globals,
  setup(_, { defer }) {
    defer(() => undefined);
    return connect();
  },
  onError(error, { tasks }) {
    exactly<Set<number> | undefined>()(tasks);
    if (error instanceof CliError)
      throw new CliError(error.message, { exitCode: 3, hint: error.hint });
  },
});
export const typed: Command<typeof globals, Shared> = app;
export const done: Handler<{ id: number }, RunContext<Shared>> = ({ id }, context) => {
  const { signal, stdin }: OnDemand = context;
  signal.throwIfAborted();
  return [stdin.isTTY, context.command.join(" "), context.tasks.delete(id)];
};
export const lazy = app.command("done", {
  config: () => ({ id: 0 }),
  load: async () => ({ default: done }),
});
export const again = app.command("login", {
  config: { token: Number },
  run: ({ token, verbose }) => [exactly<number | undefined>()(token), exactly<number>()(verbose)],
});
export const db = command({ name: "db", config: { url: "local.db" } });
export const mounted = app.command("db", db, { alias: "store", hidden: undefined });
mounted.command("seed", {
  config: fromSchema(z.object({ rows: z.int() })),
  run: ({ url, verbose, rows }, { tasks }) => [url.length + verbose + rows, tasks.size],
});
export const inherited: (keyof FlagsOf<typeof globals>)[] = ["verbose", "token"];
export const kept: Kept<{ a: number; b: number }, { b: string }> = { a: 1, b: "" };
const output: Output = { write: () => true, isTTY: undefined, columns: 80 };
const io: RunIo = {
  stdout: output,
  stderr: output,
  stdin: process.stdin,
  signal: AbortSignal.abort(),
};
export const code = app.run([], io);
