import type { Hint } from "./hints";

export const HELPER = "__arglet";

export function helperImport(core: string): string {
  return `;import { compile as ${HELPER}Compile, option as ${HELPER}Option, record as ${HELPER}Record } from "${core}";`;
}

/**
 * Added to each changed file. It makes new defaults from the author's and a hint, with core's
 * public builders, so the author's own object is evaluated once and never changed.
 *
 * A cast can be wrong (`process.env.MODE as "a" | "b"`), so a field that core would refuse is left
 * as the author wrote it.
 */
export const HELPER_SOURCE: string = `
function ${HELPER}(value, { type, many, choices, describe, keys }) {
  const fieldsOf = (value) => { try { return ${HELPER}Compile({ value }).fields; } catch {} };
  if (keys && value?.constructor === Object) {
    value = { ...value };
    for (const [key, hint] of keys) if (hint.type || key in value) value[key] = ${HELPER}(value[key], hint);
  } else if (type) {
    const declare = many === "record" ? ${HELPER}Record : ${HELPER}Option;
    const typed = declare(many === "list" ? [globalThis[type]] : globalThis[type], { choices, default: value });
    if (fieldsOf(typed)) value = typed;
  }
  const field = describe && fieldsOf(value)?.[0];
  const isDescribed = field && (field.groups[0] ?? field).settings.describe !== undefined;
  return describe && !isDescribed ? ${HELPER}Option(value, { describe }) : value;
}
`;

/** A hint as source text, or `undefined` if it has nothing to say. */
export function hintSource({ type, many, choices, describe, keys = [] }: Hint): string | undefined {
  const inner = keys.flatMap(([key, hint]) => {
    const source = hintSource(hint);
    return source ? `[${JSON.stringify(key)}, ${source}]` : [];
  });
  const literal = (value: unknown): string =>
    typeof value === "bigint" ? `${value}n` : JSON.stringify(value);
  const parts = [
    ...Object.entries({ type, many, describe }).map(
      ([name, text]) => text && `${name}: ${literal(text)}`,
    ),
    choices && `choices: [${choices.map(literal).join(", ")}]`,
    inner.length && `keys: [${inner.join(", ")}]`,
  ].filter(Boolean);
  return parts.length ? `{ ${parts.join(", ")} }` : undefined;
}
