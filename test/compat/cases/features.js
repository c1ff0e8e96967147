import { PARTS, SCHEMAS, SECRET_FILES, VARIABLES } from "./parts.js";
import { seeded } from "./random.js";

const json = JSON.stringify;

/** Half the cases use the ES modules, and the others CommonJS or both. See `loadApi`. */
export const BUILDS = ["import", "import", "import", "require", "require import", "import require"];

function toml(value) {
  if (Array.isArray(value)) return `[${value.map(toml).join(", ")}]`;
  return typeof value === "object" ? `{ ${tomlLines(value).join(", ")} }` : json(value);
}
const tomlLines = (table) =>
  Object.entries(table).map(([key, one]) => `${json(key)} = ${toml(one)}`);

function yaml(value, indent = "") {
  if (value !== Object(value) || !Object.keys(value).length) return ` ${json(value)}`;
  const lead = (key) => (Array.isArray(value) ? "-" : `${/^\w+$/.test(key) ? key : json(key)}:`);
  return Object.entries(value)
    .map(([key, one]) => `\n${indent}${lead(key)}${yaml(one, `${indent}  `)}`)
    .join("");
}

const WRITERS = {
  json,
  yaml: (values) => yaml(values).trim(),
  toml: (values) => tomlLines(values).join("\n"),
};

/** A file with these values, in any format that can hold them. */
function configFile({ pick }, stem, values) {
  const format = pick(["json", "yaml", ...(json(values).includes("null") ? [] : ["toml"])]);
  return [`${stem}.${format}`, WRITERS[format](values)];
}

/** Declarations of a few parts each, with every layer that can set them. */
export function featureCases() {
  const random = seeded(20263);
  const { pick, shuffle, between, times } = random;
  const mixed = times(420, 420, () =>
    makeCase(random, shuffle(PARTS).slice(0, between(1, 3)).map(pick)),
  );
  const schemas = SCHEMAS.flatMap((part) => times(20, 20, () => makeCase(random, [part])));
  return [...mixed, ...schemas];
}

/** The files and the source text of the options, for a program with these parts. */
export function makeLayers(random, parts, wrap = (values) => values) {
  const { pick, chance } = random;
  const some = (kind, odds) =>
    Object.assign({}, ...parts.filter(() => chance(odds)).map((part) => pick(part[kind])));
  const files = { ...SECRET_FILES };
  const sources = [];
  if (chance(0.65)) {
    const [base, baseText] = chance(0.4)
      ? configFile(random, "shared/base", wrap(some("values", 0.7)))
      : [];
    const values = { ...(base && { extends: `../${base}` }), ...wrap(some("values", 0.7)) };
    const [name, text] = configFile(random, "conf/app", values);
    Object.assign(files, { [name]: text }, base && { [base]: baseText });
    const expand = pick(["true", "true", "true", '["HOST", "WORKERS", "TAG"]']);
    sources.push(`file("${name}", { extends: true, expand: ${expand} })`);
  }
  // A variable stands in one place, and a secret has either its variable or its file.
  const variables = some("env", 0.4);
  const isStored = chance(0.4);
  if (isStored) {
    const lines = Object.entries(variables).map(([name, text]) => `${name}='${text}'\n`);
    files["conf/.env"] = lines.join("");
    sources.push('envFile("conf/.env", { expand: true })');
  }
  sources.push(chance(0.3) ? 'secretFiles({ folder: "mounted" })' : "secretFiles()");
  return {
    files,
    sources: `[${sources.join(", ")}]`,
    env: { ...VARIABLES, ...(!isStored && variables) },
  };
}

export function makeArguments({ pick, chance, times, shuffle }, parts) {
  const uses = parts.flatMap(({ flags }) => times(0, 2, () => pick(flags)));
  if (chance(0.15)) uses.push(pick(pick(parts).odd));
  return shuffle(uses).flatMap((use) => use.split(" "));
}

export const declare = (parts) =>
  `{ ${parts.map(({ source }) => source).join(", ")} }`.replace(/\s+/g, " ");

function makeCase(random, parts) {
  const { files, sources, env } = makeLayers(random, parts);
  const unknown = random.chance(0.5) ? ', unknown: "error"' : "";
  return {
    build: random.pick(BUILDS),
    defaults: declare(parts),
    argv: makeArguments(random, parts),
    options: `{ envPrefix: "APP", env: ${json(env)}, sources: ${sources}${unknown} }`,
    files,
  };
}
