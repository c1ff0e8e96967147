import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import arglet, { option } from "@arglet/core";
import { measureCommands } from "./commands/measure.js";
import { findNode } from "./nodes.js";
import { measureScaling } from "./scaling.js";
import { measureSize } from "./size.js";
import { measureStartup } from "./startup.js";
import { measureThroughput } from "./throughput.js";
import { measureWithFile } from "./with-file.js";
import { allDescribed, tenOptions } from "./workloads/ten-options.js";
import { tokens } from "./workloads/tokens.js";

/** @type {Record<string, () => void>} */
const PARTS = {
  ten: () => measureThroughput(tenOptions()),
  described: () => measureThroughput(allDescribed()),
  tokens: () => measureThroughput(tokens),
  size: measureSize,
  scaling: measureScaling,
  startup: measureStartup,
  files: measureWithFile,
  commands: () => measureCommands(12, 8),
  "many-commands": () => measureCommands(100, 15),
  "lazy-commands": () => measureCommands(1000, 15, { lazy: true }),
};

const { only, node } = arglet(
  {
    only: option(Object.keys(PARTS), { choices: Object.keys(PARTS) }),
    node: option([String], { describe: "oldest, newest or a version, in place of this Node" }),
  },
  { unknown: "error" },
);

if (only.length === 1 && !node.length) PARTS[only[0] ?? ""]?.();
else {
  for (const program of node.length ? node.map(findNode) : [process.execPath]) {
    const version = execFileSync(program, ["--version"], { encoding: "utf8" }).trim();
    console.log(
      `\n## Node ${version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`,
    );
    // Each part has a process to itself, so that what the engine learnt from one does not slow the next.
    for (const part of only) {
      execFileSync(program, ["--expose-gc", fileURLToPath(import.meta.url), `--only=${part}`], {
        stdio: "inherit",
      });
    }
  }
}
