// Each peer, given a flat object of defaults in its own notation. A function here returns what is
// timed: the notation is prepared beforehand, as if the author had written it out.
import { parseArgs } from "node:util";
import arg from "arg";
import { Command } from "commander";
// @ts-expect-error Its declarations use `export =`, though it is an ES module.
import getopts from "getopts";
import minimist from "minimist";
import mri from "mri";
import { typeFlag } from "type-flag";
import yargsParser from "yargs-parser";

/**
 * @typedef {Record<string, string | number | boolean | string[] | number[]>} Flat
 * @typedef {(argv: string[]) => any} Parse
 */

/** @param {Flat} defaults */
function describe(defaults) {
  const options = Object.entries(defaults).map(([key, value]) => {
    const list = Array.isArray(value);
    const type = list ? typeof (value[0] ?? "") : typeof value;
    const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const read = type === "number" ? Number : type === "boolean" ? Boolean : String;
    return { key, flag, value, list, type, read };
  });
  /** @param {string} wanted */
  const keys = (wanted) => options.filter(({ type }) => type === wanted).map(({ key }) => key);
  const renamed = options.filter(({ key, flag }) => key !== flag);
  const alias = Object.fromEntries(renamed.map(({ key, flag }) => [key, flag]));
  return {
    options,
    alias,
    string: keys("string"),
    boolean: keys("boolean"),
    number: keys("number"),
  };
}

/** @type {Record<string, (defaults: Flat) => Parse>} */
const peers = {
  getopts(defaults) {
    const { alias, string, boolean } = describe(defaults);
    return (argv) => getopts(argv, { alias, string, boolean, default: defaults });
  },
  mri(defaults) {
    const { alias, string, boolean } = describe(defaults);
    // mri writes into its options, so they are copied.
    return (argv) =>
      mri(argv, {
        alias: { ...alias },
        string: [...string],
        boolean: [...boolean],
        default: defaults,
      });
  },
  minimist(defaults) {
    const { alias, string, boolean } = describe(defaults);
    return (argv) => minimist(argv, { alias, string, boolean, default: defaults });
  },
  "yargs-parser"(defaults) {
    const { options, string, boolean, number } = describe(defaults);
    const array = options.filter(({ list }) => list).map(({ key }) => key);
    return (argv) => yargsParser(argv, { string, boolean, number, array, default: defaults });
  },
  arg(defaults) {
    const { options } = describe(defaults);
    /** @type {any} */
    const spec = {};
    const names = options.map(({ key, flag, value, list, read }) => {
      const name = value === true ? `--no-${flag}` : flag.length > 1 ? `--${flag}` : `-${flag}`;
      spec[name] = list ? [read] : read;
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
  "util.parseArgs"(defaults) {
    const { options: all, number } = describe(defaults);
    /** @type {any} */
    const options = {};
    for (const { flag, value, list, type } of all) {
      options[flag] = {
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
  "type-flag"(defaults) {
    /** @type {any} */
    const schema = {};
    for (const { key, value, list, read } of describe(defaults).options) {
      if (key.length > 1) schema[key] = { type: list ? [read] : read, default: value };
      else schema[`${key}Flag`] = { type: read, alias: key, default: value };
    }
    return (argv) => typeFlag(schema, argv, { booleanNegation: true }).flags;
  },
  commander(defaults) {
    const { options } = describe(defaults);
    return (argv) => {
      const program = new Command();
      for (const { flag, value, list, type, read } of options) {
        const name = flag.length > 1 ? `--${flag}` : `-${flag}`;
        /** @type {(text: string, previous: any) => unknown} */
        const collect = (text, previous) => [...(previous === value ? [] : previous), read(text)];
        if (value === true) program.option(`--no-${flag}`);
        else if (type === "boolean") program.option(name, "", false);
        else program.option(`${name} <value>`, "", list ? collect : (text) => read(text), value);
      }
      return program.parse(argv, { from: "user" }).opts();
    };
  },
};

/**
 * The peers as contenders, with their results brought to the keys of the defaults.
 * @param {Flat} defaults
 * @param {string[]} [names]
 */
export function peersFor(defaults, names = Object.keys(peers)) {
  const { options } = describe(defaults);
  /** @param {any} result */
  const reshape = (result) =>
    Object.fromEntries(
      options.map(({ key, flag }) => {
        const nested = key.split(".").reduce((holder, part) => holder?.[part], result);
        return [key, result[key] ?? result[flag] ?? result[`${key}Flag`] ?? nested];
      }),
    );
  const chosen = Object.entries(peers).filter(([name]) => names.includes(name));
  return Object.fromEntries(
    chosen.map(([name, peer]) => [name, { parse: peer(defaults), reshape }]),
  );
}
