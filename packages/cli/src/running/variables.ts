import type { Issue, ParseResult } from "@arglet/core";
import type { Invocation } from "../routing/model";

/** Warnings of misspelt variables. They are looked for only if one with the prefix is undeclared. */
export async function slipsIn(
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
