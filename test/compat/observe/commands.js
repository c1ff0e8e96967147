import { inFolder } from "./folder.js";
import { evaluate, hiddenIn, marksOf, originsOf, show, thrown } from "./outcome.js";
import { flagsIn } from "./programs.js";

const linesOf = (text) => text.split("\n").filter(Boolean);
const rowsOf = (table) => linesOf(table).map((line) => line.split(/ {2,}/));

/** What was printed, less its layout. Help must go on naming the flags. */
function contentOf(stdout, argv) {
  if (argv.includes("--completion-query")) return linesOf(stdout);
  if (argv.includes("--print-config=json")) return show(JSON.parse(stdout));
  if (argv.includes("--print-config")) return rowsOf(stdout);
  return stdout.includes("Usage:") ? flagsIn(stdout) : stdout;
}

async function run(api, input) {
  const { program, argv, env } = input;
  const printed = { stdout: "", stderr: "" };
  const stream = (name) => ({
    write(text) {
      printed[name] += text;
    },
  });
  const events = [];
  const note = (event) => void events.push(event);
  const ran = (handler) => (config, context) => {
    const { origins, leftover, command, shared } = context;
    const given = { config: show(config), origins: originsOf(origins), marks: marksOf(origins) };
    note({ handler, command, leftover, shared, ...given });
  };
  const io = { stdout: stream("stdout"), stderr: stream("stderr"), env };
  const exitCode = await evaluate(program, { ...api, ran, note }).run(argv, io);

  const secrecy = { result: hiddenIn(printed.stdout + printed.stderr, input) };
  if (exitCode && !events.length) {
    return { run: { errors: [{ code: `exit ${exitCode}` }], detail: printed }, secrecy };
  }
  const result = { exitCode, events, stdout: contentOf(printed.stdout, argv) };
  const warnings = !exitCode && printed.stderr ? [{ code: "printed" }] : [];
  return { run: { result, warnings, detail: printed }, secrecy };
}

/** What a program's handlers and hooks were given, in order, and what it printed. */
export function observeCommands(api, input) {
  return inFolder(input, () => run(api, input).catch((error) => ({ run: thrown(error) })));
}
