import { DefinitionError, type ParseResult } from "@arglet/core";
import type { Invocation, Node } from "./model";
import { findRequest } from "./requests";
import { findRoute, isRunnable, parserFor } from "./route";
import type { Io } from "./types";

export type Success = Extract<ParseResult<unknown>, { ok: true }>;

/**
 * Reads the arguments. Gives the command to run with its config, or else prints what is due and
 * gives the exit code. Whatever prints is imported only then, so a good command line loads none of it.
 */
export async function execute(
  root: Node,
  argv: readonly string[],
  io: Required<Io>,
): Promise<number | { node: Node; result: Success }> {
  if (typeof argv === "string") throw new DefinitionError("argv", "must be a list");
  if (argv[0] === "--completion-query") {
    const { answerQuery } = await import("./completion/query");
    return answerQuery(argv.slice(2), (words) => invoke(root, words, io), io);
  }

  let invocation = invoke(root, argv, io);
  const request = findRequest(invocation);
  if (request?.kind === "help") return (await import("./help/print")).printHelp(invocation);
  if (request?.kind === "completion")
    return (await import("./completion/script")).printScript(invocation, request.index);
  if (request?.kind === "version") {
    io.stdout.write(`${root.settings.version}\n`);
    return 0;
  }
  const printConfig = request?.kind === "print-config";
  if (printConfig) invocation = invoke(root, argv.toSpliced(request.index, 1), io);

  const { route } = invocation;
  if (route.stray || !(printConfig || isRunnable(route.node))) {
    return (await import("./failure/print")).printCommandFailure(invocation);
  }
  if (route.node.options.sources?.length && root.children.length) {
    const ignoreKey = (await import("./shared-keys")).sharedKeys(route.node);
    invocation.parser = parserFor(route, io.env, { ignoreKey });
  }

  const result = invocation.parser.parse(invocation.argv);
  if (result.warnings.length)
    (await import("./failure/print")).printWarnings(invocation, result.warnings);
  if (!result.ok) return (await import("./failure/print")).printFailure(invocation, result.issues);
  if (printConfig) return (await import("./print-config")).printConfig(invocation, result);
  return { node: route.node, result };
}

function invoke(root: Node, argv: readonly string[], io: Required<Io>): Invocation {
  const route = findRoute(root, argv);
  return { argv, route, io, parser: parserFor(route, io.env) };
}
