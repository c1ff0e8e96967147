import arglet, { compile } from "@arglet/core";
import { peersFor } from "../peers.js";

const defaults = {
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
};

const parser = compile(defaults);

/** @type {import("../throughput.js").Workload} */
export const tenOptions = {
  title: "Ten options, twelve arguments",
  argv: "--input lib --output=build --port 8080 --workers=4 --watch --no-cache --dry-run -v --tags=a --tags=b".split(
    " ",
  ),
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
    arglet: { parse: (argv) => arglet(defaults, argv) },
    "arglet, compiled": { parse: (argv) => parser.parse(argv).config },
    ...peersFor(defaults),
  },
};
