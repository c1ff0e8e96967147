import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { printTable } from "./measure.js";

/** What a program imports, and the most that it may come to. */
export const BUNDLES = [
  { name: "`tokenize`", source: 'export { tokenize } from "@arglet/tokenizer"', most: 1000 },
  { name: "mini", source: 'export { default } from "@arglet/mini"', most: 4000 },
  { name: "`arglet`", source: 'export { default } from "@arglet/core"', most: 18_000 },
  {
    name: "`arglet` and `option`",
    source: 'export { arglet, option } from "@arglet/core"',
    most: 24_000,
  },
  { name: "all of core", source: 'export * from "@arglet/core"', most: 37_000 },
];

/** @param {string} contents */
export function bundle(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const [output] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const code = output?.text ?? "";
  return { code, gzipped: gzipSync(code, { level: 9 }).length };
}

export function measureSize() {
  const rows = BUNDLES.map(({ name, source }) => [name, String(bundle(source).gzipped)]);
  printTable("Bundled, minified and gzipped", ["Import", "Bytes"], rows);
}
