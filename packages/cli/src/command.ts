import { DefinitionError, userArguments } from "@arglet/core";
import { Node, type Settings } from "./routing/node";
import { execute } from "./running/execute";
import { runHandler } from "./running/handler";
import { inProcess } from "./running/host";
import type { HandlerHost } from "./running/life";
import { standIn, watchedProcess } from "./running/watch";
import type { Command, ProgramSettings, RunContext, SetupResult, SharedBy } from "./types";

/**
 * A program with commands.
 *
 * @example
 * const app = command({ name: "todo", config: { verbose: count({ short: "v" }) } });
 * app.command("add", {
 *   config: { title: positional(String, { required: true }) },
 *   run: ({ title, verbose }) => {},
 * });
 * await app.run();
 */
export function command<Own extends object = object, Made extends SetupResult<RunContext> = void>(
  settings: ProgramSettings<Own, RunContext, Made>,
): Command<Own, SharedBy<Made>> {
  return commandOf(
    new Node(settings.name ?? "", settings.config ?? {}, checked(settings.name, settings)),
  );
}

function commandOf<D, Shared>(node: Node): Command<D, Shared> {
  const made: Command<D, Shared> = {
    command: (name, settings = {}) =>
      commandOf(new Node(name, settings.config ?? {}, checked(name, settings), node)),
    async run(argv = userArguments(), io) {
      if (io) return run(node.root, argv, standIn(io));
      return inProcess((host) => run(node.root, argv, watchedProcess(host)));
    },
  };
  // For the reference entry, which shares no code with this one.
  return Object.assign(made, { [Symbol.for("arglet.command")]: node });
}

function checked(name: string, given: object): Settings {
  const settings = given as Settings;
  if (settings.run && settings.load) throw new DefinitionError(name, "give run or load, not both");
  if (settings.validate && "~standard" in settings.validate) {
    throw new DefinitionError(
      name,
      "a command's validate must be a function: put a schema on a field or a group",
    );
  }
  return settings;
}

async function run(root: Node, argv: readonly string[], host: HandlerHost): Promise<number> {
  const outcome = await execute(root, argv, host);
  return typeof outcome === "number" ? outcome : runHandler(outcome.node, outcome.result, host);
}
