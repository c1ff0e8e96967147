import { Command, CommanderError, Option } from "commander";
import { readWithCli } from "./arglet";
import {
  emptyVariable,
  isInherited,
  listBeforeCommand,
  notANumber,
  otherSpelling,
  valueAt,
  withCommandFirst,
  wordAfterSwitch,
} from "./differences";
import { withEnv } from "./env";
import { evaluate } from "./guide";
import { isSwitch, looksLikeFlag, takesValue } from "./places";

const scope = { Option, collect: (item, list) => [...list, item], increase: (_, n) => n + 1 };

/** The guide says that an unused switch is `false` here, and an unused list is empty. */
const UNUSED = { force: false, dryRun: false, tag: [], files: [] };

function read({ program: { rows, inherited, hasCommand }, argv, env }) {
  const top = new Command("app").exitOverride().configureOutput({ writeErr() {} });
  const own = hasCommand ? top.command("go") : top;
  own.action(() => {});
  for (const row of rows)
    evaluate(`it${row.old}`, { ...scope, it: inherited.includes(row) ? top : own });
  try {
    withEnv(env, () => top.parse(argv, { from: "user" }));
  } catch (error) {
    if (error instanceof CommanderError) return { error: error.message };
    throw error;
  }
  const given = own.optsWithGlobals();
  own.registeredArguments.forEach((operand, at) => {
    given[operand.name()] = own.processedArgs[at];
  });
  return { values: Object.fromEntries(rows.map(({ key }) => [key, given[key] ?? UNUSED[key]])) };
}

const isUnknown = (error, word) => error.startsWith(`error: unknown option '${word}'`);

/** Stands for an item that Arglet does not add. */
const NO_ITEM = "(none)";

const differences = {
  "-o -f": {
    cure: ({ isPlain, field, next }) =>
      isPlain && takesValue(field) && !field.settings.bare && looksLikeFlag(next) && field.path,
  },
  "-o=a": {
    rewrite: ({ isShort, field, head, tail, replace }) =>
      isShort && takesValue(field) && /^=(?!=)/.test(tail) && replace(`${head}=${tail}`),
  },
  "--host true": {
    cure: (place) =>
      place.field?.path === "host" && /^(true|false)$/.test(valueAt(place)) && "host",
  },
  '-I ""': {
    result: (value, key) => (key === "include" ? value.filter((item) => item !== "") : value),
  },
  "--tag=": {
    readsAs: ({ field, head, tail, replace }) =>
      field?.path === "tag" && tail === "=" && replace(`${head}=${NO_ITEM}`),
    result: (value, key) => (key === "tag" ? value.filter((item) => item !== NO_ITEM) : value),
  },
  "-p abc": notANumber,
  "KEY= app": emptyVariable,
  "go --tag a -f b": {
    // commander takes the program's flags out of the line before the command reads it.
    rewrite({ field, at, argv, env, program, isPlain }) {
      if (!isInherited(field, program)) return;
      const start = argv.indexOf("go");
      const end = at + (isPlain && takesValue(field) ? 2 : 1);
      if (at <= start + 1 || start < 0) return;
      return {
        env,
        argv: [
          ...argv.slice(0, start + 1),
          ...argv.slice(at, end),
          ...argv.slice(start + 1, at),
          ...argv.slice(end),
        ],
      };
    },
  },
  "-- go a": {
    rewrite: ({ word, next, splice }) => word === "--" && next === "go" && splice(2, "go", "--"),
  },
  "--dryRun": otherSpelling,
  "--no-force": {
    refusal: ({ field, isNegated, word, error }) =>
      !!field && !!isNegated !== (field.default === true) && isUnknown(error, word),
  },
  "--force=false": {
    refusal: ({ field, tail, word, isShort, error }) =>
      isSwitch(field) && tail.startsWith("=") && isUnknown(error, isShort ? `-${tail}` : word),
  },
  "--force off": wordAfterSwitch(/too many arguments/),
  "--force false go": {
    refusal: ({ field, tail, next, error }) =>
      isSwitch(field) &&
      !tail &&
      /^(true|false)$/.test(next) &&
      error.startsWith(`error: unknown command '${next}'`),
  },
  "-o a go": { readsAs: withCommandFirst },
  "--tag a go": listBeforeCommand(/outputHelp|unknown (option|command)/),
  "go -vf": {
    readsAs({ isShort, head, tail, fields, program, replace }) {
      const letters = isShort ? [...head.slice(1)].map((letter) => `-${letter}`) : [];
      const owners = letters.map((flag) =>
        isInherited(
          fields.find(({ flags }) => flags.includes(flag)),
          program,
        ),
      );
      return new Set(owners).size > 1 && replace(...letters.slice(0, -1), letters.at(-1) + tail);
    },
  },
};

export const commander = {
  name: "commander",
  read,
  readWithArglet: readWithCli,
  layouts: [["source", "files"], ["files"], ["source"], []].flatMap((operands) => [
    { operands },
    { operands, hasCommand: true },
  ]),
  example: { operands: ["files"] },
  variables: [{ KEY: "k" }, { KEY: "" }],
  differences,
};
