// TypeScript files whose `main` gives a config, each with command lines. `NAME=text` is a variable.

/** A file that declares these types, and reads these defaults. */
export const reading = (types, defaults) => `import arglet, { count, option } from "@arglet/core";
${types}
export const main = (argv: string[], env: Record<string, string>) =>
  arglet(${defaults}, argv, { env, envPrefix: "APP", unknown: "error" });
`;

const FILES = [
  [
    reading(
      'enum Mode { Dev = "dev", Prod = "prod" } enum Level { Low = 1, High = 5 } const ZONES = ["a", "b"] as const;',
      `{ ids: [] as number[], retries: undefined as number | undefined, since: null as Date | null, mode: Mode.Dev,
        level: Level.Low as Level, zones: [] as (typeof ZONES)[number][], color: "auto" as "auto" | "never",
        limits: {} as Record<string, number>, extra: {} as Record<string, unknown>, verbose: count({ short: "v" }) }`,
    ),
    [
      "",
      "--ids=1,2 --retries 3 -vv",
      "--ids=a",
      "--since=2024-05-06",
      "--mode=prod",
      "--mode=test",
      "--level=5",
      "--zones=a,b",
      "--zones=c",
    ],
    ["--color=never", "--color=red", "--limits.cpu=2 APP_RETRIES=4", '--extra.a={"b":[1]}'],
  ],
  [
    reading(
      `interface Upstream { host: string; weight?: number; tls?: { cert: string }; meta?: unknown }
       type Service = { image: string; ports: number[]; restart?: "no" | "always" };`,
      `{ upstreams: [] as Upstream[], backups: [{ host: "a" }] as Upstream[], grid: [] as number[][],
        services: {} as Record<string, Service>, aliases: {} as { [name: string]: string[] } }`,
    ),
    [
      "",
      "--upstreams.0.host=a --upstreams.0.weight=2",
      "--upstreams.0.weight=2",
      '--upstreams={"host":"a","tls":{"cert":"c"},"meta":[1]}',
    ],
    [
      "--backups.0.weight=3",
      "--grid=1,2 --grid=3",
      "--aliases.ls=list,dir",
      "--services.web.image=i --services.web.ports=80,443",
    ],
    ["--services.web.image=i --services.web.restart=often", 'APP_UPSTREAMS=[{"host":"env"}]'],
  ],
  [
    reading(
      `interface Settings { port?: number; db: { pool?: number; hosts: string[] }; mode: "a" | "b" }
       const settings: Settings = { db: { hosts: [] }, mode: "a" };`,
      "{ ...settings, inner: settings, workers: 2, get queue() { return this.workers * 10; }, size: option([] as number[], { min: 1 }) }",
    ),
    [
      "",
      "--inner.port=80 --inner.db.pool 3",
      "--inner.mode=c",
      "--workers=3",
      "--size=2,3",
      "--size=0",
      "APP_INNER_DB_HOSTS=a,b",
    ],
  ],
  [
    `import { command } from "@arglet/cli";
import { duration, list } from "@arglet/core";
let given: unknown;
const app = command({ name: "t", config: { /** How much to say */ level: "info" as "info" | "warn" } });
app.command("get", {
  config: () => ({ /** Which rows */ ids: [] as number[], /** How long */ wait: duration("1s"), users: list({ /** Who */ name: "" }) }),
  run(config) { given = config; },
});
export async function main(argv: string[], env: Record<string, string>) {
  let printed = "";
  given = undefined;
  const out = { write: (text: string) => (printed += text) };
  const code = await app.run(argv, { stdout: out, stderr: out, env });
  const comments = ["How much to say", "Which rows", "How long", "Who"].filter((text) => printed.includes(text));
  return code ? code : (given ?? comments);
}
`,
    [
      "--help",
      "get --help",
      "get --ids=1,2 --level warn --wait=2s",
      "get --level=loud",
      "get --ids=x",
    ],
  ],
];

/** A case for each line and each bundler. */
export function casesOf(typescript, lines, bundlers = ["esbuild", "rollup"]) {
  const isVariable = (word) => /^[A-Z_]+=/.test(word);
  return bundlers.flatMap((bundler) =>
    lines.map((line) => {
      const words = line.split(" ").filter(Boolean);
      const env = Object.fromEntries(
        words.filter(isVariable).map((word) => word.split(/=(.*)/, 2)),
      );
      return { bundler, typescript, argv: words.filter((word) => !isVariable(word)), env };
    }),
  );
}

export const pluginCases = () =>
  FILES.flatMap(([typescript, ...lines]) => casesOf(typescript, lines.flat()));
