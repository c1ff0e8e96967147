import { DefinitionError, userArguments } from "@arglet/core";
import { execute, type Success } from "./execute";
import type { Node, Settings } from "./model";
import { flush, guard, processIo } from "./process-io";
import { addChild, createRoot } from "./tree";
import type { Command, Context, Io, ProgramSettings } from "./types";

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
export function command<Own extends object = object>(settings: ProgramSettings<Own>): Command<Own> {
  return commandOf(
    createRoot(() => settings.name, settings.config ?? {}, checked(settings.name, settings)),
  );
}

function commandOf<D>(node: Node): Command<D> {
  const made: Command<D> = {
    command: (name, settings = {}) => commandOf(addChild(node, name, checked(name, settings))),
    async run(argv = userArguments(), io) {
      if (io) return run(node.root, argv, { env: {}, ...io });
      // A handler may set the code itself, and may write to the stream itself.
      process.exitCode = 0;
      guard(process.stdout);
      process.exitCode = (await run(node.root, argv, processIo())) || process.exitCode;
      await flush();
      return Number(process.exitCode);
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

async function run(root: Node, argv: readonly string[], io: Required<Io>): Promise<number> {
  const outcome = await execute(root, argv, io);
  if (typeof outcome === "number") return outcome;

  const { node, result } = outcome;
  try {
    const loaded = await node.settings.load?.();
    const handler = loaded && "default" in loaded ? loaded.default : (loaded ?? node.settings.run);
    if (node.settings.load && typeof handler !== "function") {
      throw new DefinitionError(
        node.path.join(" "),
        "load must give a function, or a module whose default is one",
      );
    }
    await handler?.(result.config as object, contextOf(result, io));
    return 0;
  } catch (error) {
    (await import("./failure/print")).printThrown(node, result.config, error, io);
    return 1;
  }
}

function contextOf(result: Success, { stdout, stderr, env }: Required<Io>): Context {
  return { stdout, stderr, env, origins: result.origins, leftover: result.leftover };
}
