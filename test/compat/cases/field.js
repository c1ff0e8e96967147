import { PARSERS, TYPES, VALIDATORS } from "./types.js";

const KINDS = [
  ...["plain", "plain", "plain", "option", "option", "option", "option", "option"],
  ...["count", "record", "positional", "positional", "rest"],
];
const TYPE_NAMES = ["string", "string", "string", "number", "number", "boolean", "boolean"];
const HELP = [
  'describe: "What it does"',
  'placeholder: "thing"',
  'defaultText: "some"',
  'section: "More"',
  "hidden: true",
  "describe: undefined",
];

/**
 * One field: its `source`, and what the other generators need to know to set it.
 * `taken` holds what the declaration has used up: letters, names, and the lists of operands.
 */
export function makeField(random, path, taken) {
  const { pick, chance } = random;
  const claim = (name) => !taken.has(name) && taken.add(name) && name;
  let kind = pick(KINDS);
  if (kind === "rest" && !claim("<rest>")) kind = "option";
  const anyType = chance(0.15) ? pick(["bigint", "date", "url"]) : pick(TYPE_NAMES);
  const type = { count: "number", rest: "string" }[kind] ?? anyType;
  const mayList = kind === "plain" || kind === "option" || kind === "positional";
  const wantsList = mayList && chance(type === "boolean" ? 0.08 : 0.4);
  const list = kind === "rest" || (wantsList && (kind !== "positional" || !!claim("<list>")));
  const field = { path, kind, type, list, names: [path], shorts: [], shortcuts: [] };
  field.isSwitch = kind === "count" || (type === "boolean" && !list && kind !== "record");

  const { bases, values } = TYPES[type];
  const byType = bases.find((base) => /^[A-Z]/.test(base));
  let base = pick(bases);
  if (list) base = pick([`[${byType}]`, `[${byType}]`, `[${values[0]}]`, `[${values.join(", ")}]`]);
  if (list && type === "string" && chance(0.15)) base = "[]";
  if (kind === "record") base = byType;
  if (kind === "plain") return { ...field, source: base };

  const isEmpty = base === byType || base === `[${byType}]` || kind === "count" || kind === "rest";
  const settings = [
    ...valueSettings(random, field, isEmpty),
    ...(kind === "option" ? readingSettings(random, field) : []),
    ...(kind === "positional" || kind === "rest" ? [] : nameSettings(random, field, claim)),
    ...commonSettings(random, field, claim),
  ];
  return { ...field, source: write(random, kind, base, random.shuffle(settings)) };
}

function write({ chance, between }, kind, base, settings) {
  const braces = (some) => (some.length ? [`{ ${some.join(", ")} }`] : []);
  const call = (builder, first, some) => `${builder}(${[...first, ...braces(some)].join(", ")})`;
  const first = kind === "count" || kind === "rest" ? [] : [base];
  if (!chance(0.15)) return call(kind, first, settings);
  const cut = between(0, settings.length);
  return call("option", [call(kind, first, settings.slice(0, cut))], settings.slice(cut));
}

function constant({ pick, chance }, { type, list }) {
  const { values } = TYPES[type];
  return list && chance(0.6) ? `[${pick(values)}, ${pick(values)}]` : pick(values);
}

function valueSettings({ pick, chance }, field, isEmpty) {
  const { kind, type, list } = field;
  const { values, limits } = TYPES[type];
  const settings = [];
  if (kind === "count") return chance(0.5) ? [pick(["max: 2", "max: 3", "default: 1"])] : [];
  if (isEmpty && chance(0.4)) {
    const item = pick(values);
    const whole = kind === "record" ? `{ a: ${item}, z: ${item} }` : list ? `[${item}]` : item;
    settings.push(`default: ${pick([whole, whole, whole, "null", "undefined"])}`);
  }
  if (kind === "rest") return settings;
  if (type === "string" && chance(0.2)) {
    const withChoices = 'parse: (t) => t.toLowerCase(), choices: ["dev", "prod", "a b", ""]';
    settings.push(chance(0.3) ? withChoices : pick(PARSERS));
    field.isLimited = true;
  } else if (limits.length && chance(0.3)) {
    settings.push(pick(limits));
    field.isLimited = true;
  }
  if ((kind === "record" || (kind === "option" && list)) && chance(0.3)) {
    field.separator = pick([";", ",", ":", " ", "::", false]);
    settings.push(`separator: ${JSON.stringify(field.separator)}`);
  }
  return settings;
}

