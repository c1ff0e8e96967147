/**
 * @typedef {object} Flag
 * @property {string} key
 * @property {string} describe
 * @property {string | number | boolean} value Its default, which gives its type.
 * @property {string} [short]
 * @property {string[]} [choices]
 *
 * @typedef {{ name: string, describe: string, flags: Flag[] }} Command
 * @typedef {{ globals: Flag[], commands: Command[], lazy?: boolean }} Program
 */

/** @type {Flag[]} */
const GLOBALS = [
  { key: "verbose", short: "v", value: false, describe: "Say what is being done" },
  { key: "profile", value: "default", describe: "The account to use" },
];

/** The flags that every command has. @type {Flag[]} */
const COMMON = [
  { key: "output", short: "o", value: "out", describe: "Where to write" },
  { key: "format", value: "text", choices: ["text", "json", "yaml"], describe: "How to write" },
  { key: "retries", short: "r", value: 3, describe: "How often to try again" },
  { key: "dryRun", short: "n", value: false, describe: "Change nothing" },
];

const VERBS = "list show create update delete deploy start stop watch export".split(" ");
const NOUNS = "app job user team key zone disk image queue route".split(" ");
const SCOPES = ",-rule,-tag,-log,-role,-link,-plan,-quota,-copy,-alert".split(",");
const TOPICS = "cache region label owner branch limit timeout filter parent token log".split(" ");
/** @type {[suffix: string, value: Flag["value"]][]} */
const KINDS = [
  ["", "auto"],
  ["Check", false],
  ["Size", 10],
  ["Name", "main"],
];

export const ARGV = "deploy-app -v -o site --format json --retries 5 --dry-run".split(" ");
export const OUTPUT = "deploy-app true site json 5 true\n";

/**
 * A program in no library's words. Its commands differ in their flags, as real ones do: the engine
 * is quicker with objects that all have the same keys.
 * @param {number} commands Up to 1,000.
 * @param {number} flags Up to 15.
 * @returns {Program}
 */
export function describeProgram(commands, flags) {
  const names = SCOPES.flatMap((scope) =>
    NOUNS.flatMap((noun) => VERBS.map((verb) => `${verb}-${noun}${scope}`)),
  );
  return {
    globals: GLOBALS,
    commands: names.slice(0, commands).map((name, at) => ({
      name,
      describe: `Run the task ${name}`,
      flags: [...COMMON, ...flagsOfOne(at)].slice(0, flags),
    })),
  };
}

/**
 * @param {number} command
 * @returns {Flag[]}
 */
function flagsOfOne(command) {
  const first = command % TOPICS.length;
  return [...TOPICS.slice(first), ...TOPICS.slice(0, first)].map((topic, at) => {
    const [suffix = "", value = ""] = KINDS[(command + at) % KINDS.length] ?? [];
    return { key: topic + suffix, value, describe: `The ${topic} of task ${command}` };
  });
}
