import { makeField } from "./field.js";
import { respell, textFor, useOf, valueFor, variableFor } from "./inputs.js";
import { seeded } from "./random.js";
import { MISTAKES, PASSED_THROUGH, VALIDATORS } from "./types.js";

const KEYS = ["port", "host", "tags", "dryRun", "outDir", "level", "mode", "input"];
const ODD_KEYS = [
  ...["max_size", "log-file", "baseURL", "HTTPProxy", "ipv6", "noCache", "notify", "x", "N"],
  ...["größe", "a.b", "constructor", "toString", "2fa", "_private", "help", "$ref"],
];
const STRAYS = [
  ...[
    "--nope",
    "--nope=1",
    "--prot",
    "--dry",
    "-j",
    "-jk",
    "-j-k",
    "word",
    "word",
    "-",
    "--",
    "-7",
  ],
  ...["", "a=b", "--no-nope", "---", "--=x", "—port", "--db", "--port.x=1", "--__proto__.x=1"],
];

/** Declarations, each with arguments and options. All but `argv` is source text. */
export function parseCases() {
  const random = seeded(20260);
  return Array.from({ length: 2400 }, () => makeCase(random));
}

function makeCase(random) {
  const fields = [];
  const defaults = makeGroup(random, [], fields, new Set());
  const style = {
    separator: random.chance(0.1) ? random.pick([";", ":", " ", "||"]) : undefined,
    dashless: random.chance(0.07),
  };
  const options = [
    ...readingOptions(random, style),
    ...layerOptions(random, fields, style),
    ...ruleOptions(random, fields),
  ];
  const argv = makeArguments(random, fields, style);
  return { defaults, argv, options: options.length ? `{ ${options.join(", ")} }` : "{}" };
}

function makeGroup(random, parents, fields, taken) {
  const { pick, chance, times } = random;
  const keys = new Set(times(1, parents.length ? 2 : 3, () => pick(chance(0.2) ? ODD_KEYS : KEYS)));
  const entries = [...keys].map((key) => {
    const field = makeField(random, [...parents, key].join("."), taken);
    fields.push({ ...field, keys: [...parents, key] });
    return `${/^[a-z]\w*$/i.test(key) ? key : `"${key}"`}: ${field.source}`;
  });
  if (parents.length < 2 && chance(0.18)) {
    const key = pick(["db", "webServer"]);
    const group = makeGroup(random, [...parents, key], fields, taken);
    const setting = pick(['section: "Group"', "hidden: true", `validate: ${pick(VALIDATORS)}`]);
    entries.push(`${key}: ${chance(0.3) ? `option(${group}, { ${setting} })` : group}`);
  }
  if (chance(0.07)) entries.push(`extra: ${pick(PASSED_THROUGH)}`);
  if (chance(0.02)) entries.push(`wrong: ${pick(MISTAKES)}`);
  return `{ ${entries.join(", ")} }`;
}

function makeArguments(random, fields, style) {
  const { pick, chance, times, shuffle } = random;
  const uses = fields.flatMap((field) => {
    if (!chance(field.required ? 0.92 : 0.68)) return [];
    const isOperand = field.kind === "positional" || field.kind === "rest";
    const gathers = field.list || field.clearable || ["count", "record"].includes(field.kind);
    const most = isOperand ? 1 : gathers || chance(0.3) ? 3 : 1;
    return times(1, most, () => useOf(random, field, style));
  });
  if (chance(0.16)) uses.push([pick(STRAYS), ...(chance(0.3) ? ["stray"] : [])]);
  const letters = fields.filter((field) => field.isSwitch).flatMap((field) => field.shorts);
  const last = pick(fields.flatMap((field) => field.shorts)) ?? "";
  if (letters.length && chance(0.4)) uses.push([`-${pick(letters)}${last}`, "1"]);
  return shuffle(uses)
    .sort((a, b) => (a[0] === "--") - (b[0] === "--"))
    .flat();
}

function readingOptions({ pick, chance }, { separator, dashless }) {
  return [
    separator && `arraySeparator: "${separator}"`,
    dashless && "dashless: true",
    chance(0.2) && `unknown: "${pick(["error", "ignore"])}"`,
    chance(0.08) && "stopEarly: true",
    chance(0.05) && `skipOperands: ${pick([0, 1, 2])}`,
    chance(0.03) && "debug: log",
    chance(0.1) && "onWarning: (warning) => log(warning.message)",
    chance(0.05) &&
      'messages: { required: "need {name}", "invalid-value": (d) => d.name + d.text, "got {text}": "<{text}>" }',
  ].filter(Boolean);
}

function layerOptions(random, fields, { separator }) {
  const { pick, chance, times } = random;
  const prefix = chance(0.35) ? pick(["APP", "APP", "APP_", "my", ""]) : undefined;
  const variables = () => {
    const set = fields.filter((field) => (field.variable || prefix !== undefined) && chance(0.6));
    const text = (field) => (chance(0.06) ? "" : textFor(random, field, separator));
    return Object.fromEntries(set.map((field) => [variableFor(field, prefix), text(field)]));
  };
  const layer = (name) => {
    if (chance(0.2)) return `{ name: "${name}", env: ${JSON.stringify(variables())} }`;
    const issue = `, issues: [{ message: "odd file", hint: "look", warning: ${chance(0.7)} }]`;
    const some = fields.filter(() => chance(0.65));
    return `{ name: "${name}", values: ${tree(random, some, 0)}${chance(0.05) ? issue : ""} }`;
  };
  const source = (_, at) => {
    if (chance(0.04)) return "source(() => undefined)";
    if (chance(0.1)) return `source(() => [${layer(`s${at}`)}, ${layer(`t${at}`)}])`;
    if (chance(0.1)) return `source((c) => (see([...c.supplied], c.env), ${layer(`s${at}`)}))`;
    return `source(() => (${layer(`s${at}`)}))`;
  };
  const env = JSON.stringify(variables());
  const hasSources = chance(0.3);
  return [
    prefix !== undefined && `envPrefix: "${prefix}"`,
    env !== "{}" && `env: ${env}`,
    hasSources && `sources: [${times(1, 2, source).join(", ")}]`,
    hasSources && chance(0.15) && 'ignoreKey: (path) => path.endsWith("other")',
  ].filter(Boolean);
}

function tree(random, fields, depth) {
  const entries = [...new Set(fields.map(({ keys }) => keys[depth]))].map((key) => {
    const under = fields.filter(({ keys }) => keys[depth] === key);
    const isLeaf = under[0].keys.length === depth + 1;
    const value = isLeaf ? valueFor(random, under[0]) : tree(random, under, depth + 1);
    return `"${random.chance(0.7) ? key : respell(random, key)}": ${value}`;
  });
  if (random.chance(0.1)) entries.push(`${random.pick(["other", "prot", "$schema", "extra"])}: 1`);
  return `{ ${entries.join(", ")} }`;
}

function ruleOptions({ pick, chance, shuffle }, fields) {
  const [a, b] = shuffle(fields).map(({ path }) => `"${path}"`);
  return [
    b && chance(0.07) && `exclusive: [[${a}, ${b}]]`,
    b && chance(0.07) && `anyOf: [[${a}, ${b}]]`,
    b && chance(0.07) && `requires: { ${a}: ${pick([b, `[${b}]`])} }`,
    chance(0.06) && `validate: ${pick([...VALIDATORS, '(c) => !c.port || "no port, please"'])}`,
  ].filter(Boolean);
}
