import { join } from "node:path";
import arglet from "@arglet/core";
import { afterEach, expect, test, vi } from "vitest";
import { folder, node, root } from "../../../test/exec";

const core = JSON.stringify(join(root, "packages/core/dist/index.cjs"));
const port = `require(${core}).arglet({ port: 1 }).port`;

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["-e", `console.log(${port})`],
  ["-p", port],
  ["-pe", port],
  [`--eval=console.log(${port})`],
])("the arguments are found under node %s", (...flags) => {
  expect(node([...flags, "--", "--port=2"]).stdout).toBe("2\n");
});

test("the arguments are found after a script", () => {
  const cwd = folder({ "cli.cjs": `console.log(${port})` });
  expect(node(["cli.cjs", "--port=2"], { cwd }).stdout).toBe("2\n");
});

test.each([
  ["packaged Electron", { argv: ["app", "-n2"], versions: { electron: "1" } }],
  [
    "Electron in development",
    { argv: ["electron", "-n", "-n2"], versions: { electron: "1" }, defaultApp: true },
  ],
  [
    "Electron as Node",
    { argv: ["app", "-n", "-n2"], versions: { electron: "1" }, env: { ELECTRON_RUN_AS_NODE: "1" } },
  ],
])("the arguments are found in %s", (_name, fake) => {
  vi.stubGlobal("process", fake);
  const config = arglet({ n: 1 }, { unknown: "error" });
  vi.unstubAllGlobals();
  expect(config).toEqual({ n: 2 });
});

test("with no process there are no arguments and no variables", () => {
  vi.stubGlobal("process", undefined);
  const config = arglet({ n: 1 }, undefined, { envPrefix: "APP" });
  vi.unstubAllGlobals();
  expect(config).toEqual({ n: 1 });
});
