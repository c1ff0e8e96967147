import type { Hint, Item } from "./runtime/hint";

/** A hint as source text, or `undefined` if it has nothing to say. */
export function hintSource(hint: Hint): string | undefined {
  const { type, container, choices, describe, item, isLazy, keys = [] } = hint;
  const inner = keys.flatMap(([key, own]) => {
    const source = hintSource(own);
    return source ? `[${literal(key)}, ${source}]` : [];
  });
  return objectSource({
    ...literals({ type, container, choices, describe }),
    item: item && itemSource(item),
    keys: inner.length ? `[${inner.join(", ")}]` : undefined,
    isLazy: isLazy && inner.length ? "true" : undefined,
  });
}

function itemSource({ item, keys, ...plain }: Item): string {
  const members = keys?.map(([key, own]) => `[${literal(key)}, ${itemSource(own)}]`);
  const parts = { item: item && itemSource(item), keys: members && `[${members.join(", ")}]` };
  return objectSource({ ...literals(plain), ...parts }) ?? "{}";
}

/** Gives `undefined` if it has nothing to say. */
function objectSource(members: Record<string, string | undefined>): string | undefined {
  const parts = Object.entries(members).flatMap(([key, text]) => (text ? `${key}: ${text}` : []));
  return parts.length ? `{ ${parts.join(", ")} }` : undefined;
}

function literals(members: object): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.entries(members).map(([key, value]) => [key, value && literal(value)]),
  );
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  return typeof value === "bigint" ? `${value}n` : JSON.stringify(value);
}
