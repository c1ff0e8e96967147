// Whatever prints is imported only when it is needed, so that a good command line starts quickly.
import { DefinitionError } from "@arglet/core";
import type { Invocation, Node, Success } from "../routing/model";
import { createRouteParser } from "../routing/parser";
import { findRequest, type Request } from "../routing/requests";
import { findRoute } from "../routing/route";
import type { Host } from "./host";
import { findWarnings } from "./warnings";

/** The command to run with its config, or else the exit code, once all has been printed. */
type Outcome = number | { node: Node; result: Success };

/** Reads the arguments. */
export async function execute(root: Node, argv: readonly string[], host: Host): Promise<Outcome> {
  if (typeof argv === "string") throw new DefinitionError("argv", "must be a list");
  if (argv[0] === "--completion-query" && root.builtIns.has("completion"))
    return complete(root, argv.slice(2), host);

  const invocation = invoke(root, argv, host);
  const request = findRequest(invocation);
  if (request) return answer(request, invocation, host);
  const { node, stray } = invocation.route;
  return stray || !node.isRunnable ? refuseCommand(invocation) : read(invocation);
}

function invoke(root: Node, argv: readonly string[], { io, own }: Host, gap?: number): Invocation {
  const route = findRoute(root, argv, gap);
  return { argv, route, io: own, parser: createRouteParser(route, argv, io.env) };
}

/** Parses the arguments, and prints the warnings and the mistakes, if there are any. */
async function read(invocation: Invocation): Promise<Outcome> {
  const { node } = invocation.route;
  const result = invocation.parser.parse(invocation.argv);
  const warnings = [...(await findWarnings(invocation, result)), ...result.warnings];
  if (result.ok && !warnings.length) return { node, result };
  const { printFailure, printWarnings } = await import("../printing/failure/print");
  printWarnings(invocation, warnings);
  return result.ok
    ? { node, result }
    : printFailure(await withProgramName(invocation), result.issues);
}

async function refuseCommand(invocation: Invocation): Promise<number> {
  return (await import("../printing/failure/print")).printCommandFailure(
    await withProgramName(invocation),
  );
}

async function complete(root: Node, query: string[], host: Host): Promise<number> {
  const { answerQuery } = await import("../printing/completion/query");
  return answerQuery(query, (words) => invoke(root, words, host), host.own);
}

async function answer({ kind, index }: Request, asked: Invocation, host: Host): Promise<number> {
  const { root } = asked.route.node;
  if (kind === "help")
    return (await import("../printing/help/print")).printHelp(await withProgramName(asked));
  if (kind === "completion")
    return (await import("../printing/completion/script")).printScript(
      await withProgramName(asked),
      index,
    );
  if (kind === "version") {
    host.own.stdout.write(`${root.settings.version}\n`);
    return 0;
  }

  const invocation = invoke(root, asked.argv.toSpliced(index, 1), host, index);
  const outcome = await (invocation.route.stray ? refuseCommand(invocation) : read(invocation));
  if (typeof outcome === "number") return outcome;
  const { printConfig } = await import("../printing/config");
  return printConfig(invocation, outcome.result, asked.argv[index]);
}

/** Gives a program with no name that of its script, which takes reading files. */
async function withProgramName(invocation: Invocation): Promise<Invocation> {
  const { root } = invocation.route.node;
  root.name = root.settings.name ?? (await import("./script-name")).scriptName();
  return invocation;
}
