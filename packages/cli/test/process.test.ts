import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { cli, command } from "@arglet/cli";
import { afterEach, expect, test, vi } from "vitest";
import { exec, folder, node, root } from "../../../test/exec";

/** A folder in which the built packages can be imported. */
const project = (files) => folder(files, join(root, "examples/.scratch"));
const script = (body) =>
  project({ "tool.mjs": `import { cli, command } from "@arglet/cli";\n${body}` });

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

test("cli returns only a valid config, and names the program after its script", () => {
  const cwd = script("console.log(await cli({ port: 1 }));");
  expect(node(["tool.mjs", "--port=2"], { cwd })).toEqual({
    status: 0,
    stdout: "{ port: 2 }\n",
    stderr: "",
  });
  expect(node(["tool.mjs", "-h"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: tool [^{]*$/),
  });
  expect(node(["tool.mjs", "--prot"], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.not.stringContaining("  at "),
  });
});

test("cli takes arglet's arguments, and exits after it has printed", async () => {
  const exit = vi.spyOn(process, "exit").mockImplementation((code) => code);
  const write = vi.spyOn(process.stderr, "write").mockImplementation((_text, done) => done?.());
  expect(await cli({ n: 1 }, ["-n2", "-x"], { unknown: "ignore" })).toEqual({ n: 2 });
  expect(await cli({ n: 1 }, { unknown: "ignore", envPrefix: "X", env: { X_N: "3" } })).toEqual({
    n: 3,
  });
  await cli({ n: 1 }, ["-x"]);
  expect([exit.mock.calls, write.mock.calls[0][0].split("\n")[0]]).toEqual([
    [[2]],
    "error: unknown flag -x",
  ]);
});

test("run sets the exit code, keeps one that the handler set, and lets the program go on", async () => {
  const cwd = script(`console.log(await command({ name: "x" }).run());`);
  expect(node(["tool.mjs", "-x"], { cwd })).toMatchObject({ status: 2, stdout: "2\n" });
  expect(
    await command({
      name: "x",
      run: () => {
        process.exitCode = 3;
      },
    }).run([]),
  ).toBe(3);
  expect(await command({ name: "x" }).run([])).toBe(0);
});

const LONG = `{ name: "x", describe: "word ".repeat(50_000), epilogue: "END" }`;

test.each([`await cli({}, ${LONG});`, `await command(${LONG}).run();`])(
  "long help survives a slow pipe and a closed one: %#",
  (body) => {
    const cwd = script(body);
    const piped = (reader) =>
      exec("bash", ["--norc", "-c", `set -o pipefail; node tool.mjs -h | ${reader}`], { cwd });
    const { stdout } = piped("{ sleep 0.5; cat; }");
    expect([stdout.match(/word/g).length, stdout.endsWith("END\n")]).toEqual([50_000, true]);
    expect(piped("head -c4")).toEqual({ status: 0, stdout: "word", stderr: "" });
    expect(piped("true")).toEqual({ status: 0, stdout: "", stderr: "" });
  },
);

test("a successful parse loads only this package's entry and core's", () => {
  const cwd = project({
    "hook.mjs": `import { writeSync } from "node:fs";
      export function load(url, context, next) { writeSync(1, url + "\\n"); return next(url, context); }`,
    "tool.mjs": `import { register } from "node:module";
      register("./hook.mjs", import.meta.url);
      const { cli, command } = await import("@arglet/cli");
      await cli({ port: 1 }, ["--port=2"], { envPrefix: "X" });
      await command({ name: "x" }).command("a", { run() {} }).run(["a"]);`,
  });
  const loaded = node(["tool.mjs"], { cwd }).stdout.trim().split("\n");
  expect(loaded.map((url) => url.split("/packages/").at(-1))).toEqual([
    "cli/dist/index.js",
    "core/dist/index.js",
  ]);
});

test("a command line given as one string is refused, as it is by core", async () => {
  await expect(cli({ port: 1 }, "--port 2")).rejects.toThrow("must be a list");
  await expect(command({ name: "app" }).run("--port 2", {})).rejects.toThrow("must be a list");
});

test.each([
  ["() => {}", []],
  ["() => process.stdout.write('')", ["stdout"]],
  ["(_, { stderr }) => stderr.write('')", ["stderr"]],
])("with the handler %s, the streams that are set up are %j", (handler, touched) => {
  const cwd = script(`import { writeSync } from "node:fs";
    const touched = new Set();
    for (const name of ["stdout", "stderr"]) {
      const { get } = Object.getOwnPropertyDescriptor(process, name);
      Object.defineProperty(process, name, { get: () => touched.add(name) && get() });
    }
    await cli({ port: 1 });
    await command({ name: "x", run: ${handler} }).run();
    writeSync(1, JSON.stringify([...touched]));`);
  expect(JSON.parse(node(["tool.mjs"], { cwd }).stdout)).toEqual(touched);
});

test("a write that fails is the handler's to catch, and fatal if it does not", () => {
  const ended = (body) =>
    node(["tool.mjs"], {
      cwd: script(`await command({ name: "x", run() {
        ${body}; process.stdout.emit("error", new Error("disk full"));
      } }).run();`),
    }).status;
  expect([ended(`process.stdout.once("error", () => {})`), ended("")]).toEqual([0, 1]);
});

test.each([
  [{ name: "@scope/tool", bin: "./dist/index.js" }, "tool"],
  [{ name: "kit", bin: { other: "dist/other.js", tool: "dist/index.js" } }, "tool"],
  [{ name: "tool", bin: { t: "dist/index.js", tool: "dist/index.js" } }, "tool"],
  [{ name: "kit", bin: "dist/other.js" }, "index"],
  ["{ broken", "index"],
])("in the package %j, the program is named %s", (manifest, name) => {
  const cwd = project({
    "package.json": typeof manifest === "string" ? manifest : JSON.stringify(manifest),
    "dist/package.json": '{ "type": "module" }',
    "dist/index.js": `import { cli } from "@arglet/cli"; await cli({});`,
  });
  const printed = (...args) => node(args, { cwd });
  expect(printed("dist/index.js", "-h").stdout).toContain(`Usage: ${name} [`);
  expect(printed("dist/index.js", "-x").stderr).toContain(`Run ${name} --help`);
  expect(printed("dist/index.js", "--completion=fish").stdout).toContain(`complete -c ${name} `);
  symlinkSync("dist/index.js", join(cwd, "linked"));
  expect(printed("linked", "-h").stdout).toContain("Usage: linked [");
});
