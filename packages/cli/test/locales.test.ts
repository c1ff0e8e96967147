import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { de, es, fr, ja, locale, pt, zh } from "@arglet/cli/locales";
import { bytes, parse } from "@arglet/core";
import { afterEach, expect, test, vi } from "vitest";
import { root } from "../../../test/exec";
import { lines, program, run } from "./run";

afterEach(() => vi.unstubAllEnvs().unstubAllGlobals());

const sourceText = ["coerce/src", "core/src", "cli/src", "config/src/from-schema"]
  .flatMap((folder) =>
    readdirSync(join(root, "packages", folder), { recursive: true, withFileTypes: true }),
  )
  .filter((entry) => entry.isFile() && !entry.parentPath.endsWith("locales"))
  .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"))
  .join("")
  // An example in TSDoc has an author's phrases.
  .replace(/^ *\* .*$/gm, "");

const sizeReasons = [..."kmgtp"].map((prefix) => {
  const { issues } = parse({ size: bytes() }, [`--size=1${prefix}`]);
  return issues[0].hint.replace(/^.*?: /, "");
});

test("a reason that names units is translated too", async () => {
  expect((await run(program({ size: bytes() }, { messages: de }), "--size=512m")).stderr).toContain(
    "schreiben Sie MB für Potenzen von 1000 oder MiB für Potenzen von 1024",
  );
});

test("a language words errors and help", async () => {
  const app = program({ port: 1 }, { messages: de });
  expect((await run(app, "--port=1e999")).stderr).toBe(
    lines(
      "Fehler: --port erwartet eine Zahl",
      "  serve --port=1e999",
      '               ^^^^^ erhalten: "1e999"; außerhalb des gültigen Bereichs',
      "Hilfe erhalten Sie mit serve --help.",
    ),
  );
  expect((await run(app, "-h")).stdout).toMatch(
    /^Aufruf: serve \[Optionen\][\s\S]*--port <Zahl> +\[Standard: 1\]/,
  );
});

test("any phrase can be replaced, also by a function", async () => {
  const app = program({}, { messages: { Usage: () => "How", "Show this help": "You are here" } });
  expect((await run(app, "-h")).stdout).toMatch(/^How: serve[\s\S]*You are here/);
});

test.each(Object.entries({ es, fr, ja, pt, zh }))(
  "%s has every key, with the same blanks",
  (_name, messages) => {
    const blanks = (all) =>
      Object.entries(all).map(([key, text]) => [key, text.match(/{\w+}/g)?.sort()]);
    expect(blanks(messages)).toEqual(blanks(de));
  },
);

test("the keys are the phrases that the source uses", () => {
  const isUsed = (key) =>
    sourceText.includes(`"${key}"`) || sourceText.includes(`'${key}'`) || sizeReasons.includes(key);
  expect(Object.keys(de).filter((key) => !isUsed(key))).toEqual([]);
  const ofReaders = [...sourceText.matchAll(/new CoerceError\(([^;]*);/g)].flatMap(([, given]) =>
    [...given.matchAll(/"([^"]+)"/g)]
      .map((match) => match[1])
      .filter((text) => / [a-z]/i.test(text)),
  );
  expect([...ofReaders, ...sizeReasons].filter((phrase) => !(phrase in de))).toEqual([]);
  const said = [
    ...sourceText.matchAll(/(?:\bsay\(|\bnote\(|hint: )\s*"([^"]*[a-z]{3} ?[^"]*)"(?!,\s*\{)/g),
  ].map((match) => match[1]);
  expect(said.filter((phrase) => !(phrase in de) && !/^{\w+}$/.test(phrase))).toEqual([]);
});

test("a language is chosen by name or from the locale, and English is the rest", () => {
  expect([
    locale("ja"),
    locale("pt_BR.UTF-8"),
    locale("ZH-Hans"),
    locale("C"),
    locale("constructor"),
  ]).toEqual([ja, pt, zh, {}, {}]);
  vi.stubEnv("LANG", "fr_FR.UTF-8");
  vi.stubEnv("LANGUAGE", "");
  vi.stubEnv("LC_MESSAGES", "");
  vi.stubEnv("LC_ALL", "");
  expect(locale()).toBe(fr);
  vi.stubEnv("LC_ALL", "es_MX");
  expect(locale()).toBe(es);
});

test.each([
  [{ LANG: "de_DE.UTF-8", LANGUAGE: "en" }, {}],
  [{ LANG: "de_DE.UTF-8", LANGUAGE: "en_GB:fr" }, {}],
  [{ LANG: "de_DE.UTF-8", LANGUAGE: "it" }, {}],
  [{ LC_ALL: "de_DE.UTF-8", LANGUAGE: "it::fr_CA:es" }, fr],
  [{ LANG: "de_DE.UTF-8", LC_MESSAGES: "ja_JP" }, ja],
  [{ LANG: "de_DE.UTF-8", LC_ALL: "C", LANGUAGE: "de" }, {}],
  [{ LANG: "C.UTF-8", LANGUAGE: "de" }, {}],
  [{ LANG: "zh_TW.UTF-8" }, {}],
  [{ LANG: "zh_HK" }, {}],
  [{ LANG: "zh-Hant-CN" }, {}],
  [{ LANG: "zh-Hans-HK" }, zh],
  [{ LANG: "zh_SG.UTF-8" }, zh],
  [{ LANG: "zh_TW.UTF-8", LANGUAGE: "zh_TW:zh" }, {}],
  [{ LANG: "zh_TW.UTF-8", LANGUAGE: "zh_TW:zh_CN" }, zh],
])("the language of %j follows gettext's order, and the script", (env, messages) => {
  for (const name of ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"])
    vi.stubEnv(name, env[name] ?? "");
  expect(locale()).toEqual(messages);
});

test("a variable that Deno has not granted is not read", () => {
  const querySync = ({ variable }) => ({ state: variable === "LANG" ? "granted" : "prompt" });
  vi.stubGlobal("Deno", { permissions: { querySync } });
  vi.stubEnv("LANGUAGE", "es").stubEnv("LANG", "fr_FR");
  expect(locale()).toBe(fr);
});
