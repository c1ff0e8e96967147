import { TYPES } from "./types.js";

// The ways in which a user sets a field of field.js: by arguments, a variable or a source's value.

const kebab = (name) => name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const KEYS = ["a", "b", "a", "x.y", "Big-Key", "__proto__"];

function item({ pick, chance }, { type, kind, isLimited, allowDash }) {
  if (kind === "count") return pick(["0", "1", "2"]);
  if (allowDash && type === "string" && chance(0.4)) return pick(["-x", "--raw"]);
  const odds = type === "string" && !isLimited ? 0.4 : 0.13;
  return pick(TYPES[type][chance(odds) ? "odd" : "texts"]);
}

/** A field's whole value as one piece of text. */
export function textFor(random, field, separator = ",") {
  const isRecord = field.kind === "record";
  const one = () => (isRecord ? `${random.pick(KEYS)}=` : "") + item(random, field);
  const isMany = isRecord ? field.separator || random.chance(0.15) : field.list;
  return isMany ? random.times(1, 3, one).join(field.separator || separator) : one();
}

/** A field's value as a source would give it, as source text. */
export function valueFor(random, field) {
  const { pick, chance, times } = random;
  const one = () => pick(TYPES[field.type].values);
  if (chance(0.06)) return pick(["null", "null", "undefined", "[]", "{}", "1", "true", '""']);
  if (chance(0.3) || field.kind === "count") return JSON.stringify(textFor(random, field));
  if (field.kind === "record") return `{ ${pick(["a", "b"])}: ${one()}, c: ${one()} }`;
  return field.list ? `[${times(field.arity ? 2 : 0, 2, one).join(", ")}]` : one();
}

export function respell({ pick, chance }, name) {
  if (chance(0.75)) return kebab(name);
  const snake = kebab(name).replaceAll("-", "_");
  return pick([name, name, snake, name.toUpperCase(), kebab(name).replaceAll(".", "-")]);
}

export function variableFor(field, prefix) {
  const name = kebab(field.path).replace(/[-.]/g, "_").toUpperCase();
  return field.variable || (prefix ? prefix.replace(/_?$/, "_").toUpperCase() : "") + name;
}

/** The arguments of one use of a field. */
export function useOf(random, field, { separator, dashless }) {
  const { pick, chance, times } = random;
  const { kind, list, shorts, shortcuts, arity } = field;
  const items = (min, max) => times(min, max, () => item(random, field));
  if (kind === "positional") return items(1, list ? 3 : 1);
  if (kind === "rest") return ["--", ...items(0, 2), ...(chance(0.3) ? ["--help"] : [])];

  const dashed = (name) => (name.length === 1 && chance(0.9) ? `-${name}` : `--${name}`);
  if (shortcuts.length && chance(0.4)) return [dashed(respell(random, pick(shortcuts)))];
  const name = respell(random, pick(field.names));
  const short = shorts.length && chance(0.55) && pick(shorts);
  const flag = short ? `-${short}` : dashed(name);
  const text = textFor(random, field, separator);

  if (chance(field.isSwitch || field.clearable ? 0.3 : 0.01)) {
    const negated = `--no-${name}`;
    if (!list || chance(0.4)) return [negated];
    return chance(0.6) ? [`${negated}=${text}`] : [negated, text];
  }
  if (dashless && chance(0.6)) return [field.isSwitch && chance(0.5) ? name : `${name}=${text}`];
  if (field.isSwitch) {
    if (short && chance(0.3)) return [flag + short];
    return chance(0.7) ? [flag] : chance(0.7) ? [`${flag}=${text}`] : [flag, text];
  }
  if (chance(field.bare ? 0.5 : 0.01)) return [flag];
  if (arity) return [flag, ...items(arity[0] ?? arity, Math.min(arity[1] ?? arity, 3))];
  if (kind === "record" && chance(0.3)) return [`--${name}.${pick(KEYS)}`, item(random, field)];
  if (short && chance(0.35)) return [flag + text];
  return chance(0.55) ? [flag, text] : [`${flag}=${text}`];
}
