import { join } from "node:path";
import { command } from "@arglet/cli";
import * as core from "@arglet/core";
import { expect, test } from "vitest";
import { folder } from "../../../test/exec";
import { MAY_USE_ARGLET } from "../src/order";
import { build } from "./build";

const APP = 'import { command } from "@arglet/cli"; const app = command({ name: "x" });';
const ADD = `.command("go", { config: { ids: [] as number[] }, run: ({ ids }) => void result.push(...ids) })`;

/** Builds `main.ts` beside these files. When it runs, each of them exports `exports`. */
function buildBeside(files, source, exports) {
  expect(source).toMatch(MAY_USE_ARGLET);
  const specifiers = [...source.matchAll(/from "([^"]+)"/g)].map(([, specifier]) => specifier);
  const standIns = Object.fromEntries(specifiers.map((specifier) => [specifier, exports]));
  return build(source, standIns, join(folder(files), "main.ts"));
}

test.each([
  ['import { app } from "./app"; app', { "app.ts": `${APP} export { app };` }],
  ['import { app } from "./app.js"; app', { "app.ts": APP.replace("const", "export const") }],
  ['import app from "./app.mjs"; app', { "app.mts": `${APP} export default app;` }],
  ['import * as all from "./app.ts"; all.app', { "app.ts": `${APP} export { app };` }],
  [
    'import { app } from "./lib"; app',
    {
      "lib/index.ts": 'export * from "node:fs"; export * from "."; export * from "./a";',
      "lib/a.ts": 'export { root as app } from "../root";',
      "root.ts": `${APP} export { app as root };`,
    },
  ],
  [
    'import { app, type App } from "./app"; const add = (to: App) => to',
    { "app.ts": `${APP} export type App = typeof app; export { app };` },
  ],
])("a command that is added to an imported one is read: %s", async (start, files) => {
  const app = command({ name: "x" });
  const source = `export const result = []; ${start}${ADD}; if (typeof add === "function") add(app);`;
  const { result, warnings } = buildBeside(files, source, { app, default: app });
  await app.run(["go", "--ids=1,2"], { stdout: process.stdout, stderr: process.stderr });
  expect([result, warnings]).toEqual([[1, 2], []]);
});

test.each([
  ["an alias", "@/app", {}, 1],
  ["a missing file", "./app", {}, 1],
  ["a file with a syntax error", "./app", { "app.ts": "export const app = (" }, 1],
  ["a function's result", "./app", { "app.ts": "export const app = make();" }, 1],
  ["another library's object", "./app", { "app.ts": "export const app = new Other();" }, 0],
])("the settings for a parent from %s are not changed", (_name, specifier, files, count) => {
  const source = `import { app } from "${specifier}"; export const result = app${ADD};`;
  const app = { command: (_, { config }) => config };
  const { result, warnings } = buildBeside(files, source, { app });
  expect(result).toEqual({ ids: [] });
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining("the type Command")));
});

test("a function of Arglet's is found through a file that exports it again", () => {
  const files = { "lib.ts": 'export { parse } from "@arglet/core";' };
  const source = `import { parse as read } from "./lib";
    export const result = read({ ids: [] as number[] }, ["--ids=1"]).config;`;
  expect(buildBeside(files, source, core)).toEqual({ result: { ids: [1] }, warnings: [] });
});

test.each([
  ["export const db = { ids: [] as number[] };", "{ db }", "somewhere else"],
  ["export const db = { ids: [1] };", "{ db }", undefined],
  ["export function db() { return { ids: [] as number[] }; }", "db()", "somewhere else"],
  ["export function db() { return { ids: [Number] }; }", "db()", undefined],
  ["export interface Db { port: number }", "{ n: 1 } as { n: number; db?: Db }", 'type of "db"'],
  ["export interface Db { query(): void }", "{ n: 1 } as { n: number; db?: Db }", undefined],
])("beside a file with “%s”, the defaults %s warn of: %s", (other, defaults, words) => {
  const source = `import { arglet } from "@arglet/core"; import { db, type Db } from "./db";
    export const result = () => arglet(${defaults});`;
  const { warnings } = buildBeside({ "db.ts": other }, source, {});
  expect(warnings).toEqual(words ? [expect.stringContaining(words)] : []);
});
