import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { file } from "@arglet/config";
import { count, list, option, parse, positional } from "@arglet/core";
import { median, printTable } from "./measure.js";

/**
 * @template T
 * @param {number} length
 * @param {(at: number) => T} make
 */
const times = (length, make) => Array.from({ length }, (_, at) => make(at));

/** @typedef {[defaults: object, argv: string[], options?: import("@arglet/core").Options]} Input */

const SERVERS = { servers: list({ host: "", port: 80, tags: [String] }) };

/** @param {number} size */
const servers = (size) => times(size, (at) => ({ host: `host${at}`, port: at, tags: ["a", "b"] }));

/** @param {object} data */
function savedFile(data) {
  const folder = mkdtempSync(join(tmpdir(), "arglet-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "app.json"), JSON.stringify(data));
  return file(join(folder, "app.json"));
}

/** @type {[string, number, (size: number) => Input][]} */
const CASES = [
  ["arguments", 100_000, (size) => [{ ids: [Number] }, times(size, (at) => `--ids=${at}`)]],
  [
    "operands",
    100_000,
    (size) => [{ files: positional([String]) }, times(size, (at) => `file${at}`)],
  ],
  [
    "operands, each validated",
    10_000,
    (size) => [
      { files: positional(list(option(String, { validate: (name) => name !== "" }))) },
      times(size, (at) => `file${at}`),
    ],
  ],
  ["cluster letters", 100_000, (size) => [{ v: count() }, [`-${"v".repeat(size)}`]]],
  ["list items", 100_000, (size) => [{ ids: [Number] }, [`--ids=${times(size, String)}`]]],
  [
    "fields, each given",
    10_000,
    (size) => [
      Object.fromEntries(times(size, (at) => [`myField${at}`, 0])),
      times(size, (at) => `--my-field${at}=1`),
    ],
  ],
  [
    "objects in a flag",
    10_000,
    (size) => [SERVERS, [`--servers=${JSON.stringify(servers(size))}`]],
  ],
  [
    "objects in a file",
    10_000,
    (size) => [SERVERS, [], { sources: [savedFile({ servers: servers(size) })] }],
  ],
];

/**
 * The milliseconds of a parse, and the bytes that its result holds on to.
 * @param {Input} input
 * @param {number} repeats Smaller inputs are parsed more often, so that both sizes do the same work.
 */
function measure([defaults, argv, options], repeats) {
  const samples = times(15, () => {
    globalThis.gc?.();
    const [heap, start] = [process.memoryUsage().heapUsed, performance.now()];
    const results = times(repeats, () => parse(defaults, argv, options));
    const time = performance.now() - start;
    globalThis.gc?.();
    const bytes = process.memoryUsage().heapUsed - heap;
    if (!results.every(({ ok }) => ok)) throw new Error("the parse failed");
    return { time: time / repeats, bytes: bytes / repeats };
  });
  return {
    time: median(samples.map(({ time }) => time)),
    bytes: median(samples.map(({ bytes }) => bytes)),
  };
}

export function measureScaling() {
  if (!globalThis.gc) throw new Error("run node with --expose-gc");
  const rows = CASES.map(([name, size, make]) => {
    const [small, large] = [measure(make(size / 10), 10), measure(make(size), 1)];
    const growth = [large.time / small.time, large.bytes / small.bytes].map(
      (ratio) => `${ratio.toFixed(1)}×`,
    );
    return [`${size.toLocaleString("en")} ${name}`, large.time.toFixed(1), ...growth];
  });
  printTable("Against a tenth of the input", ["Input", "ms", "Time", "Memory"], rows);
}
