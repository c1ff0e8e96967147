/** A value as `debug` shows it. JSON has no form for a bigint or a circular instance. */
export function show(value: unknown): string {
  try {
    return JSON.stringify(value, (_key, inner) => (typeof inner === "bigint" ? `${inner}` : inner));
  } catch {
    return `${value}`;
  }
}
