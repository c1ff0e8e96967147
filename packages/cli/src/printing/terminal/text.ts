import { printable } from "@arglet/core/internal";
import { isPlainObject } from "@arglet/path";

/** An author's text as printable lines. */
export function linesOf(text: string): string[] {
  return text.replaceAll("\t", "  ").split(/\r?\n/).map(printable);
}

/** A value as help and `--print-config` show it. Text is quoted only where it would be unclear. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(showValue).join(", ")}]`;
  if (isPlainObject(value)) {
    return `{${Object.entries(value)
      .map(([key, item]) => `${showValue(key)}: ${showValue(item)}`)
      .join(", ")}}`;
  }
  if (typeof value !== "string") return String(Object(value).toJSON?.() ?? value);
  return /^[^\s,"]+$/.test(value) ? value : JSON.stringify(value);
}
