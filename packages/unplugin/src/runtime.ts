// The code that is added to each changed file.

export const APPLY = "__arglet";

/** What to put after the file's import of Arglet, and at its end. Only a file with items pays for them. */
export function runtimeFor(core: string, hasItems: boolean): { head: string; tail: string } {
  const names = ["Compile", "Option", "Record", ...(hasItems ? ["List", "Json"] : [])];
  const imports = names.map((name) => `${name.toLowerCase()} as ${APPLY}${name}`);
  return {
    head: `;import { ${imports.join(", ")} } from "${core}";`,
    tail: APPLY_HINT + (hasItems ? DECLARE_ITEMS : ""),
  };
}

/**
 * Makes new defaults from the author's and a hint, with core's builders, so the author's own object
 * is evaluated once and never changed.
 *
 * A cast can be wrong (`process.env.MODE as "a" | "b"`), so a field that core would refuse is left
 * as the author wrote it. A getter is copied as a getter, unless core would read it only once.
 */
const APPLY_HINT = `
function ${APPLY}(value, { type, many, choices, describe, item, keys, isLazy }) {
  if (isLazy && typeof value === "function") return (...given) => ${APPLY}(value(...given), { keys });
  const fieldsOf = (value) => { try { return ${APPLY}Compile({ value }).fields; } catch {} };
  if (keys && value?.constructor === Object && !(Symbol.for("arglet") in value)) {
    const group = value;
    const isDerived = (key) => { const own = fieldsOf(group)?.filter(({ keys }) => keys[1] === key); return !own?.length || own.some(({ derived }) => derived); };
    const getters = new Set();
    value = {};
    for (const key of Reflect.ownKeys(group)) {
      const { get, enumerable } = Object.getOwnPropertyDescriptor(group, key);
      if (get && isDerived(key)) getters.add(key);
      const hint = get && keys.find(([name]) => name === key)?.[1];
      function hinted() { const result = get.call(this); return result?.constructor === Object || typeof result === "function" ? ${APPLY}(result, hint) : result; }
      Object.defineProperty(value, key, { enumerable, configurable: true, ...(getters.has(key) ? { get: hint ? hinted : get } : { value: group[key], writable: true }) });
    }
    for (const [key, hint] of keys) {
      if (!getters.has(key) && (hint.type || hint.item || key in value)) value[key] = ${APPLY}(value[key], hint);
    }
  } else if (item) {
    value = ${APPLY}Container(value, many, item);
  } else if (type) {
    const declare = many === "record" ? ${APPLY}Record : ${APPLY}Option;
    const typed = declare(many === "list" ? [globalThis[type]] : globalThis[type], { choices, default: value });
    if (fieldsOf(typed)) value = typed;
  }
  const field = describe && fieldsOf(value)?.[0];
  const isDescribed = field && (field.groups[0] ?? field).settings.describe !== undefined;
  return describe && !isDescribed ? ${APPLY}Option(value, { describe }) : value;
}
`;

/**
 * Declares a list or a record of more than plain values.
 *
 * - What holds an instance or a builder, or lacks a required member, is left as it was written.
 * - The items of a plain list may hold passwords. Core prints none of those whose declaration has no
 *   settings, so it loses them.
 * - The entries that a table starts with keep the flags, variables and rules of a group's fields.
 * - A group is always there, so an optional one has a schema, which takes it out if nothing in it was
 *   given, and otherwise asks for its required members.
 */
const DECLARE_ITEMS = `
function ${APPLY}Container(value, many, item) {
  const brand = Symbol.for("arglet");
  const isData = (part) => Array.isArray(part) || part?.constructor === Object
    ? !(brand in part) && Object.values(part).every(isData)
    : Object(part) !== part || part instanceof Date || part instanceof URL;
  try {
    const isEmpty = !Object.keys(value ?? {}).length;
    if (!isEmpty && !(isData(value) && Object.keys(item).length)) return value;
    let each = ${APPLY}Item(item, {});
    if (!isEmpty && many === "list" && !item.item?.type) {
      const declare = each[brand];
      each = { ...each, [brand](field, ...rest) { declare.call(this, field, ...rest); field.settings = undefined; } };
    }
    const typed = (many === "list" ? ${APPLY}List : ${APPLY}Record)(each, { default: value, ...(many === "record" && { [Symbol.for("arglet.namedEntries")]: true }) });
    return ${APPLY}Compile({ typed }).parse([], { env: {} }).ok ? typed : value;
  } catch {
    return value;
  }
}
function ${APPLY}Item({ type, choices, many, item, keys, describe, absent }, settings, inOptional) {
  if (type) return ${APPLY}Option(globalThis[type], { describe, choices, ...settings });
  if (many) return (many === "list" ? ${APPLY}List : ${APPLY}Record)(${APPLY}Item(item, {}), { describe, ...settings });
  if (!keys) return ${APPLY}Json({ describe, ...settings });
  const isOptional = inOptional || absent;
  const members = keys.map(([key, own]) => {
    const required = !(own.absent || isOptional) || undefined;
    return [key, ${APPLY}Item(own, { required, default: own.absent === "null" ? null : undefined }, isOptional)];
  });
  const isGiven = (group, keys) => group && keys.some(([key, own]) => own.keys ? isGiven(group[key], own.keys) : (group[key] ?? null) !== null);
  const missing = (group, keys, path) => keys.flatMap(([key, own]) => {
    if (own.absent) return [];
    if (own.keys) return missing(group[key], own.keys, [...path, key]);
    return group[key] === undefined ? [{ message: "a value is required", path: [...path, key] }] : [];
  });
  const validate = (group) => {
    if (!isGiven(group, keys)) return { value: absent === "null" ? null : undefined };
    const issues = missing(group, keys, []);
    return issues.length ? { issues } : { value: group };
  };
  return ${APPLY}Option(Object.fromEntries(members), { describe, validate: absent && { "~standard": { validate } } });
}
`;
