import { join } from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { folder, node, root } from "../../../test/exec";
import { program, run } from "./run";

const SOURCE = `export const other = 1; export default ({ port }) => console.log(port);`;

test.each([
  ["tsc", ts.transpile(SOURCE, { module: ts.ModuleKind.CommonJS })],
  ["esbuild", transformSync(SOURCE, { format: "cjs" }).code],
  ["hand", "module.exports = ({ port }) => console.log(port);"],
])("load takes a module that was made CommonJS by %s", (_maker, code) => {
  const main = `command({ name: "t", config: { port: 1 }, load: () => import("./serve.cjs") }).run();`;
  const files = {
    "serve.cjs": code,
    "main.mjs": `import { command } from "@arglet/cli"; ${main}`,
    "main.cjs": `const { command } = require("@arglet/cli"); ${main}`,
  };
  const cwd = folder(files, join(root, "examples/.scratch"));
  for (const name of ["main.mjs", "main.cjs"])
    expect(node([name, "--port=2"], { cwd })).toEqual({ status: 0, stdout: "2\n", stderr: "" });
});

test("a default that is a function is the handler, whatever members it has", async () => {
  const handler = Object.assign(vi.fn(), { default: vi.fn() });
  await run(program({}, { load: async () => ({ default: handler }) }), "");
  expect([handler.mock.calls.length, handler.default.mock.calls.length]).toEqual([1, 0]);
});

test.each([[undefined], ["./serve.js"], [{ default: null }], [{ default: { default: {} } }]])(
  "load may not give %j",
  async (loaded) => {
    expect(await run(program({}, { load: async () => loaded }), "")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("load must give a function"),
    });
  },
);
