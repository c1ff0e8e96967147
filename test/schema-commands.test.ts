import { expect, test } from "vitest";
import { z } from "zod";
import { cli, command } from "../packages/cli/src";
import { fromSchema } from "../packages/config/src";
import { count, positional } from "../packages/core/src";

const shared = fromSchema(z.strictObject({ region: z.string().min(2).default("eu") }));
const own = fromSchema(
  z.strictObject({
    size: z.string().describe("How many").transform(Number),
    note: z.string().optional(),
  }),
);

async function run(rootConfig, childConfig, argv) {
  const seen = { text: "" };
  const keep = (config) => Object.assign(seen, { config });
  const app = command({ name: "app", config: rootConfig });
  const child = app.command("up", { config: childConfig, run: keep });
  child.command("file", { config: { file: positional(String) }, run: keep });
  const stream = { write: (text) => Object.assign(seen, { text: seen.text + text }) };
  return { code: await app.run(argv, { stdout: stream, stderr: stream }), ...seen };
}

test("cli gives the schema's output", async () => {
  expect(await cli(own, ["--size=2"])).toStrictEqual({ size: 2 });
});

test.each([
  [shared, own, ["up", "--size=2"], { region: "eu", size: 2 }],
  [{ verbose: count() }, own, ["--verbose", "up", "--size=2"], { verbose: 1, size: 2 }],
  [shared, { dry: false }, ["--region=us", "up", "--dry"], { region: "us", dry: true }],
  [shared, own, ["up", "file", "a", "--size=2"], { region: "eu", size: 2, file: "a" }],
])("each schema checks its own fields among a command's: %#", async (root, child, argv, config) => {
  expect((await run(root, child, argv)).config).toStrictEqual(config);
});

test("a parent's schema holds in the commands beneath", async () => {
  const { code, text } = await run(shared, own, ["up", "file", "--size=2", "--region=x"]);
  expect(code).toBe(2);
  expect(text).toMatch(/--region: Too small/);
});

test("help shows the fields", async () => {
  const { text } = await run(shared, own, ["up", "--help"]);
  expect(text).toMatch(/--size .*How many/);
  expect(text).toMatch(/--region .*eu/);
});

test("a bare schema and a spread are refused in any command", async () => {
  for (const [config, message] of [
    [z.object({}), /fromSchema\(\)/],
    [{ ...own, more: 1 }, /cannot be spread/],
  ]) {
    await expect(run(config, {}, [])).rejects.toThrow(message);
    await expect(run({}, config, [])).rejects.toThrow(message);
  }
});
