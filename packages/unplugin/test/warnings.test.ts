// Each row is an input that must warn, and the nearest input that must not.
import { describe, expect, test } from "vitest";
import { MAY_USE_ARGLET } from "../src/order";
import { transform } from "../src/transform";
import { build, HEAD } from "./build";

const IMPORTS =
  'import { list, record } from "@arglet/core"; import { command, type Command } from "@arglet/cli"; import { ext, type Ext } from "pkg";';
const IDS = "{ ids: [] as number[] }";
const PLAIN = "{ ids: [1] }";

function warningsFor(code) {
  const warnings = [];
  const source = `${HEAD}${IMPORTS}\n${code}`;
  // A syntax error would be quiet too.
  expect(transform(`${source}\n;arglet(${IDS});`, "cli.ts", () => {})).toBeDefined();
  transform(source, "cli.ts", (message) => warnings.push(message));
  return warnings;
}

function check(words, wrong, right) {
  expect(warningsFor(wrong)).toEqual([expect.stringMatching(`^cli\\.ts:3: .*${words}`)]);
  expect(warningsFor(right)).toEqual([]);
}

describe("a type that cannot be read", () => {
  test.each([
    ['"auto" as "auto" | number', '"auto" as "auto" | "none"'],
    ['5 as "auto" | number', 'option(5 as "auto" | number, { parse: ext })'],
    ['false as boolean | "inline"', 'false satisfies boolean | "inline"'],
    ['option(1 as "a" | 1, { short: "a" })', 'option(1 as "a" | 1, { choices: ["a", 1] })'],
    ['"a" as string | string[]', '"a" as "a" | (string & {})'],
    ['["a"] as (string | number)[]', '["a"] as string[]'],
    ['[1, "a"] as [number, string]', "[1, 2] as [x: number, y: number]"],
    ['"a" as keyof typeof table', '"a" as unknown'],
    ['"a" as Own["mode"]', '"a" as any'],
    ['"a" as Exclude<"a" | "b" | "c", "c">', '"a" as const'],
    ['"a" as Same<"a" | "b">', "1 as number & { brand: 1 }"],
    ['"utf8" as BufferEncoding', "/a/ as RegExp"],
    ['["SIGINT"] as NodeJS.Signals[]', "[process.stdout] as NodeJS.WritableStream[]"],
    ['(ext ? "hex" : "utf8") as BufferEncoding', "new Map() as Map<string, number>"],
    ['(process.env.E ?? "utf8") as BufferEncoding', "process.env.E as string"],
    ['{ a: "x" } as Record<"a", "x" | "y">', '{ a: 1 } as Record<"a", number>'],
    ["{ a: 1 } as Record<string, string | number>", "{ a: 1 } as Record<string, number>"],
    ['{ mode: "a" } as Partial<Own>', '{ mode: "a" } as Readonly<Own>'],
    ['{ k: "a" } as { k: "a" } | { k: "b"; n: number }', "{ a: 1 } as object"],
    ['list({ n: 1 as 1 | "all" })', "list({ n: 1 as 1 | 2 })"],
  ])("%s warns, and %s does not", (wrong, right) => {
    const types =
      'const table = { a: 1 }; interface Own { mode: "a" | "b" } type Same<T> = T; arglet';
    check("goes by the default alone", `${types}({ x: ${wrong} })`, `${types}({ x: ${right} })`);
  });

  test("the value is read as it would be without the plugin", () => {
    const source = `${HEAD}export const result = arglet({ x: "auto" as "auto" | number }, ["-x4"]);`;
    expect(build(source).result).toEqual({ x: "4" });
  });
});

describe("a key that only the type has", () => {
  const defaults = (member, value = "") =>
    `interface Own<T = 1> { n: number; ${member} } const d: Own = { n: 1, ${value} }; arglet(d);`;

  test.each([
    ["x?: string | number", "x?: number"],
    ["x?: [number, number]", "x?: number[]"],
    ['x?: "a" | (string & {})', "x?: RegExp"],
    ["x?: T", "x?: (text: string) => void"],
    ["x?: { a: number | string }[]", "x?: { level: string; write(text: string): void }"],
  ])("%s warns, and %s does not", (wrong, right) => {
    check('the type of "x"', defaults(wrong), defaults(right));
  });

  test("an optional group warns until the defaults hold it, and then has its flags", () => {
    const member = "tls?: { port?: number; more?: { a: 1 } | 2 }";
    check('optional group "tls"', defaults(member), defaults("tls?: { port?: number }", "tls: {}"));
    const source = `${HEAD}const d: { tls?: { port?: number } } = { tls: {} };
      export const result = arglet(d, ["--tls.port=1"]);`;
    expect(build(source).result).toEqual({ tls: { port: 1 } });
  });
});

