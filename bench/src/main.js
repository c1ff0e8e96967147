import { cpus } from "node:os";
import arglet from "@arglet/core";
import { measureStartup } from "./startup.js";
import { measureThroughput } from "./throughput.js";
import { tenOptions } from "./workloads/ten-options.js";

/** @type {Record<string, () => void>} */
const PARTS = {
  ten: () => measureThroughput(tenOptions),
  startup: measureStartup,
};

const { only } = arglet({ only: Object.keys(PARTS) });
console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const part of only) {
  const measure = PARTS[part];
  if (!measure) throw new Error(`--only takes ${Object.keys(PARTS).join(", ")}`);
  measure();
}
