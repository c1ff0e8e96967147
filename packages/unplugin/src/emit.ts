import type { Hint } from "./hints";

export const HELPER = "__arglet";

export function helperImport(core: string): string {
  return `;import { compile as ${HELPER}Compile, option as ${HELPER}Option, record as ${HELPER}Record } from "${core}";`;
}

/**
 * Added to each changed file. It makes new defaults from the author's and a hint, with core's
 * public builders, so the author's own object is evaluated once and never changed.
 *
 * A list or a record has no way to declare `undefined` as its default, so where that was the
 * default, a schema turns the empty one back.
 */
export const HELPER_SOURCE: string = `
function ${HELPER}(value, { type, many, choices, describe, keys }) {
  if (keys && value?.constructor === Object) {
    value = { ...value };
    for (const [key, hint] of keys) if (hint.type || key in value) value[key] = ${HELPER}(value[key], hint);
  } else if (type && (many === "record" || value?.constructor !== Object)) {
    const base = globalThis[type];
    const settings = { choices, default: many === "record" ? (value ?? undefined) : value };
    if (many && settings.default === undefined) {
      const absent = value;
      settings.validate = { "~standard": { validate: (all) => ({ value: Object.keys(all).length ? all : absent }) } };
    }
    value = many === "record" ? ${HELPER}Record(base, settings) : ${HELPER}Option(many ? [base] : base, settings);
  }
  if (!describe) return value;
  try {
    const [field] = ${HELPER}Compile({ value }).fields;
    if ((field?.groups[0] ?? field)?.settings.describe !== undefined) return value;
  } catch {}
  return ${HELPER}Option(value, { describe });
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
