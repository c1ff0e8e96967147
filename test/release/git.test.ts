import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec, folder, root } from "../exec";
import { checkPlayground, checkProgram, filesNamingAFolder, tool } from "./checks";
import { consumer, shared, succeed, tarball } from "./consumer";
import { PROGRAMS, programFiles } from "./programs";

const NAMES = ["core", "mini", "tokenizer", "cli", "config"];
const read = (...path) => readFileSync(join(...path), "utf8");
const manifest = (path) => JSON.parse(read(root, path, "package.json"));

/** Source that imports Arglet by the names that an install from git has. */
const renamed = (code) =>
  code.replaceAll("@arglet/core", "arglet").replaceAll("@arglet/", "arglet/");

/** A new repository with the files of this checkout, committed or not. */
function repository() {
  const cwd = folder();
  const files = succeed(root, "git", "ls-files", "-co", "--exclude-standard", "-z").split("\0");
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(cwd, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  succeed(cwd, "git", "init", "-q");
  succeed(cwd, "git", "add", "-A");
  succeed(cwd, "git", ...author, "commit", "-qm", "copy");
  return cwd;
}

const project = shared(() => {
  const files = NAMES.flatMap((name) => Object.entries(programFiles(name)));
  return consumer(
    [`git+file://${repository()}`, tarball("unplugin"), "esbuild@0.28"],
    Object.fromEntries(files.map(([name, text]) => [name, renamed(text)])),
  );
});

function projectWith(files) {
  const cwd = project.open();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

test.each(["cli", "config"])("the repository has every entry and dependency of %s", (name) => {
  const { exports, dependencies = {} } = manifest(`packages/${name}`);
  const entries = Object.keys(exports).filter((entry) => entry !== "./package.json");
  expect(Object.keys(manifest(".").exports)).toEqual(
    expect.arrayContaining(entries.map((entry) => `./${name}${entry.slice(1)}`)),
  );
  expect(manifest(".").dependencies ?? {}).toMatchObject(dependencies);
});

test.each(NAMES)("from git, %s works through import and require, with types", (name) =>
  checkProgram(project.open(), name),
);

test("from git, the playground comes too", () => checkPlayground(project.open()));

test("from git, no file names a folder of the machine that built it", () =>
  expect(filesNamingAFolder(join(project.open(), "node_modules/arglet"))).toEqual([]));

test("from git, cli and config throw the errors of the one core", () => {
  const code = `const mistakes = [() => cli.command({ name: "a" }).command("-"), () => config.discover("/"), () => json.discover("/")];
    for (const make of mistakes) try { make(); } catch (error) { console.log(error instanceof core.DefinitionError); }`;
  const entries = {
    core: "arglet",
    cli: "arglet/cli",
    config: "arglet/config",
    json: "arglet/config/json",
  };
  const head = (line) => Object.entries(entries).map(line).join("");
  const cwd = projectWith({
    "one.mjs": head(([name, from]) => `import * as ${name} from "${from}";`) + code,
    "one.cjs": head(([name, from]) => `const ${name} = require("${from}");`) + code,
  });
  expect(existsSync(join(cwd, "node_modules/@arglet/core"))).toBe(false);
  for (const file of ["one.mjs", "one.cjs"])
    expect(succeed(cwd, "node", file)).toBe("true\n".repeat(3));
});

test.each([
  ["node16", "node16"],
  ["esnext", "bundler"],
  ["commonjs", "node10"],
])("from git, declarations name the package's entries (%s, %s)", (module, resolution) => {
  const cwd = projectWith({
    "library.ts": `import { list } from "arglet"; import { command } from "arglet/cli"; import { de } from "arglet/cli/locales";
      import { toMarkdown } from "arglet/cli/reference"; import { filePath } from "arglet/config"; import { file } from "arglet/config/json";
      export const fields = { jobs: list({ id: 0 }), out: filePath("dist") };
      export const source = file("a.json");
      export const app = command({ name: "app", config: fields, sources: [source], messages: de });
      export const page = toMarkdown(app);`,
  });
  const flags = `--strict --target es2022 --module ${module} --moduleResolution ${resolution}`;
  succeed(cwd, tool("tsc"), ...flags.split(" "), "--declaration", "--outDir", "out", "library.ts");
  const declared = read(cwd, "out/library.d.ts");
  expect(declared).toContain('import("arglet/cli").Command');
  expect(declared).not.toMatch(/@arglet|node_modules|dist\//);
});

test.each(["esm", "cjs"])("from git, esbuild bundles programs that run alone, as %s", (format) => {
  for (const name of ["cli", "config"]) {
    const elsewhere = folder(PROGRAMS[name].files);
    const bundle = join(elsewhere, format === "esm" ? "bundle.mjs" : "bundle.cjs");
    const flags = ["--bundle", "--platform=node", `--format=${format}`, `--outfile=${bundle}`];
    succeed(project.open(), "node_modules/.bin/esbuild", `${name}.mjs`, ...flags);
    expect(JSON.parse(succeed(elsewhere, "node", bundle))).toEqual(PROGRAMS[name].expected);
  }
});

test("from git, the plugin reads the casts that cli and config are given", () => {
  const cwd = projectWith({
    "cast.ts": `import { cli } from "arglet/cli"; import { type } from "./schema";
      console.log((await cli({ ids: [] as number[] })).ids, type);`,
    "schema.ts": `import { toJsonSchema } from "arglet/config";
      export const { type } = toJsonSchema({ ids: [] as number[] }).properties.ids.items;`,
    "bundle.mjs": `import esbuild from "esbuild"; import plugin from "@arglet/unplugin/esbuild";
      await esbuild.build({ entryPoints: ["cast.ts"], bundle: true, platform: "node", format: "esm", outfile: "cast.mjs", plugins: [plugin()] });`,
  });
  succeed(cwd, "node", "bundle.mjs");
  expect(succeed(cwd, "node", "cast.mjs", "--ids=1")).toBe("[ 1 ] number\n");
});

test("from git, the README's example of cli prints what the README shows", () => {
  const examples = read(root, "README.md").matchAll(/```ts\n([^`]*)```\s*```console\n([^`]*)```/g);
  const [, code, session] = [...examples].find((example) => example[1].includes("@arglet/cli"));
  const [, script] = session.match(/node (\S+)\.js/);
  const cwd = projectWith({ [`${script}.ts`]: renamed(code) });
  succeed(cwd, "node_modules/.bin/esbuild", `${script}.ts`, `--outfile=${script}.mjs`);
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [line, ...shown] = step.split("\n");
    const command = `${line.replace(`${script}.js`, `${script}.mjs`)} 2>&1`;
    expect(exec("sh", ["-c", command], { cwd }).stdout).toBe(shown.join("\n"));
  }
});

test("npm start in a fresh clone prints only the config", () => {
  const printed = succeed(repository(), "npm", "start", "-s", "--", "--input=lib", "--watch");
  expect(JSON.parse(printed)).toMatchObject({ input: "lib", watch: true });
});
