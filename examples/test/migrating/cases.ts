// Programs made of the guide's rows, and command lines for them.
import { compile } from "@arglet/core";
import fc from "fast-check";
import { declare } from "./arglet";

const mostly = (usual, rare, weight = 6) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const oneOf = (...values) => fc.constantFrom(...values);

const TEXT = mostly(
  oneOf("a", "b.md", "src/x", "two words", "k=v", "a,b", "é"),
  oneOf(
    "",
    "",
    "-",
    "-5",
    "-x",
    "--other",
    "007",
    "true",
    "false",
    "off",
    "*.{a,b}",
    '["a"]',
    '"a"',
  ),
);
const NUMBER = mostly(oneOf("0", "8", "443", "1.5"), oneOf("-5", "1e3", "0x10", "010", "abc", ""));
const UNKNOWN = oneOf(["--other"], ["--other=a"], ["--other", "a"], ["-x"], ["--no-other"]);

function valueFor({ type, list, settings: { bare, choices } }) {
  if (choices) return mostly(oneOf(...choices), TEXT);
  if (bare || list) return mostly(TEXT, oneOf("", "true"), 5);
  return type === "number" ? NUMBER : TEXT;
}

/** `-o` as `--o`, and `--dry-run` as `--dryRun` or `--DRY-RUN`. */
function nameFor({ flags }) {
  const respelt = flags.flatMap((flag) =>
    flag.startsWith("--")
      ? [flag.replace(/\b-(\w)/g, (_, letter) => letter.toUpperCase()), flag.toUpperCase()]
      : [`-${flag}`],
  );
  return mostly(oneOf(...flags), oneOf(...respelt), 15);
}

const negated = ({ flags }) => `--no-${flags.at(-1).replace(/^-+/, "")}`;

function useOfSwitch(field) {
  const name =
    field.default === true ? mostly(oneOf(negated(field)), nameFor(field)) : nameFor(field);
  const word = oneOf("true", "false", "off", "1");
  return mostly(
    name.map((flag) => [flag]),
    fc.oneof(
      oneOf([negated(field)]),
      fc.tuple(name, word),
      fc.tuple(nameFor(field), word).map((words) => [words.join("=")]),
    ),
    3,
  );
}

function useWithValue(field, letters) {
  const value = valueFor(field);
  const more = fc.array(value, { maxLength: field.list && field.settings.arity ? 2 : 0 });
  return fc.tuple(nameFor(field), value, more, letters).chain(([name, word, others, cluster]) => {
    const isLong = name.startsWith("--");
    const flag = isLong ? name : `-${cluster}${name[1]}`;
    const attached = [`${flag}${isLong ? "=" : ""}${word}`, ...others];
    const apart = [flag, word, ...others];
    const rare = oneOf([flag], [`${flag}=${word}`], [negated(field)]);
    return mostly(oneOf(apart, apart, attached), rare, 10);
  });
}

/** The words of one use of a flag, or of one stray argument. */
function piece(flags) {
  const shorts = flags.filter((field) => field.switch && field.type !== "string");
  const letters = shorts.flatMap((field) => field.flags.filter((flag) => flag.length === 2));
  const cluster = letters.length
    ? fc.array(oneOf(...letters.map((flag) => flag[1])), { minLength: 1, maxLength: 3 })
    : oneOf([]);
  const joined = cluster.map((all) => all.join(""));
  const uses = flags.map((field) =>
    shorts.includes(field) ? useOfSwitch(field) : useWithValue(field, mostly(oneOf(""), joined)),
  );
  if (letters.length) uses.push(joined.map((all) => [`-${all}`]));
  const stray = fc.oneof(UNKNOWN, oneOf(["--"]), fc.tuple(TEXT));
  return mostly(fc.oneof(...uses), stray, 8);
}

function lineFor(program) {
  const { fields } = compile(declare(program.rows));
  const flags = fields.filter(({ kind }) => kind !== "positional");
  const operands = fields.filter(({ kind }) => kind === "positional");
  const isRequired = ({ settings }) => settings.required;
  const pieces = fc.tuple(
    fc.array(piece(flags), { maxLength: 4 }),
    fc.array(fc.tuple(TEXT), {
      minLength: operands.filter(isRequired).length,
      maxLength: operands.length + operands.filter(({ list }) => list).length,
    }),
    fc.tuple(...flags.filter(isRequired).map((field) => useWithValue(field, oneOf("")))),
  );
  const shuffled = pieces.chain((groups) => {
    const all = groups.flat();
    return fc.shuffledSubarray(all, { minLength: all.length });
  });
  return fc.tuple(shuffled, mostly(oneOf(0), oneOf(1, 2), 4)).map(([all, commandAt]) => {
    if (program.hasCommand) all.splice(commandAt, 0, ["go"]);
    return all.flat();
  });
}

/** With `hasCommand`, the rows in `inherited` are the program's, and the others belong to its command `go`. */
function arbitraryCase(library, guide) {
  const flags = guide.fields.filter(({ isOperand }) => !isOperand);
  const programs = fc
    .tuple(fc.subarray(flags, { minLength: 2, maxLength: 6 }), oneOf(...library.layouts))
    .chain(([chosen, { operands, ...layout }]) =>
      fc.subarray(layout.hasCommand ? chosen : []).map((inherited) => ({
        ...layout,
        rows: [...chosen, ...guide.fields.filter(({ key }) => operands.includes(key))],
        inherited,
      })),
    );
  const env = mostly(oneOf({}), oneOf({}, ...library.variables), 5);
  return programs.chain((program) =>
    fc.record({ program: fc.constant(program), argv: lineFor(program), env }),
  );
}

/** An endless series, which depends only on the seed. */
export function* cases(library, guide) {
  const arbitrary = arbitraryCase(library, guide);
  const { seed = 1 } = fc.readConfigureGlobal();
  for (let batch = 0; ; batch++) {
    yield* fc.sample(arbitrary, { seed: seed * 1000 + batch, numRuns: 100, unbiased: true });
  }
}
