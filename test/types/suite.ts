// The cases, run by whichever compiler is given, against the packages as a user has them.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "vitest";
import { node } from "../exec";
import {
  ACCEPTED,
  FIELDS,
  IMPORTS,
  MISTAKES,
  PARTS,
  RESULTS,
  SETTINGS,
  SLIPS,
  WIDER,
  WRAPPERS,
} from "./cases";

const FIRST_LINE = IMPORTS.split("\n").length;
const FLAGS =
  "--strict --declaration --emitDeclarationOnly --module node16 --target es2022 --pretty false";

const exported = (cases) => cases.map(([code], at) => `export const case${at} = ${code};`);
const plain = (type) =>
  type
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/\s+/g, " ")
    // Compilers differ in the order of a union.
    .replace(/("\w+") \| boolean/, "boolean | $1");

/** `compiler` is the folder of a typescript package. */
function errorsIn({ cwd, compiler }, file, flags = []) {
  const tsc = join(compiler, "bin/tsc");
  const { stdout, stderr } = node([tsc, ...FLAGS.split(" "), ...flags, file], { cwd });
  return (stdout + stderr).split(/\n(?=\S)/).filter(Boolean);
}

function compile(project, lines, ...flags) {
  const { cwd } = project;
  writeFileSync(join(cwd, "cases.mts"), IMPORTS + lines.join("\n"));
  const errors = errorsIn(project, "cases.mts", flags);
  return {
    errors,
    errorsOf: (at) => errors.filter((error) => error.startsWith(`cases.mts(${FIRST_LINE + at},`)),
    declared(at) {
      const text = readFileSync(join(cwd, "cases.d.mts"), "utf8");
      return plain(new RegExp(`const case${at}: (.*?);\n(?=export|$)`, "s").exec(text)[1]);
    },
  };
}

function versionOf({ compiler }) {
  return Number.parseFloat(
    JSON.parse(readFileSync(join(compiler, "package.json"), "utf8")).version,
  );
}

/** What an editor shows for the word at a place in these lines. */
function hoverIn({ cwd, compiler }, lines) {
  const ts = createRequire(import.meta.url)(compiler);
  const [path, text] = [join(cwd, "hovers.mts"), IMPORTS + lines.join("\n")];
  writeFileSync(path, text);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => cwd,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: () => "",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
  });
  return (at, word) => {
    const info = service.getQuickInfoAtPosition(path, text.indexOf(word, text.indexOf(lines[at])));
    return {
      type: plain(ts.displayPartsToString(info.displayParts)),
      doc: ts.displayPartsToString(info.documentation),
    };
  };
}

export const CHECKS = {
  "fields, results and generic wrappers are declared briefly"(project) {
    const shown = [...FIELDS, ...RESULTS];
    const { errors, declared } = compile(project, exported([...shown, ...WRAPPERS, ...PARTS]));
    expect.soft(errors).toEqual([]);
    for (const [at, [code, type]] of shown.entries()) expect.soft(declared(at), code).toBe(type);
    for (const [at, [code, type]] of WRAPPERS.entries()) {
      expect.soft(declared(shown.length + at), code).toContain(type);
      expect.soft(declared(shown.length + at).length, code).toBeLessThan(400);
    }
    // Where it has to spell out a recursive type, the compiler writes `any` and names that are not in scope.
    expect.soft(readFileSync(join(project.cwd, "cases.d.mts"), "utf8")).not.toMatch(/\bany\b/);
    expect.soft(errorsIn(project, "cases.d.mts")).toEqual([]);
  },

  "a field's type can be written"(project) {
    const lines = [...FIELDS, ...WIDER].map(
      ([code, type], at) => `export const case${at}: ${type} = ${code};`,
    );
    const flags = versionOf(project) >= 5.5 ? ["--isolatedDeclarations"] : [];
    expect(compile(project, lines, "--skipLibCheck", ...flags).errors).toEqual([]);
  },

  "a mistake is one error, which says what is wrong"(project) {
    const lines = [...MISTAKES, ...SLIPS].map(([code]) => `${code};`);
    const { errorsOf } = compile(project, lines, "--skipLibCheck");
    for (const [at, [code, words]] of MISTAKES.entries()) {
      expect.soft(errorsOf(at), code).toEqual([expect.stringContaining(words)]);
    }
    for (const [at, [code, name]] of SLIPS.entries()) {
      const errors = errorsOf(MISTAKES.length + at);
      expect
        .soft(errors, code)
        .toEqual([expect.stringContaining("may only specify known properties")]);
      expect.soft(errors[0]?.split("\n")[0], code).toContain(name);
      expect.soft(errors[0], code).not.toMatch(/overload/i);
    }
  },

  "options and settings may be undefined under exactOptionalPropertyTypes"(project) {
    const lines = ACCEPTED.map((code) => `${code};`);
    const flags = ["--skipLibCheck", "--exactOptionalPropertyTypes"];
    expect(compile(project, lines, ...flags).errors).toEqual([]);
  },
};

/** For a compiler that has a language service to import. */
export function checkHovers(project) {
  const shown = [...FIELDS, ...RESULTS];
  const names = SETTINGS.split(" ");
  const uses = ["option(String, ", "positional(String, ", "duration('1s', ", "count("].flatMap(
    (call) =>
      names
        .filter(
          (name) => call.includes("String") || !["parse", "default", "choices"].includes(name),
        )
        .map((name) => [`${call}{ ${name}: undefined });`, name]),
  );
  const hover = hoverIn(project, [...exported(shown), ...uses.map(([line]) => line)]);
  for (const [at, [code, type]] of shown.entries()) {
    expect.soft(hover(at, "case").type, code).toBe(`const case${at}: ${type}`);
  }
  for (const [at, [line, name]] of uses.entries()) {
    expect.soft(hover(shown.length + at, `${name}:`).doc, line).toMatch(/\w+ \w+/);
  }
}
