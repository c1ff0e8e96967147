/** A value as `debug` shows it. JSON has no form for a bigint. */
export function show(value: unknown): string {
  return JSON.stringify(value, (_key, inner) => (typeof inner === "bigint" ? `${inner}` : inner));
}
