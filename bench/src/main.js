import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import arglet, { option } from "@arglet/core";
import { measureScaling } from "./scaling.js";
import { measureSize } from "./size.js";
import { measureStartup } from "./startup.js";
import { measureThroughput } from "./throughput.js";
import { getoptsOwn } from "./workloads/getopts-own.js";
import { nested } from "./workloads/nested.js";
import { tenOptions } from "./workloads/ten-options.js";
import { tokens } from "./workloads/tokens.js";

/** @type {Record<string, () => void>} */
const PARTS = {
  ten: () => measureThroughput(tenOptions),
  nested: () => measureThroughput(nested),
  getopts: () => measureThroughput(getoptsOwn),
  tokens: () => measureThroughput(tokens),
  size: measureSize,
  scaling: measureScaling,
  startup: measureStartup,
};

const { only } = arglet(
  { only: option(Object.keys(PARTS), { choices: Object.keys(PARTS) }) },
  { unknown: "error" },
);

if (only.length === 1) PARTS[only[0] ?? ""]?.();
else {
  console.log(
    `Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`,
  );
  // Each part has a process to itself, so that what the engine learnt from one does not slow the next.
  for (const part of only) {
    execFileSync(
      process.execPath,
      ["--expose-gc", fileURLToPath(import.meta.url), `--only=${part}`],
      { stdio: "inherit" },
    );
  }
}
