import { follow, type Keywords, type Location } from "./flatten";

export function isSecret({ writeOnly, format }: Keywords): boolean {
  return writeOnly === true || format === "password";
}

/** A `json()` field is printed whole, so a secret anywhere in it makes all of it one. */
export function holdsSecret(description: unknown, location: Location): boolean {
  const parts = new Set([description]);
  for (const part of parts) {
    if (typeof part !== "object" || !part) continue;
    const { $ref } = part as Keywords;
    if (isSecret(part)) return true;
    if (typeof $ref === "string") parts.add(follow($ref, location));
    for (const inner of Object.values(part)) parts.add(inner);
  }
  return false;
}
