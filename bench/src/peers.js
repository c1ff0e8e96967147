// Each peer, given a flat object of defaults in its own notation. A function here returns what is
// timed: the notation is prepared beforehand, as if the author had written it out.
import { parseArgs } from "node:util";
import arg from "arg";
import { cac } from "cac";
import { parseArgs as cittyArgs } from "citty";
import { Command } from "commander";
// @ts-expect-error Its declarations use `export =`, though it is an ES module.
import getopts from "getopts";
import minimist from "minimist";
import mri from "mri";
import { typeFlag } from "type-flag";
import yargsParser from "yargs-parser";

/**
 * @typedef {Record<string, string | number | boolean | string[] | number[]>} Flat
 * @typedef {Record<string, string>} Shorts The letter of each key that has one.
 * @typedef {(argv: string[]) => any} Parse
 */

/**
 * @param {Flat} defaults
 * @param {Shorts} shorts
 */
function describe(defaults, shorts) {
  const options = Object.entries(defaults).map(([key, value]) => {
    const list = Array.isArray(value);
    const type = list ? typeof (value[0] ?? "") : typeof value;
    const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const read = type === "number" ? Number : type === "boolean" ? Boolean : String;
    return { key, flag, short: shorts[key], value, list, type, read };
  });
  /** @param {string} wanted */
  const keys = (wanted) => options.filter(({ type }) => type === wanted).map(({ key }) => key);
  const renamed = options.filter(({ key, flag }) => key !== flag);
  const alias = { ...Object.fromEntries(renamed.map(({ key, flag }) => [key, flag])), ...shorts };
  return {
    options,
    alias,
    string: keys("string"),
    boolean: keys("boolean"),
    number: keys("number"),
  };
}

/** @type {Record<string, (defaults: Flat, shorts: Shorts) => Parse>} */
const peers = {
  getopts(defaults, shorts) {
    const { alias, string, boolean } = describe(defaults, shorts);
    return (argv) => getopts(argv, { alias, string, boolean, default: defaults });
  },
  mri(defaults, shorts) {
    const { alias, string, boolean } = describe(defaults, shorts);
    // mri writes into its options, so they are copied.
    return (argv) =>
      mri(argv, {
        alias: { ...alias },
        string: [...string],
        boolean: [...boolean],
        default: defaults,
      });
  },
  minimist(defaults, shorts) {
    const { alias, string, boolean } = describe(defaults, shorts);
    return (argv) => minimist(argv, { alias, string, boolean, default: defaults });
  },
  "yargs-parser"(defaults, shorts) {
    const { options, string, boolean, number } = describe(defaults, shorts);
    const array = options.filter(({ list }) => list).map(({ key }) => key);
    return (argv) =>
      yargsParser(argv, { alias: shorts, string, boolean, number, array, default: defaults });
  },
  arg(defaults, shorts) {
    const { options } = describe(defaults, shorts);
    /** @type {any} */
    const spec = {};
    const names = options.map(({ key, flag, short, value, list, read }) => {
      const name = value === true ? `--no-${flag}` : flag.length > 1 ? `--${flag}` : `-${flag}`;
      spec[name] = list ? [read] : read;
      if (short) spec[`-${short}`] = name;
      return { key, name, value };
    });
    // arg has no defaults and no negation, so its user adds them.
    return (argv) => {
      const given = arg(spec, { argv });
      const config = { ...defaults };
      for (const { key, name, value } of names) {
        if (given[name] !== undefined) config[key] = value === true ? false : given[name];
      }
      return config;
    };
  },
  "util.parseArgs"(defaults, shorts) {
    const { options: all, number } = describe(defaults, shorts);
    /** @type {any} */
    const options = {};
    for (const { flag, short, value, list, type } of all) {
      options[flag] = {
        ...(short && { short }),
        type: type === "boolean" ? type : "string",
        multiple: list,
        default: type === "number" ? (list ? [] : String(value)) : value,
      };
    }
    // It reads no numbers, so its user does.
    return (args) => {
      /** @type {any} */
      const { values } = parseArgs({ args, options, allowNegative: true });
      for (const key of number) {
        values[key] = Array.isArray(values[key]) ? values[key].map(Number) : Number(values[key]);
      }
      return values;
    };
  },
  "type-flag"(defaults, shorts) {
    /** @type {any} */
    const schema = {};
    for (const { key, short, value, list, read } of describe(defaults, shorts).options) {
      if (key.length > 1)
        schema[key] = { type: list ? [read] : read, alias: short, default: value };
      else schema[`${key}Flag`] = { type: read, alias: key, default: value };
    }
    return (argv) => typeFlag(schema, argv, { booleanNegation: true }).flags;
  },
  commander(defaults, shorts) {
    const { options } = describe(defaults, shorts);
    return (argv) => {
      const program = new Command();
      for (const { flag, short, value, list, type, read } of options) {
        const name = (short ? `-${short}, ` : "") + (flag.length > 1 ? `--${flag}` : `-${flag}`);
        /** @type {(text: string, previous: any) => unknown} */
        const collect = (text, previous) => [...(previous === value ? [] : previous), read(text)];
        if (value === true) program.option(`--no-${flag}`);
        else if (type === "boolean") program.option(name, "", false);
        else program.option(`${name} <value>`, "", list ? collect : (text) => read(text), value);
      }
      return program.parse(argv, { from: "user" }).opts();
    };
  },
  cac(defaults, shorts) {
    const options = describe(defaults, shorts).options.map(({ flag, short, value, type }) => {
      const long = value === true ? `--no-${flag}` : flag.length > 1 ? `--${flag}` : `-${flag}`;
      const name = (short ? `-${short}, ` : "") + long + (type === "boolean" ? "" : " <value>");
      return { name, value };
    });
    return (argv) => {
      const program = cac();
      for (const { name, value } of options) program.option(name, "", { default: value });
      return program.parse(["node", "script", ...argv]).options;
    };
  },
  citty(defaults, shorts) {
    const { options, number } = describe(defaults, shorts);
    /** @type {any} */
    const args = {};
    for (const { flag, short, value, type } of options) {
      const isSwitch = type === "boolean";
      args[flag] = {
        type: isSwitch ? type : "string",
        alias: short,
        default: isSwitch ? value : `${value}`,
      };
    }
    // It reads no numbers, and keeps only the last use of a flag, so its user makes up for both.
    const lists = options.filter(({ list }) => list);
    return (argv) => {
      /** @type {any} */
      const values = { ...cittyArgs(argv, args) };
      for (const key of number) values[key] = Number(values[key]);
      for (const { key, flag } of lists) {
        const start = `--${flag}=`;
        values[key] = argv
          .filter((word) => word.startsWith(start))
          .map((word) => word.slice(start.length));
      }
      return values;
    };
  },
};

/**
 * The peers as contenders, with their results brought to the keys of the defaults.
 * @param {Flat} defaults
 * @param {Shorts} shorts
 */
export function peersFor(defaults, shorts) {
  const { options } = describe(defaults, shorts);
  /** @param {any} result */
  const reshape = (result) =>
    Object.fromEntries(
      options.map(({ key, flag }) => [key, result[key] ?? result[flag] ?? result[`${key}Flag`]]),
    );
  return Object.fromEntries(
    Object.entries(peers).map(([name, peer]) => [name, { parse: peer(defaults, shorts), reshape }]),
  );
}
