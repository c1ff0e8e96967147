/** A Standard Schema written out, since no library's types compile on every TypeScript that Arglet's do. */
const SCHEMA = `{
  "~standard": {
    version: 1,
    vendor: "test",
    types: { output: { port: 0 } },
    validate: (value = Object()) => ({ value }),
    jsonSchema: {
      input: () => ({ type: "object", properties: { port: { type: "integer", default: 1 } } }),
    },
  },
}`;

/**
 * For each library, a program that is both JavaScript and TypeScript. `lib` is the package, and the
 * program's value must be `expected`, of type `type`.
 */
export const PROGRAMS = {
  tokenizer: { code: `lib.tokenize(lib.split("-ab 'c d'")).length`, type: "number", expected: 3 },
  coerce: { code: `lib.coerce("1,2", [Number])`, type: "number[]", expected: [1, 2] },
  path: { code: `lib.getPath({ a: { b: 1 } }, "a.b")`, type: "number", expected: 1 },
  mini: {
    code: `lib.default({ server: { port: 1 }, ids: [Number] }, ["--server.port=2", "--ids=3"])`,
    type: "{ server: { port: number }; ids: number[] }",
    expected: { server: { port: 2 }, ids: [3] },
  },
  core: {
    code: `lib.default({ server: { port: 1 }, ids: [Number], jobs: lib.list({ id: 0 }), wait: lib.duration("1s"), size: lib.bytes("1KiB") },
      ["--server.port=2", "--ids=3", "--jobs.0.id=4", "--wait=2s"])`,
    type: "{ server: { port: number }; ids: number[]; jobs: { id: number }[]; wait: number; size: number }",
    expected: { server: { port: 2 }, ids: [3], jobs: [{ id: 4 }], wait: 2000, size: 1024 },
  },
  config: {
    peers: ["core"],
    code: `Promise.all([import("@arglet/core"), import("@arglet/config/json")]).then(([core, json]) => {
        const sources = [
          lib.discover("app"),
          lib.file("b.toml"),
          json.file("conf/c.json", { extends: true }),
          lib.envFile("app.env", { expand: ["N"] }),
          lib.secretFiles({ folder: "conf" }),
        ];
        const defaults = { a: 0, b: 0, c: 0, d: 0, e: 0, out: lib.filePath("dist"), key: core.option("", { secret: true }) };
        const { out, ...values } = core.arglet(defaults, [], { sources, envPrefix: "APP", env: { N: "5" } });
        const schema = ${SCHEMA};
        const { port } = core.arglet(lib.fromSchema(schema), ["--port=6"]);
        return { ...values, out: out.split(/[/\\\\]/).slice(-2), port };
      })`,
    files: {
      "app.yaml": "a: 1",
      "b.toml": "b = 2",
      "conf/c.json": '{ "extends": "d.json", "c": 3, "out": "site" }',
      "conf/d.json": '{ "d": 4 }',
      "conf/app_key": "hush\n",
      "app.env": `APP_E=\${N}`,
    },
    type: "{ a: number; b: number; c: number; d: number; e: number; key: string; out: string[]; port: number }",
    expected: { a: 1, b: 2, c: 3, d: 4, e: 5, key: "hush", out: ["conf", "site"], port: 6 },
  },
  cli: {
    peers: ["core"],
    code: `Promise.all([lib.cli({ port: 1 }, ["--port=2"]), import("@arglet/cli/locales"), import("@arglet/cli/reference")])
      .then(async ([{ port }, { de }, { toMarkdown }]) => {
        const app = lib.command({ name: "app", messages: de, run() { throw new lib.CliError("nein", { exitCode: 4 }); } });
        const lines = [toMarkdown(app)];
        const stream = { write: lines.push.bind(lines) };
        const io = { stdout: stream, stderr: stream };
        const codes = [await app.run(["-h"], io), await app.run(["-x"], io), await app.run([], io)];
        return { port, codes, starts: lines.map((text) => text.slice(0, 5)) };
      })`,
    type: "{ port: number; codes: number[]; starts: string[] }",
    expected: { port: 2, codes: [0, 2, 4], starts: ["# app", "Aufru", "Fehle", "Fehle"] },
  },
};

/** The program as files: to run through `import` and `require`, and to compile as each. */
export function programFiles(name) {
  const specifier = `@arglet/${name}`;
  const { code, type, files } = PROGRAMS[name];
  const print = `(async () => console.log(JSON.stringify(await ${code})))();`;
  const typed = `import * as lib from "${specifier}";
    export async function main() {
      const value = await ${code};
      const right: ${type} = value;
      // @ts-expect-error Only \`any\` would fit.
      const wrong: symbol = value;
      return [right, wrong];
    }`;
  return {
    ...files,
    [`${name}.mjs`]: `import * as lib from "${specifier}";\n${print}`,
    [`${name}.cjs`]: `const lib = require("${specifier}");\n${print}`,
    [`${name}.mts`]: typed,
    [`${name}.cts`]: typed,
  };
}

export const TSC_FLAGS = ["--strict", "--noEmit", "--module", "node16", "--target", "es2022"];
