import { chmodSync } from "node:fs";
import { join } from "node:path";
import { discover } from "@arglet/config";
import { parse } from "@arglet/core";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folder, node, root } from "../../../test/exec";

const latin1 = (text) => Buffer.from(text, "latin1");

function find(files) {
  const HOME = folder({ ".toolrc": "a: 1", ...files });
  const sources = [discover("tool", { cwd: join(HOME, "p") })];
  const { config, issues, warnings } = parse({ a: 0 }, [], { env: { HOME }, sources });
  return [config.a, ...[...issues, ...warnings].map(({ message }) => message)];
}

test.each([
  { "p/.toolrc/x": "", "p/tool.json/x": "", "p/package.json/x": "" },
  { ".config/tool/config.json/x": "" },
  { "p/package.json": latin1('{"author": "Zoë", "name": "tool"}') },
  { "p/package.json": '{"name": "tool", "bin": {"tool": "x"} "a": 1' },
  { "p/package.json": '{"a": "}", /* "tool": { */ "b": {"tool": 1},,}' },
])("discover passes over what is not the program's: %#", (files) => {
  expect(find(files)).toEqual([1]);
});

test.each([
  [latin1('{"author": "Zoë", "tool": {"a": 2}}'), "not valid UTF-8"],
  ['{"name": "x" "tool": {"a": 2}}', "comma expected"],
])("a broken package.json that has the key is an error: %#", (content, cause) => {
  expect(find({ "p/package.json": content })).toEqual([0, expect.stringContaining(cause)]);
});

test("under Deno, discover looks only where it has permission", () => {
  const querySync = ({ path = "" }) => ({ state: /\/p(\/|$)/.test(path) ? "prompt" : "granted" });
  vi.stubGlobal("Deno", { permissions: { querySync } });
  onTestFinished(() => vi.unstubAllGlobals());
  expect(find({ "p/.toolrc": "a: 2", "p/package.json": '{"tool": {}}' })).toEqual([1]);
});

describe.skipIf(process.platform === "win32")("in a real process", () => {
  /** Bundled, so that it needs no permission for any file but itself. */
  function program(files, sources, before = "") {
    const cwd = folder(files);
    const contents = `import { discover, envFile, file } from "@arglet/config"; import { parse } from "@arglet/core";
      import fs from "node:fs";
      ${before};
      const { config, issues, warnings } = parse({ a: 0 }, [], { envPrefix: "X", sources: [${sources}] });
      console.log(JSON.stringify([config.a, ...[issues, warnings].map((list) => list.map(({ message }) => message))]));`;
    const outfile = join(cwd, "cli.cjs");
    const stdin = { contents, resolveDir: join(root, "examples") };
    buildSync({ stdin, bundle: true, platform: "node", outfile });
    const run = (flags = [], env = { HOME: cwd }) => {
      const { stdout, stderr } = node([...flags, outfile], { cwd, env });
      return stdout ? JSON.parse(stdout) : stderr;
    };
    return { cwd, outfile, run };
  }
  // Root may open anything. The account has no entry, and so no home either.
  const asStranger = "if (!process.getuid()) process.setuid(54321)";

  test("a deleted working folder leaves the user's file", () => {
    const leave = 'fs.mkdirSync("gone"); process.chdir("gone"); fs.rmdirSync("../gone")';
    const files = { ".config/tool/config.json": '{"a": 1}' };
    expect(program(files, 'discover("tool"), envFile(".env")', leave).run()).toEqual([1, [], []]);
  });

  test("with no home, the project's file is still found", () => {
    const { cwd, run } = program({ ".toolrc": "a: 1" }, 'discover("tool")', asStranger);
    chmodSync(cwd, 0o755);
    expect(run([], {})).toEqual([1, [], []]);
  });

  test("what may not be opened is skipped, unless it was asked for", () => {
    const files = { ".toolrc": "a: 1", "p/package.json": "{}", "p/q/r/.toolrc": "", ".env": "" };
    const sources = `discover("tool", { cwd: "p/q/r" }), envFile("p/q/.env"), envFile(".env"), file("p/package.json")`;
    const { cwd, run } = program(files, sources, asStranger);
    chmodSync(cwd, 0o755);
    for (const name of ["p/package.json", "p/q", ".env"]) chmodSync(join(cwd, name), 0);
    const result = run();
    chmodSync(join(cwd, "p/q"), 0o755);
    expect(result).toEqual([1, ["p/package.json: permission denied"], [".env: permission denied"]]);
  });

  test("Node's permissions leave the defaults, and a required file names the flag", () => {
    const files = { ".toolrc": "a: 1", ".env": "X_A=2", "a.json": "{}" };
    const { outfile, run } = program(files, 'discover("tool"), envFile(".env"), file("a.json")');
    const isStable = process.allowedNodeEnvironmentFlags.has("--permission");
    const flag = isStable ? "--permission" : "--experimental-permission";
    expect(run([flag, `--allow-fs-read=${outfile}`])).toEqual([
      0,
      ["a.json: Node may not read it without --allow-fs-read"],
      [],
    ]);
  });
});

test.each(['{"tool" /* ours */ : {"a": 2}}', '{"tool" // ours\n: {"a": 2} /* end */}'])(
  "a comment after the key hides nothing: %j",
  (content) => expect(find({ "p/package.json": content })).toEqual([2]),
);
