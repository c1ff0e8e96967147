// Every example in the Markdown files is checked, by the conventions in CONTRIBUTING.md.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { exec, folder, node, root } from "../../test/exec";

// Here the examples can import the built packages.
const scratch = join(root, "examples/.scratch/docs");

const pages = exec(
  "find",
  [".", "-name", "node_modules", "-prune", "-o", "-name", "*.md", "-print"],
  { cwd: root },
)
  .stdout.trim()
  .split("\n")
  // The API reference is generated, and has a test of its own.
  .filter((page) => !/\/(\.|dist\/|docs\/api\/)/.test(page))
  .map((page) => ({ page, text: readFileSync(join(root, page), "utf8") }));

/** Each `ts` block, with the files and the transcripts that follow it. */
const examples = pages.flatMap(({ page, text }) => {
  const found = [];
  for (const match of text.matchAll(
    /^```(\w+)(?: title="(.+?)")?( types-only)?\n([\s\S]*?)^```$/gm,
  )) {
    const [, language, title, typesOnly, body] = match;
    const name = `${page.slice(2)}:${text.slice(0, match.index).split("\n").length}`;
    const file = join(scratch, name.replace(/\W/g, "-"));
    if (language === "ts") found.push({ name, file, body, typesOnly, files: {}, transcript: "" });
    else if (language === "console") found.at(-1).transcript += body;
    else if (title) found.at(-1).files[title] = body;
  }
  return found;
});

/** Turns `value; // ⇒ expected` into an assertion. */
function toProgram(body) {
  const checked = body.replace(/^(\S.*);\s+\/\/ ⇒ (.+)$/gm, "deepStrictEqual($1, $2);");
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  const source = `import { deepStrictEqual } from "node:assert";\n${checked}`;
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

beforeAll(() => {
  mkdirSync(scratch, { recursive: true });
  for (const { file, body } of examples) {
    writeFileSync(`${file}.mts`, body);
    writeFileSync(`${file}.mjs`, toProgram(body));
  }
  return () => rmSync(scratch, { recursive: true });
});

test("every example compiles", () => {
  expect(examples.length).toBeGreaterThan(0);
  const flags = "--strict --noEmit --skipLibCheck --module nodenext --target es2022 --types node";
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const files = examples.map(({ file }) => `${file}.mts`);
  expect(node([tsc, ...flags.split(" "), ...files], { cwd: root }).stdout).toBe("");
});

describe.each(examples.filter(({ typesOnly }) => !typesOnly))("$name", (example) => {
  const { file, body, files, transcript } = example;

  test("does what the page says", () => {
    // An arrow that did not become an assertion would be a claim that nothing checks.
    expect(toProgram(body)).not.toContain("⇒");
    const cwd = folder(files);
    if (!transcript) expect(node([`${file}.mjs`], { cwd })).toMatchObject({ status: 0 });

    for (const [, command, output] of transcript.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const line = command.replace(/\bnode \S+\.js\b/, `node '${file}.mjs'`);
      const { stdout, status } = exec("sh", ["-c", `${line} 2>&1`], { cwd, env: { HOME: cwd } });
      const ending = status === 0 ? "" : `[exit code ${status}]\n`;
      expect(stdout.replaceAll(`${cwd}/`, "") + ending).toBe(output);
    }
  });
});

test.each(pages)("the links in $page lead somewhere", ({ page, text }) => {
  const targets = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});

const prose = (text) => text.replace(/^```[\s\S]*?^```$/gm, "");

/** What a link may have after its `#`: each heading, in lower case and with dashes for spaces. */
const anchors = (text) =>
  [...prose(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the links in $page name headings that exist", ({ page, text }) => {
  const lost = [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)].filter(([, path, anchor]) => {
    const target = path ? readFileSync(join(root, dirname(page), path), "utf8") : text;
    return !anchors(target).includes(anchor);
  });
  expect(lost.map(([, path, anchor]) => `${path}#${anchor}`)).toEqual([]);
});

test("the README's table lists every page under docs/", () => {
  const rows = readFileSync(join(root, "README.md"), "utf8").match(/^\|.*/gm).join("\n");
  const names = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  expect(names.filter((name) => !rows.includes(`(docs/${name})`))).toEqual([]);
});

test.each(pages)("no line of prose or of a table in $page is over 120 characters", ({ text }) => {
  // A reader sees a link's words and not its address, and output keeps the width it is printed at.
  const shown = prose(text).replace(/\[([^\]\n]*)\]\([^)\n]*\)/g, "$1");
  expect(shown.split("\n").filter((line) => [...line].length > 120)).toEqual([]);
});
