// An outcome says what one call did. It has a `result` or `errors`, and may have `warnings`.
// Its `detail` is what only the strict mode compares.

/** A value as source text, which keeps what JSON loses: `undefined`, -0, dates, classes. */
export function show(value) {
  if (typeof value === "string") return `'${JSON.stringify(value).slice(1, -1)}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "function";
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || !value || value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  const type = Object.getPrototypeOf(value)?.constructor.name ?? "NoPrototype";
  if (value instanceof Date || value instanceof URL) return `${type}(${value.toJSON()})`;
  if (value instanceof Map || value instanceof Set) return `${type}(${show([...value])})`;
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`);
  return `${type === "Object" ? "" : type}{${entries.join(", ")}}`;
}

/** These members and no others, so that a new one is no difference. */
export const members = (object, names) =>
  Object.fromEntries(names.map((name) => [name, show(object[name])]));

const originOf = (origin) => [origin?.kind, origin?.name, origin?.index].join(" ").trim();

export const originsOf = (origins) =>
  Object.entries(origins).map(([path, origin]) => `${path}: ${originOf(origin)}`);

export const issueOf = ({ code, path = "", message, hint = "", origin }) => ({
  code,
  path,
  message,
  hint,
  origin: originOf(origin),
});

export function thrown(error) {
  if (error.issues) return { errors: error.issues.map(issueOf), detail: error.name };
  return { errors: [{ code: error.name, message: error.message }], detail: show({ ...error }) };
}

export function attempt(call) {
  try {
    return call();
  } catch (error) {
    return thrown(error);
  }
}

export function evaluate(source, scope) {
  return new Function(...Object.keys(scope), `return (${source});`)(...Object.values(scope));
}

/** What origins say beside their kind, name and index. An origin may come to say more. */
export const marksOf = (origins) =>
  Object.fromEntries(
    Object.entries(origins)
      .map(([path, { key, secret, expanded }]) => [path, { key, secret, expanded }])
      .filter(([, marks]) => Object.values(marks).some(Boolean)),
  );

/** Which of a case's secrets, each `sesame` and a number, a text hides. It may come to hide more. */
export function hiddenIn(text, input) {
  const secrets = JSON.stringify(input).match(/sesame\d+/g) ?? [];
  const hidden = secrets.filter((secret) => !text.includes(secret));
  return Object.fromEntries(hidden.map((secret) => [secret, "hidden"]));
}
