import { command } from "@arglet/cli";
import { compile, parse } from "@arglet/core";
import { expect, test } from "vitest";

async function run(parent, own, argv, env = {}) {
  let text = "";
  const output = { write: (more) => (text += more) };
  const app = command({ name: "app", config: { port: 1 }, ...parent });
  app.command("go", { ...own, run: ({ port }) => output.write(`port ${port}`) });
  await app.run(["go", ...argv], { stdout: output, stderr: output, env });
  return text;
}

test("a command's option that is undefined leaves its parent's", async () => {
  expect(await run({ envPrefix: "A" }, { envPrefix: undefined }, [], { A_PORT: "2" })).toBe(
    "port 2",
  );
  expect(await run({}, { unknown: undefined }, ["--nope"])).toContain("--nope");
});

test("so does a message", async () => {
  const [parent, own] = ["no such flag", undefined].map((text) => ({
    messages: { "unknown-flag": text },
  }));
  expect(await run(parent, own, ["--nope"])).toContain("no such flag");
});

test("an option of one use that is undefined leaves the parser's", () => {
  const parser = compile({ port: 1 }, { envPrefix: "A", env: { A_PORT: "2" } });
  expect(parser.parse([], { env: undefined }).config).toEqual({ port: 2 });
});

test("a field that requires undefined requires nothing", () => {
  expect(parse({ a: 1 }, ["--a=2"], { requires: { a: undefined } }).issues).toEqual([]);
});
