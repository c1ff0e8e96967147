import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { testEndings } from "../../packages/cli/test/endings";
import { exec } from "../exec";
import { consumer, shared, tarball } from "./consumer";

const { path, open: project } = shared(() =>
  consumer([tarball("core"), tarball("cli"), "bun", "deno"]),
);
const bin = (name) => join(path, "node_modules/.bin", name);

describe("Bun", () =>
  testEndings(`${bin("bun")} --no-install`, project, { hidesClosedPipe: true, hidesCrash: true }));
describe("Deno with no permissions", () =>
  testEndings(`${bin("deno")} run`, project, {
    hidesClosedPipe: true,
    hidesStall: true,
    hidesCtrlC: true,
    hidesCrash: true,
  }));

test("on Deno, a program needs no more variables than it declares", () => {
  const cwd = project();
  writeFileSync(
    join(cwd, "port.mjs"),
    `import { cli } from "@arglet/cli"; console.log((await cli({ port: 1 }, { envPrefix: "APP" })).port);`,
  );
  const env = { APP_PORT: "2", APP_PROT: "3", NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", HOME: cwd };
  const run = (...args) => exec(bin("deno"), ["run", ...args], { cwd, env });
  expect(run("--allow-env=APP_PORT", "port.mjs")).toEqual({ status: 0, stdout: "2\n", stderr: "" });
  expect(run("--allow-env", "port.mjs").stderr).toContain("did you mean APP_PORT?");
  expect(run("port.mjs", "-h")).toMatchObject({ status: 0, stderr: "" });
});
