import { readFileSync } from "node:fs";

/** Reads the JSON object that stands in for the sample configuration. */
export function readDefaults(path: string): object {
  try {
    const bytes = readFileSync(path);
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    const defaults: unknown = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
    if (typeof defaults === "object" && defaults && !Array.isArray(defaults)) return defaults;
    throw new Error("it must hold a JSON object");
  } catch (cause) {
    throw new Error(`cannot read the defaults in ${path}: ${(cause as Error).message}`, { cause });
  }
}
