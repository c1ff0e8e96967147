#!/usr/bin/env node
import arglet, { ArgletError } from "@arglet/core";
import { readDefaults } from "./defaults-file";
import { toJson } from "./json";
import { sample } from "./sample";
import { showTokens } from "./tokens";
import { trace } from "./trace";

function run(argv: string[]): string {
  const [command, ...words] = argv;
  if (command !== "trace" && command !== "tokens") return toJson(arglet(sample, argv), 2);

  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const subject = words.slice(end + 1);
  const { defaults } = arglet({ defaults: String }, words.slice(0, end), { unknown: "error" });
  if (command === "tokens") return showTokens(subject);
  return trace(defaults === undefined ? sample : readDefaults(defaults), subject);
}

try {
  // pnpm forwards the `--` that npm drops.
  console.log(run(process.argv.slice(process.argv[2] === "--" ? 3 : 2)));
} catch (error) {
  const issues = error instanceof ArgletError ? error.issues : [error as Error & { hint?: string }];
  for (const { message, hint } of issues)
    console.error(`error: ${message}${hint ? `\n  ${hint}` : ""}`);
  process.exitCode = 2;
}
