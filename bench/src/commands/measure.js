import { rowsAgainst, timeFreshProcesses } from "../fresh-process.js";
import { printTable } from "../measure.js";
import { ARGV, describeProgram, OUTPUT } from "./program.js";
import { WRITERS } from "./writers.js";

/**
 * Times a whole program: the import, its declarations, the parse and a handler that prints.
 * @param {number} commands
 * @param {number} flags How many each command has, beside the global ones.
 */
export function measureCommands(commands, flags) {
  const program = describeProgram(commands, flags);
  const sources = Object.entries(WRITERS).map(([name, write]) => [name, write(program)]);
  const times = timeFreshProcesses(
    `commands${commands}`,
    Object.fromEntries(sources),
    ARGV,
    OUTPUT,
  );
  printTable(
    `${commands} commands of ${flags} described flags, in a fresh process`,
    ["Library", "ms", "Time against Arglet's"],
    rowsAgainst(times, "arglet"),
  );
}
