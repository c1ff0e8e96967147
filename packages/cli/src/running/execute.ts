import { DefinitionError, type Issue, type ParseResult } from "@arglet/core";
import type { Invocation, Node, Success } from "../routing/model";
import { findRequest } from "../routing/requests";
import { findRoute, isRunnable, parserFor } from "../routing/route";
import type { Host } from "./host";

/**
 * Reads the arguments. Gives the command to run with its config, or else prints what is due and
 * gives the exit code. Whatever prints is imported only then, so a good command line loads none of it.
 */
export async function execute(
  root: Node,
  argv: readonly string[],
  host: Host,
): Promise<number | { node: Node; result: Success }> {
  if (typeof argv === "string") throw new DefinitionError("argv", "must be a list");
  if (argv[0] === "--completion-query" && root.builtIns.has("completion")) {
    const { answerQuery } = await import("../printing/completion/query");
    return answerQuery(argv.slice(2), (words) => invoke(root, words, host), host.own);
  }

  let invocation = invoke(root, argv, host);
  const request = findRequest(invocation);
  if (request?.kind === "help")
    return (await import("../printing/help/print")).printHelp(await named(invocation));
  if (request?.kind === "completion")
    return (await import("../printing/completion/script")).printScript(
      await named(invocation),
      request.index,
    );
  if (request?.kind === "version") {
    host.own.stdout.write(`${root.settings.version}\n`);
    return 0;
  }
  const printConfig = request?.kind === "printConfig";
  if (printConfig) invocation = invoke(root, argv.toSpliced(request.index, 1), host, request.index);

  const { route } = invocation;
  if (route.stray || !(printConfig || isRunnable(route.node))) {
    return (await import("../printing/failure/print")).printCommandFailure(await named(invocation));
  }

  const result = invocation.parser.parse(invocation.argv);
  const warnings = [...(await slipsIn(invocation, result)), ...result.warnings];
  if (warnings.length)
    (await import("../printing/failure/print")).printWarnings(invocation, warnings);
  if (!result.ok)
    return (await import("../printing/failure/print")).printFailure(
      await named(invocation),
      result.issues,
    );
  if (printConfig)
    return (await import("../printing/config")).printConfig(
      invocation,
      result,
      argv[request.index],
    );
  return { node: route.node, result };
}

function invoke(root: Node, argv: readonly string[], { io, own }: Host, gap?: number): Invocation {
  const route = findRoute(root, argv, gap);
  return { argv, route, io: own, parser: parserFor(route, argv, io.env) };
}

/** Gives a program with no name that of its script, which takes reading files. */
async function named(invocation: Invocation): Promise<Invocation> {
  const { root } = invocation.route.node;
  root.name = root.settings.name ?? (await import("./script-name")).scriptName();
  return invocation;
}

/** Warnings of misspelt variables. They are looked for only if one with the prefix is undeclared. */
async function slipsIn(
  { route: { node }, parser, io }: Invocation,
  result: ParseResult<unknown>,
): Promise<Issue[]> {
  const { envPrefix } = node.options;
  if (!envPrefix) return [];
  const env = node.options.env ?? io.env;
  const prefix = envPrefix.toUpperCase().replaceAll("-", "_").replace(/_?$/, "_");
  const undeclared = Object.keys(env).filter(
    (name) =>
      name.toUpperCase().startsWith(prefix) &&
      env[name] &&
      // The origins are quicker to ask than the fields, and usually know.
      !Object.values(result.origins).some((from) => from.kind === "env" && from.name === name) &&
      !parser.fields.some((field) => field.env === name),
  );
  if (!undeclared.length) return [];
  return (await import("../printing/failure/variables")).variableSlips(node, undeclared, env);
}
