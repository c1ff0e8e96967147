import { rowsAgainst, timeFreshProcesses } from "../fresh-process.js";
import { printTable } from "../measure.js";
import { ARGV, describeProgram, OUTPUT } from "./program.js";
import { WRITERS } from "./writers.js";

/**
 * Times a whole program: the import, its declarations, the parse and a handler that prints.
 * @param {number} commands
 * @param {number} flags How many each command has, beside the global ones.
 * @param {{ lazy?: boolean }} [style] With `lazy`, each `config` of Arglet's is a function.
 */
export function measureCommands(commands, flags, style = {}) {
  const program = { ...describeProgram(commands, flags), ...style };
  const sources = Object.entries(WRITERS).map(([name, write]) => [name, write(program)]);
  const times = timeFreshProcesses(
    `commands${commands}`,
    Object.fromEntries(sources),
    ARGV,
    OUTPUT,
  );
  printTable(
    `${commands} commands of ${flags} described flags${style.lazy ? ", each config a function" : ""}, in a fresh process`,
    ["Library", "ms", "Time against Arglet's"],
    rowsAgainst(times, "arglet"),
  );
}
