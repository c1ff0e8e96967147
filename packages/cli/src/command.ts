import { DefinitionError, userArguments } from "@arglet/core";
import { addCommand, mount, type Placement } from "./routing/add-command";
import { Node, type Settings } from "./routing/node";
import { execute } from "./running/execute";
import { runHandler } from "./running/handler";
import { inProcess } from "./running/host";
import type { HandlerHost } from "./running/life";
import { givenHost, watchedProcess } from "./running/watch";
import type {
  Command,
  MaybeLazy,
  ProgramSettings,
  RunContext,
  SetupResult,
  SharedBy,
} from "./types";

/** Where a command keeps its node: for a program that mounts it, and for the reference entry. */
const NODE = Symbol.for("arglet.command");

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
  settings: MaybeLazy<ProgramSettings<Own, RunContext, Made>, Own>,
): Command<Own, SharedBy<Made>>;
export function command(settings: Pick<ProgramSettings<object>, "name" | "config">): unknown {
  return wrapNode(
    new Node(settings.name ?? "", settings.config ?? {}, checkSettings(settings.name, settings)),
  );
}

function wrapNode(node: Node): Command {
  const made: Command & { [NODE]: Node } = {
    command: (name: string, given: object = {}, placement?: Placement) =>
      wrapNode(
        NODE in given
          ? mount(node, name, given[NODE] as Node, placement)
          : addCommand(node, name, checkSettings(name, given)),
      ) as never,
    async run(argv = userArguments(), io) {
      if (io) return run(node.root, argv, givenHost(io));
      return inProcess((host) => run(node.root, argv, watchedProcess(host)));
    },
    [NODE]: node,
  };
  return made;
}

function checkSettings(name: string, given: object): Settings {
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
  if (typeof outcome === "number") return outcome;
  const { node, result } = outcome;
  const key = findMisnamedHandler(node.settings);
  if (key) (await import("./printing/failure/unread")).warnOfHandler(node, key, host.own);
  return runHandler(node, result, host);
}

/** What other libraries call the handler. Plain JavaScript has no compiler to point it out. */
function findMisnamedHandler(settings: Settings): string | undefined {
  if (settings.run ?? settings.load) return undefined;
  return ["handler", "action", "execute", "exec", "func", "callback"].find(
    (key) => typeof Reflect.get(settings, key) === "function",
  );
}
