import createYargs from "yargs/yargs";
import { readWithCli } from "./arglet";
import * as shared from "./differences";
import { withEnv } from "./env";
import { evaluate } from "./guide";
import { isSwitch } from "./places";

/** The guide says that an unused switch is `false` here, and an unused list is empty. */
const UNUSED = { force: false, dryRun: false, tag: [], files: [] };

function read({ program: { rows, inherited, hasCommand, options }, argv, env }) {
  const add = (it, some) => some.reduce((it, { old }) => evaluate(`it${old}`, { it }), it);
  const flags = rows.filter((row) => !row.isOperand && !inherited.includes(row));
  const top = createYargs().locale("en").env("APP").exitProcess(false);
  if (hasCommand) top.strict();
  else if (!options?.unknown) top.strictOptions();
  top.fail((message) => {
    throw new SyntaxError(message);
  });
  let hasRun = !hasCommand;
  if (hasCommand) {
    const operands = rows.filter(({ isOperand, key }) => isOperand && key !== "words");
    const usage = ["go", ...operands.map(({ old }) => old)].join(" ");
    const build = (it) => add(it, flags).string(operands.map(({ key }) => key));
    const run = () => {
      hasRun = true;
    };
    add(top, inherited).command(usage, "", build, run).demandCommand();
  } else add(top, flags);
  try {
    const given = withEnv(env, () => top.parseSync(argv));
    if (!hasRun) return { error: "no command has run" };
    given.words = given._.slice(hasCommand ? 1 : 0);
    return { values: Object.fromEntries(rows.map(({ key }) => [key, given[key] ?? UNUSED[key]])) };
  } catch (error) {
    if (error instanceof SyntaxError) return { error: error.message };
    throw error;
  }
}

/** Stands for `-`, in a form that yargs takes for an ordinary word. */
const DASH = "(dash)";
const mapItems = (value, change) => (Array.isArray(value) ? value.map(change) : change(value));

const differences = {
  "--o a": shared.letterWithTwoDashes,
  "-oa": shared.attachedToLetter,
  "--out": shared.valueLeftOut("string"),
  "--port": shared.valueLeftOut("number"),
  "--no-out": shared.negatedValue,
  "-o a -o b": shared.repeatedValue,
  "--other a": shared.valueOfUnknownFlag,
  "-p abc": shared.notANumber,
  "--force=1": shared.otherBooleanWord,
  "--FORCE": shared.otherSpelling,
  "APP_OUT= app": shared.emptyVariable,
  "--dry-run go": { readsAs: shared.withCommandFirst, rewrite: shared.withCommandFirst },
  "go --no-force true": {
    example: { operands: [] },
    refusal: ({ field, isNegated, next, error }) =>
      isSwitch(field) &&
      isNegated &&
      /^(true|false)$/.test(next) &&
      /^Unknown arguments?: .*\b(true|false)\b/.test(error),
  },
  "--tag= a": {
    rewrite: ({ field, head, tail, replace }) => field?.list && tail === "=" && replace(head, ""),
  },
  "-o --": {
    rewrite: ({ isShort, field, word, tail, next, splice }) =>
      isShort && !tail && !isSwitch(field) && next === "--" && splice(2, `${word}=--`),
  },
  "APP_FILES=a app go b": {
    readsAs: ({ variable, program, set }) =>
      program.hasCommand && /^APP_(FILES|SOURCE)$/.test(variable) && set(undefined),
  },
  "--tag a go": shared.listBeforeCommand(
    /^Not enough non-option arguments|^no command|^Unknown argument/,
  ),
  "--verbose=3": {
    rewrite: ({ field, isNegated, isShort, head, tail, replace }) =>
      field?.kind === "count" &&
      (isNegated || tail.startsWith("=")) &&
      replace(isShort ? head : "-v"),
  },
  "-v true": {
    rewrite: ({ field, isPlain, word, next, splice }) =>
      field?.kind === "count" && isPlain && /^(true|false)$/.test(next) && splice(2, word),
  },
  "--out -": {
    readsAs: ({ word, replace }) => word === "-" && replace(DASH),
    result: (value) => mapItems(value, (item) => (item === DASH ? "-" : item)),
  },
  "--out='\"a\"'": {
    rewrite: ({ head, tail, replace }) => tail === '="a"' && replace(`${head}=a`),
  },
  "-- 8": {
    result: (value, key) => (key === "words" ? value.map(String) : value),
  },
  "go -- a": {
    rewrite: ({ word, program, splice }) => program.hasCommand && word === "--" && splice(Infinity),
  },
  "APP_OTHER=1 app": {
    refusal: ({ variable, fields, error }) =>
      !!variable &&
      !fields.some(({ env }) => env === variable) &&
      error.match(/^Unknown arguments?: (\w+)/)?.[1] === variable.slice(4).toLowerCase(),
  },
};

export const yargs = {
  name: "yargs",
  read,
  readWithArglet: readWithCli,
  layouts: [
    { operands: ["words"] },
    { operands: ["words"], options: { unknown: "ignore" } },
    { operands: ["source", "files"], hasCommand: true },
    { operands: [], hasCommand: true },
  ],
  options: { envPrefix: "APP" },
  example: { operands: ["words"] },
  variables: [
    { APP_FILES: "e" },
    { APP_SOURCE: "e" },
    { APP_OUT: "e" },
    { APP_PORT: "1" },
    { APP_FORCE: "true" },
    { APP_FORCE: "1" },
    { APP_OUT: "" },
    { APP_WORDS: "e" },
    { APP_TAG: "a,b" },
  ],
  differences,
};
