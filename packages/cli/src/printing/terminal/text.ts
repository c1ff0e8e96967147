export const MASK = "***";

/** Escapes the characters that could break a line, steer a terminal or reorder text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (char) =>
    char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** An author's text as printable lines. */
export function linesOf(text: string): string[] {
  return text.replaceAll("\t", "  ").split(/\r?\n/).map(printable);
}

/** A value as help and `--print-config` show it. Text is quoted only where it would be unclear. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(showValue).join(", ")}]`;
  if (value?.constructor === Object) {
    return `{${Object.entries(value)
      .map(([key, item]) => `${showValue(key)}: ${showValue(item)}`)
      .join(", ")}}`;
  }
  if (typeof value !== "string") return String(Object(value).toJSON?.() ?? value);
  return /^[^\s,"]+$/.test(value) ? value : JSON.stringify(value);
}
