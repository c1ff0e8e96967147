// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test have this notation
import { join } from "node:path";
import { toJson } from "@arglet/cli/reference";
import { file } from "@arglet/config";
import { list, option, parse, positional, record, toArgv } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/exec";
import { program, run } from "./run";

const expanded = (text) => [file(join(folder({ "a.yaml": text }), "a.yaml"), { expand: true })];
const secret = (value = "") => option(value, { secret: true });

describe("toArgv and a getter that reads a secret only for some values", () => {
  const server = {
    auth: false,
    token: secret("default-key"),
    get url() {
      return this.auth ? `h?key=${this.token}` : "h";
    },
  };
  const given = { auth: true, token: "default-key", url: "h?key=sesame" };

  test.each([
    [server, given],
    [{ all: list(server) }, { all: [given] }],
    [{ all: record(server) }, { all: { a: given } }],
  ])("refuses a value that the getter does not give: %#", (declared, config) =>
    expect(() => toArgv(declared, config)).toThrow("cannot be given this value by arguments"),
  );

  test("leaves it to the getter, also inside an item", () => {
    const item = { ...given, url: "h?key=default-key" };
    expect(toArgv(server, item)).toEqual(["--auth"]);
    const plain = { ...item, auth: false, url: "other" };
    expect(toArgv({ all: list(server) }, { all: [item, plain] })).toEqual([
      '--all=[{"auth":true},{"auth":false,"url":"other"}]',
    ]);
  });
});

describe("a getter over an expanded value", () => {
  const declared = (more) =>
    Object.defineProperties(
      { host: "", ...more },
      Object.getOwnPropertyDescriptors({
        get url() {
          return `https://${this.host}`;
        },
      }),
    );
  const options = () => ({
    sources: expanded("host: ${HOST}"),
    env: { HOST: "shop.test", KEY: "sesame" },
  });
  const fail = ({ url }) => {
    throw new Error(`cannot reach ${url}`);
  };

  test("is masked in debug", () => {
    const lines = [];
    parse(declared(), [], { ...options(), debug: (line) => lines.push(line) });
    expect(lines.at(-1)).toBe("arglet: result { host: ***, url: *** }");
  });

  test.each([{}, { key: option("", { secret: true, env: "KEY" }) }])(
    "is no secret, whatever else is one: %#",
    async (more) => {
      const app = program(declared(more), { ...options(), run: fail });
      expect((await run(app, "")).stderr).toBe("error: cannot reach https://shop.test\n");
    },
  );

  test("is a secret if that value holds one", async () => {
    const config = declared({ key: option("", { secret: true, env: "HOST" }) });
    const app = program(config, { ...options(), run: fail });
    expect((await run(app, "")).stderr).toBe("error: cannot reach ***\n");
  });
});

test("an expanded value does not change a message about another key", () => {
  const sources = expanded("s:\n  web: { env: ['user=${H}'], restart: always }");
  const { warnings } = parse({ s: record({ env: [String] }) }, [], { sources, env: { H: "r" } });
  expect(warnings[0].message).toMatch(/^unknown key s\.web\.restart in /);
});

describe("the password in a URL", () => {
  const DSN = "pg://ann:sesame@db/x";
  const app = program({ dsn: DSN, port: 1, more: [DSN] }, { envPrefix: "APP" });

  test.each([`--dsn ${DSN} --port x`, `--port=${DSN}`, DSN, "--print-config", "--help"])(
    "is masked for %s",
    async (line) => {
      const { stdout, stderr } = await run(app, line);
      expect(stdout + stderr).toContain("pg://***@db/x");
      expect(stdout + stderr).not.toContain("sesame");
    },
  );

  test("is masked in debug and in the JSON reference", () => {
    const lines = [toJson(app)];
    parse({ dsn: "" }, ["--dsn", DSN, DSN], { debug: (line) => lines.push(line) });
    expect(lines.join().match(/pg:\/\/[^@]*@/g)).toEqual(Array(5).fill("pg://***@"));
  });

  test("is written to a printed file, unless a variable brought it", async () => {
    const sources = expanded("more:\n  - pg://ann:${PW}@db/x");
    const { code, stdout, stderr } = await run(
      program({ dsn: DSN, more: [String] }, { sources }),
      "--print-config=json",
      { env: { PW: "other" } },
    );
    expect([code, JSON.parse(stdout), stderr]).toEqual([
      0,
      { dsn: DSN },
      "warning: more holds a secret, and is left out\n",
    ]);
  });
});

describe("the value of an unknown flag, in steps", () => {
  const valuesIn = (declared, argv) => parse(declared, argv).steps.map(({ token }) => token.value);

  test.each([
    [
      ["--tokn", "sesame"],
      [undefined, "***"],
    ],
    [["--tokn=sesame"], ["***"]],
    [
      ["--prot", "80"],
      [undefined, "80"],
    ],
  ])("beside a secret, %j shows %j", (argv, values) => {
    expect(valuesIn({ token: secret(), port: 1 }, argv)).toEqual(values);
    expect(parse({ token: secret(), port: 1 }, argv).leftover).toEqual(argv);
  });

  test("is shown in a program with no secret", () =>
    expect(valuesIn({ token: "" }, ["--tokn=a"])).toEqual(["a"]));
});

test.each(["drop --help", "drop --print-config"])(
  "a getter over a parent's secret operand is masked for %s",
  async (line) => {
    const app = program(
      {
        key: positional("sesame", { secret: true }),
        get url() {
          return `h/${this.key}`;
        },
      },
      { envPrefix: "APP" },
    );
    app.command("drop", { run() {} });
    const { code, stdout } = await run(app, line);
    expect([code, /url/.test(stdout), /sesame/.test(stdout)]).toEqual([0, true, false]);
  },
);

test("a printed file names a value that it leaves out because its getter reads a secret", async () => {
  const app = program(
    {
      key: secret(),
      get url() {
        return `h/${this.key}`;
      },
    },
    { envPrefix: "APP" },
  );
  expect((await run(app, "--url=x --key=k --print-config=json")).stderr).toBe(
    "warning: url holds a secret, and is left out\n",
  );
  expect((await run(app, "--key=k --print-config=json")).stderr).toBe("");
});
