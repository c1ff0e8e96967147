import { readFileSync } from "node:fs";
import { compile, type Parser } from "@arglet/core";
import { sampleOptions } from "./sample";

/** A parser for the defaults in a JSON file, with the sample's variables and, if it can, its `--config`. */
export function parserForFile(path: string): Parser<unknown> {
  const defaults = readDefaults(path);
  const namesFile =
    "config" in defaults && (defaults.config === null || typeof defaults.config === "string");
  return compile(defaults, {
    ...sampleOptions,
    sources: namesFile ? sampleOptions.sources : [],
  }) as Parser<unknown>;
}

function readDefaults(path: string): object {
  try {
    const bytes = readFileSync(path);
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    const defaults: unknown = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
    if (typeof defaults === "object" && defaults && !Array.isArray(defaults)) return defaults;
    throw new Error("it must hold a JSON object");
  } catch (cause) {
    throw new Error(`cannot read ${path}: ${(cause as Error).message}`, { cause });
  }
}
