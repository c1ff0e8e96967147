import { type CommandSettings, command } from "@arglet/cli";
import { option, rest, userArguments } from "@arglet/core";
import { quote } from "@arglet/tokenizer";
import { version } from "../package.json";
import { toJson } from "./json";
import { repl } from "./repl";
import { sample, sampleLine, sampleOptions } from "./sample";
import { detectScreen } from "./screen";
import { readSubject, sampleSubject } from "./subject";
import { escapeControls, paragraph } from "./table";
import { showTokens } from "./tokens";
import { trace } from "./trace";

const defaults = option(String, {
  describe: "A JSON file of defaults, in place of the sample",
  placeholder: "file",
  complete: "file",
  parse: readSubject,
});
const args = rest({ describe: "The arguments to look at" });

const NAME = "arglet-playground";
const SAMPLE_NOTE = `This is a sample line. To trace your own, write it after "trace --".\n${NAME} trace -- ${quote(sampleLine)}`;
const HINT = `Run "${NAME} trace" to see how arguments are read, or "${NAME} repl" to try your own.`;

const app = command({
  name: NAME,
  version,
  describe:
    "Merge flags, PLAYGROUND_* variables and a config file into a sample configuration, and print it as JSON.",
  examples: [
    "arglet-playground --input=lib --watch --server.port=8080",
    "arglet-playground trace -- --no-cache --ids 1,2",
  ],
});

const print: CommandSettings<typeof sample> = {
  describe: "Print the merged configuration",
  config: sample,
  ...sampleOptions,
  unknown: "ignore",
  run(config, { leftover, stdout, stderr }) {
    if (leftover.length) stderr.write(`warning: ignored ${escapeControls(quote(leftover))}\n`);
    stdout.write(`${toJson(config, 2)}\n`);
  },
};

// The sample is a default command's, so that the other commands do not inherit its flags.
app.command("print", { ...print, default: true });

const messages = { "unknown-flag": "unknown flag {name}: the arguments to look at go after --" };

app.command("trace", {
  describe: "Follow each argument through tokenizer, path, coerce and core",
  config: { defaults, args },
  messages,
  run({ defaults, args }, { stdout, env }) {
    const screen = detectScreen(stdout, env);
    // `trace --` asks about an empty line, and the sample line would not fit other defaults.
    const isBare = !args.length && !defaults && userArguments().at(-1) !== "--";
    if (isBare) stdout.write(`${paragraph(SAMPLE_NOTE, screen)}\n\n`);
    stdout.write(`${trace(defaults ?? sampleSubject(), isBare ? sampleLine : args, screen)}\n`);
  },
});

app.command("tokens", {
  describe: "Show what the tokenizer alone sees",
  config: { args },
  messages,
  run: ({ args }, { stdout, env }) =>
    stdout.write(`${showTokens(args, detectScreen(stdout, env))}\n`),
});

app.command("repl", {
  describe: "Show what each line changes, as it is typed",
  config: { defaults },
  run: (config) => repl(config.defaults ?? sampleSubject()),
});

/** Beside commands, the `no` of `--watch no` is an operand. With none, it is the flag's value, as in `trace`. */
const flagsOnly = command({ name: NAME, ...print });

export async function runPlayground(argv: readonly string[]): Promise<void> {
  const asksAboutProgram = argv.some((word) => /^(-h$|--help|--version|--completion)/.test(word));
  if (asksAboutProgram) await app.run(argv);
  else if (argv[0] === "print") await flagsOnly.run(argv.slice(1));
  else if (argv[0]?.startsWith("-")) await flagsOnly.run(argv);
  else await app.run(argv);

  const { stdout, stderr, env } = process;
  if (!argv.length && stdout.isTTY && stderr.isTTY)
    stderr.write(`\n${paragraph(HINT, detectScreen(stderr, env))}\n`);
}
