/** JSON that does not turn `Infinity` into `null`. */
export function toJson(value: unknown, indent?: number): string {
  const keepInfinity = (_key: string, item: unknown): unknown =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item;
  return JSON.stringify(value, keepInfinity, indent);
}
