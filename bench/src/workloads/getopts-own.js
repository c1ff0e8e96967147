import arglet, { loose, rest } from "@arglet/core";
// @ts-expect-error Its declarations use `export =`, though it is an ES module.
import getopts from "getopts";
import yargsParser from "yargs-parser";

/** @param {any} result */
const reshape = ({ turbo, kill, x, w, _ }) => ({ turbo, kill, x, w, _ });

/** @type {import("../throughput.js").Workload} */
export const getoptsOwn = {
  // mri and minimist misread `-xw1000`, so they cannot do this job.
  title: "getopts' own line, where the peers get no declaration",
  argv: ["--turbo", "--no-kill", "-xw1000", "--", "alpha", "beta"],
  expected: { turbo: true, kill: false, x: true, w: 1000, _: ["alpha", "beta"] },
  contenders: {
    arglet: {
      parse: (argv) => arglet({ turbo: false, kill: true, x: false, w: 0, _: rest() }, argv),
    },
    "arglet, loose": { parse: loose, reshape: ({ flags, rest: _ }) => ({ ...flags, _ }) },
    getopts: { parse: getopts, reshape },
    "yargs-parser": { parse: yargsParser, reshape },
  },
};