function readingSettings(random, field) {
  const { pick, chance } = random;
  const { type, list } = field;
  const settings = [];
  if (list && chance(0.3)) {
    field.arity = pick([1, 2, [1, 2], [0, 2], [1, Infinity], [2, 3]]);
    settings.push(`arity: ${field.arity.length ? `[${field.arity.join(", ")}]` : field.arity}`);
  }
  field.bare = chance(field.arity ? 0.35 : 0.15);
  if (field.bare) settings.push(`bare: ${constant(random, field)}`);
  else if (!field.isSwitch && chance(0.15)) {
    field.allowDash = true;
    settings.push("allowDash: true");
  }
  field.clearable = (list || (type === "string" && !field.isLimited)) && chance(0.35);
  if (field.clearable) settings.push("clearable: true");
  if (chance(0.3)) {
    const folds = list ? ["(a, b) => [...b, ...a]"] : ["(a) => a"];
    if (!list && (type === "number" || type === "string")) folds.push("(a, b) => a + b");
    const policies = list ? ['"unique"', '"unique"', '"error"'] : ['"error"'];
    settings.push(`repeat: ${pick(list && field.clearable ? policies : [...policies, ...folds])}`);
  }
  if (!field.isSwitch && chance(0.05)) settings.push(`complete: ${pick(['"file"', "() => []"])}`);
  return settings;
}

function nameSettings(random, field, claim) {
  const { pick, chance, times } = random;
  const some = (names) => times(1, 2, () => claim(pick(names))).filter(Boolean);
  const oneOrList = (names) => JSON.stringify(names.length === 1 ? names[0] : names);
  const settings = [];
  if (chance(0.45)) field.shorts = some([..."abcfopqvVé1"]);
  if (field.shorts.length) settings.push(`short: ${oneOrList(field.shorts)}`);
  const name = chance(0.1) && claim(pick(["renamed", "otherName", "r"]));
  if (name) {
    field.names = [name];
    settings.push(`name: "${name}"`);
  }
  const aliases = chance(0.2) ? some(["also", "oldName", "k", "no-more", "alt.way"]) : [];
  if (aliases.length) settings.push(`alias: ${oneOrList(aliases)}`);
  field.names.push(...aliases);
  if (field.kind !== "record" && chance(0.25)) field.shortcuts = some(["fast", "goSlow", "z", "9"]);
  const value = () => (field.kind === "count" ? pick([0, 2]) : constant(random, field));
  const shortcuts = field.shortcuts.map((flag) => `${flag}: ${value()}`);
  if (shortcuts.length) settings.push(`shortcuts: { ${shortcuts.join(", ")} }`);
  return settings;
}

function commonSettings({ pick, chance }, field, claim) {
  const settings = [];
  field.required = field.kind !== "count" && field.kind !== "rest" && chance(0.12);
  if (field.required) settings.push("required: true");
  field.variable = chance(0.2) && claim(pick(["TOKEN", "MY_VALUE", "lower"]));
  if (field.variable) settings.push(`env: "${field.variable}"`);
  else if (chance(0.04)) settings.push("env: false");
  if (chance(0.1)) settings.push("secret: true");
  if (chance(0.07)) settings.push(`deprecated: ${pick(["true", '"use another"', "false"])}`);
  if (chance(0.14)) settings.push(`validate: ${pick(VALIDATORS)}`);
  if (chance(0.15)) settings.push(pick(HELP));
  return settings;
}
