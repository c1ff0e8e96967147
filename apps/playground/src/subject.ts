import { readFileSync } from "node:fs";
import { compile, type Options, type Parser } from "@arglet/core";
import { sample, sampleOptions } from "./sample";

/** The configuration that `trace` and `repl` try arguments on. */
export interface Subject {
  parser: Parser<unknown>;
  /** Core suggests a flag only where an unknown one is an error, as it is here. Reads no variable or file. */
  strictParser: Parser<unknown>;
}

export function sampleSubject(): Subject {
  return createSubject(sample, sampleOptions);
}

/** The defaults in a JSON file, with the sample's variables and, if they have that key, its `--config`. */
export function readSubject(path: string): Subject {
  const defaults = readDefaults(path);
  const namesFile =
    "config" in defaults && (defaults.config === null || typeof defaults.config === "string");
  return createSubject(defaults, namesFile ? sampleOptions : { ...sampleOptions, sources: [] });
}

function createSubject(defaults: object, options: Pick<Options, "envPrefix" | "sources">): Subject {
  return {
    parser: compile(defaults, options) as Parser<unknown>,
    strictParser: compile(defaults, { unknown: "error" }) as Parser<unknown>,
  };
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
