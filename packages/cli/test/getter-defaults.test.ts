import { toJson, toManPage, toMarkdown } from "@arglet/cli/reference";
import { list, option, positional } from "@arglet/core";
import { expect, test } from "vitest";
import { program, run } from "./run";

const required = (type) => option(type, { required: true });

const app = program({
  port: required(Number),
  file: positional(String, { required: true }),
  db: { host: required(String), pool: 4 },
  get admin() {
    return this.port + 1;
  },
  get metrics() {
    return this.admin + 1;
  },
  get backup() {
    return `${this.file}.bak`;
  },
  get dsn() {
    return `pg://${this.db.host}`;
  },
  get spare() {
    return this.db.pool * 111;
  },
  peers: list({
    host: required(String),
    get url() {
      return `https://${this.host}`;
    },
  }),
});

test.each([
  ["help", async () => (await run(app, "--help")).stdout],
  ["Markdown", () => toMarkdown(app)],
  ["the man page", () => toManPage(app)],
])("in %s, only a getter that reads no required field has a default", async (_, print) =>
  expect((await print()).match(/(?<=default: )[^\])]*/g).sort()).toEqual(["4", "444"]),
);

test("the JSON reference agrees", () => {
  const { fields } = JSON.parse(toJson(app));
  const derived = [...fields, ...fields.at(-1).item].filter((field) => field.derived);
  expect(derived.length).toBe(6);
  expect(derived.filter((field) => "default" in field)).toMatchObject([
    { path: "spare", default: 444 },
  ]);
});