test.each([
  "function make() { return $; } arglet(make());",
  "const make = async () => ($); arglet(await make());",
  "arglet((() => ($))());",
  "const maker = { make() { return $; } }; arglet(maker.make());",
  "let d = $; arglet(d);",
  "let d; d = $; arglet(d);",
  "function read(d = $) { return arglet(d); }",
  "const read = (d) => arglet(d); read($);",
  "arglet(ext({ n: 1 }, $));",
  "arglet(Object.assign({}, $));",
  "arglet({ db: structuredClone($) });",
  "arglet(ext ? $ : { n: 1 });",
  "arglet({ ...(ext && $) });",
  "arglet({ [ext]: $ });",
  "arglet((ext(), $));",
  "const { d } = { d: $ }; arglet(d);",
  "const [d] = [$]; arglet(d);",
  "for (const d of [$]) arglet(d);",
  "const all = [$]; arglet(all[0]);",
  "const all = { dev: $ }; arglet(all[ext]);",
  "let all = { dev: $ }; arglet(all?.dev);",
  "class App { static d = $; } arglet(App.d);",
  "class App { d = $; run() { arglet(this.d); } }",
  "class Config { db = $; run() {} } arglet({ ...new Config() });",
  "namespace Own { export const d = $; } arglet(Own.d);",
  "const d = $; const other: typeof d = { ids: [2] }; arglet(other);",
  "function settings() { return { config: () => ($) }; } command(settings());",
])("a cast that is out of reach warns, and a plain value there does not: %s", (code) => {
  check("somewhere else", code.replace("$", IDS), code.replace("$", PLAIN));
});

test.each([
  [
    "somewhere else",
    'function read(mode: "a" | "b") { arglet({ mode }); }',
    "function read(port: number) { arglet({ port }); }",
  ],
  [
    "somewhere else",
    "class Config { ids: number[] = []; } arglet(new Config());",
    "class Cache { ids: number[] = []; } arglet({ cache: new Cache() });",
  ],
  [
    "empty value",
    "arglet({ x: option([] as { a: 1 }[], { min: 1 }) })",
    "arglet({ x: option([] as { a: 1 }[], { short: 'a' }) })",
  ],
  [
    "empty value",
    "arglet({ x: option([] as Ext[], { choices: ext }) })",
    "arglet({ x: option([Number], { choices: ext }) })",
  ],
  ["this file alone", 'arglet({ x: "a" as import("pkg").Mode })', "arglet({ x: ext() as Ext })"],
  ["empty value", "arglet({ x: new Array<number>() })", "arglet({ x: new Array<string>() })"],
  ["whole list", 'arglet({ x: ["a" as "a" | "b"] })', 'arglet({ x: ["a"] as ("a" | "b")[] })'],
  ["whole list", `arglet({ x: [${IDS}] })`, `arglet({ x: [${PLAIN}] as { ids: number[] }[] })`],
  [
    "whole expression",
    'arglet({ x: (process.env.X as "a" | "b") ?? "a" })',
    'arglet({ x: (process.env.X ?? "a") as "a" | "b" })',
  ],
  [
    "whole expression",
    'arglet({ x: ext ? ("a" as "a" | "b") : "b" })',
    'arglet({ x: ext ? ("a" as "a" | "b") : ext.name })',
  ],
  [
    "a getter",
    "arglet({ get ids() { return [] as number[]; } })",
    "arglet({ get ids() { return [Number]; }, get n(): number { return 1; } })",
  ],
  [
    "several returns",
    "command({ config() { if (ext) return {}; return {}; } })",
    "command({ config() { return {}; } })",
  ],
  [
    "added to one of its own",
    `function add(app) { app.command("a", { config: ${IDS} }); }`,
    `function add(app: Command) { app.command("a", { config: ${IDS} }); }`,
  ],
  [
    "added to one of its own",
    `ext.command("a", { config: ${IDS}, run() {} });`,
    `ext.command("a", { config: ${IDS} }); new Other().command("a", { config: ${IDS}, run() {} });`,
  ],
])("the warning with “%s” is for %s, and not for %s", check);

test.each([
  ["require\\(\\) or import", 'const { cli } = await import("@arglet/cli"); cli($);'],
  ["require\\(\\) or import", 'const core = require("@arglet/core"); core.parse($);'],
  ["require\\(\\) or import", 'import core = require("@arglet/core"); core.parse($);'],
  ["mini has no builders", 'import mini from "@arglet/mini"; mini($);'],
  ["added to one of its own", 'let app = command({}); app.command("a", { config: $ });'],
])("a call that cannot be changed warns only if it has a cast: %s, %s", (words, code) => {
  check(words, code.replace("$", IDS), code.replace("$", PLAIN));
  expect(code).toMatch(MAY_USE_ARGLET);
  expect(transform(`${IMPORTS}${code.replace("$", IDS)}`, "cli.ts", () => {})).toBeUndefined();
});

test.each([
  "const ports: Record<string, number> = { dev: 1 }; arglet({ port: ports[ext] });",
  "const ids: number[] = []; arglet({ n: ids.length, most: Math.max(...ids), text: ids.join() });",
  'const first = arglet({ mode: "a" as "a" | "b" }); arglet({ name: first.mode });',
  `const all = { a: ${IDS}, b: { n: 1 } }; const { b: { n } } = all; arglet({ n, b: all.b });`,
  "function port(): number | undefined { return ext(); } arglet({ port: port() ?? 80 });",
  "function loop() { return loop(); } let a = b, b = a; arglet({ x: loop(), a });",
  'function name() { return "a" as string; } arglet({ name: name() });',
])("a type that the field does not need gives no warning: %s", (code) => {
  expect(warningsFor(code)).toEqual([]);
});

test("a builder's cast is read in a function that makes the defaults, and in a record", () => {
  const { result, warnings } = build(`${HEAD}import { record } from "@arglet/core";
    const make = () => ({ ids: option([] as number[]), modes: record("a" as "a" | "b") });
    export const result = [arglet(make(), []), arglet(make(), ["--ids=1", "--modes.x=b"]),
      parse(make(), ["--modes.x=c"]).ok];`);
  expect(warnings).toEqual([]);
  expect(result).toEqual([{ ids: [], modes: {} }, { ids: [1], modes: { x: "b" } }, false]);
});
