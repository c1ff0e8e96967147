// One program, declared two ways. Builders are called inside the timed part, as in a program.
import arglet, { compile, option } from "@arglet/core";
import mini from "@arglet/mini";
import { peersFor } from "../peers.js";

const plain = () => ({
  input: "src",
  output: "dist",
  host: "localhost",
  port: 3000,
  workers: 1,
  watch: false,
  cache: true,
  dryRun: false,
  v: false,
  tags: ["latest"],
});

const described = () => ({
  input: option("src", { short: "i", describe: "Folder to read" }),
  output: option("dist", { short: "o", describe: "Folder to write" }),
  host: option("localhost", { choices: ["localhost", "0.0.0.0"], describe: "Address to bind" }),
  port: option(3000, { short: "p", describe: "Port to listen on" }),
  workers: option(1, { describe: "Number of workers" }),
  watch: option(false, { short: "w", describe: "Rebuild on changes" }),
  cache: option(true, { describe: "Reuse earlier results" }),
  dryRun: option(false, { describe: "Write nothing" }),
  v: option(false, { describe: "Say more" }),
  tags: option(["latest"], { describe: "Tags to publish" }),
});

/**
 * @param {string} title
 * @param {() => object} declare
 * @param {import("../peers.js").Shorts} shorts
 * @param {string} start The flags that can be short.
 * @returns {import("../throughput.js").Workload}
 */
function workload(title, declare, shorts, start) {
  const parser = compile(declare());
  return {
    title,
    argv: `${start} --workers=4 --no-cache --dry-run -v --tags=a --tags=b`.split(" "),
    expected: {
      input: "lib",
      output: "build",
      host: "localhost",
      port: 8080,
      workers: 4,
      watch: true,
      cache: false,
      dryRun: true,
      v: true,
      tags: ["a", "b"],
    },
    contenders: {
      arglet: { parse: (argv) => arglet(declare(), argv) },
      "arglet, compiled": { parse: (argv) => parser.parse(argv).config },
      ...(declare === plain && { "arglet, mini": { parse: (argv) => mini(plain(), argv) } }),
      ...peersFor(plain(), shorts),
    },
  };
}

export const tenOptions = () =>
  workload("Ten plain options", plain, {}, "--input lib --output=build --port 8080 --watch");

export const allDescribed = () =>
  workload(
    "Ten described options, four short, one with choices",
    described,
    { input: "i", output: "o", port: "p", watch: "w" },
    "-i lib --output=build -p 8080 -w",
  );
