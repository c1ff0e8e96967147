// Operands: node cp.js -v a.txt b.txt folder
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import arglet, { option, positional } from "@arglet/core";

const { sources, folder, recursive, verbose } = arglet({
  sources: positional([String], { required: true }),
  folder: positional(String, { required: true }),
  recursive: option(false, { short: ["r", "R"] }),
  verbose: option(false, { short: "v" }),
});

for (const source of sources) {
  const target = join(folder, basename(source));
  cpSync(source, target, { recursive });
  if (verbose) console.log(`${source} -> ${target}`);
}
