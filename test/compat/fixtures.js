import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";

// A suite is one file of JSON lines, `{ input, outcomes }`. It holds its own inputs, so the
// generators in cases/ may change without making an older release's fixtures stale.
const EXTENSION = ".jsonl.br";
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const releases = () =>
  readdirSync(here("releases")).map((name) => ({ name, folder: here(`releases/${name}`) }));

export const suitesIn = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => file.slice(0, -EXTENSION.length));

export function readSuite(folder, suite) {
  const lines = brotliDecompressSync(readFileSync(join(folder, suite + EXTENSION))).toString();
  return lines.split("\n").map((line) => JSON.parse(line));
}

export function writeSuite(folder, suite, cases) {
  const lines = cases.map((one) => JSON.stringify(one)).join("\n");
  writeFileSync(join(folder, suite + EXTENSION), brotliCompressSync(lines));
}

/** The outcomes of these cases on a built checkout. */
export function observe(checkout, suite, cases) {
  const output = execFileSync(process.execPath, [here("observe/main.js"), checkout, suite], {
    input: JSON.stringify(cases),
    // A zone with an offset tells local time from UTC.
    env: { TZ: "Asia/Kolkata", LANG: "C.UTF-8" },
    maxBuffer: 2 ** 28,
    stdio: "pipe",
  });
  return JSON.parse(output);
}
