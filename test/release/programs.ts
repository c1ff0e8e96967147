/**
 * For each library, a program that is both JavaScript and TypeScript. `lib` is the package, and the
 * program's value must be `expected`, of type `type`.
 */
export const PROGRAMS = {
  tokenizer: { code: `lib.tokenize(lib.split("-ab 'c d'")).length`, type: "number", expected: 3 },
  coerce: { code: `lib.coerce("1,2", [Number])`, type: "number[]", expected: [1, 2] },
  path: { code: `lib.getPath({ a: { b: 1 } }, "a.b")`, type: "number", expected: 1 },
  core: {
    code: `lib.default({ server: { port: 1 }, ids: [Number] }, ["--server.port=2", "--ids=3"])`,
    type: "{ server: { port: number }; ids: number[] }",
    expected: { server: { port: 2 }, ids: [3] },
  },
  config: {
    peers: ["core"],
    code: `Promise.all([import("@arglet/core"), import("@arglet/config/json")])
      .then(([core, json]) => core.arglet({ a: 0, b: 0, c: 0 }, [], { sources: [lib.discover("app"), lib.file("b.toml"), json.file("c.json")] }))`,
    files: { "app.yaml": "a: 1", "b.toml": "b = 2", "c.json": '{"c":3}' },
    type: "{ a: number; b: number; c: number }",
    expected: { a: 1, b: 2, c: 3 },
  },
  cli: {
    peers: ["core"],
    code: `Promise.all([lib.cli({ port: 1 }, ["--port=2"]), import("@arglet/cli/locales"), import("@arglet/cli/reference")])
      .then(async ([{ port }, { de }, { toMarkdown }]) => {
        const app = lib.command({ name: "app", messages: de });
        const lines = [toMarkdown(app)];
        const stream = { write: lines.push.bind(lines) };
        const codes = [await app.run(["-h"], { stdout: stream, stderr: stream }), await app.run(["-x"], { stdout: stream, stderr: stream })];
        return { port, codes, starts: lines.map((text) => text.slice(0, 5)) };
      })`,
    type: "{ port: number; codes: number[]; starts: string[] }",
    expected: { port: 2, codes: [0, 2], starts: ["# app", "Aufru", "Fehle"] },
  },
};

/** The program as files: to run through `import` and `require`, and to compile as each. */
export function programFiles(name, specifier = `@arglet/${name}`) {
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
