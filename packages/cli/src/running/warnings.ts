// The warnings that only the whole program can give. Each begins with a quick test, so that a good
// command line does not load the code that words them.
import type { Issue, ParseResult } from "@arglet/core";
import { listVariables, unreadLinesIn, variablesUsedBy } from "@arglet/core/internal";
import { getPath } from "@arglet/path";
import type { Invocation, Node } from "../routing/model";

/** What `fileFrom` leaves on its source: the path of the field that names the file. */
const NAMED_BY = Symbol.for("arglet.namedBy");

export async function findWarnings(
  { route: { node }, io }: Invocation,
  result: ParseResult<unknown>,
): Promise<Issue[]> {
  const real = node.options.env ?? io.env;
  const lines = unreadLinesIn(result);
  // Copying the environment is slow, and Deno may not allow it.
  const env = Object.keys(lines).length && hasPrefix(node) ? { ...lines, ...real } : real;
  const variables = findUnreadVariables(node, env, result);
  const files = findUnreadFiles(node, result);
  if (!variables.length && !files.length) return [];
  const { warnOfFiles, warnOfVariables } = await import("../printing/failure/unread");
  return [...warnOfVariables(node, variables, env), ...warnOfFiles(node, files, result)];
}

/** The variables that have the prefix of this command or of a parent, and that nothing has read. */
function findUnreadVariables(
  node: Node,
  env: Invocation["io"]["env"],
  result: ParseResult<unknown>,
): string[] {
  const prefixes = node.lineage.flatMap(({ settings: { envPrefix } }) =>
    envPrefix ? envPrefix.toUpperCase().replaceAll("-", "_").replace(/_?$/, "_") : [],
  );
  if (!prefixes.length) return [];
  const names = Object.keys(env).filter(
    (name) => prefixes.some((prefix) => name.toUpperCase().startsWith(prefix)) && env[name],
  );
  if (!names.length) return [];
  const declared = new Set(listVariables(node.parser).map(({ name }) => name));
  const expanded = variablesUsedBy(result);
  return names.filter((name) => !declared.has(name) && !expanded.has(name));
}

/** The fields by which the user has named a file for a parent's `fileFrom`, which this command has replaced. */
function findUnreadFiles(node: Node, result: ParseResult<unknown>): string[] {
  const replaced = new Set<string>();
  for (const command of node.lineage) {
    // `sources: []` says that no file is wanted. A key that is declared again has a meaning of its own.
    if (command.settings.sources?.length === 0) replaced.clear();
    for (const path of replaced) if (command.declares(path)) replaced.delete(path);
    for (const path of listFileFields(command.settings.sources)) replaced.add(path);
  }
  for (const path of listFileFields(node.options.sources)) replaced.delete(path);
  return [...replaced].filter((path) => namesFile(node, path, result));
}

function listFileFields(sources: readonly object[] = []): string[] {
  return sources.flatMap((source) => (source as { [NAMED_BY]?: string })[NAMED_BY] ?? []);
}

/** Whether the user has chosen a file in this field: by setting it, or a field that its getter reads. */
function namesFile({ parser }: Node, path: string, result: ParseResult<unknown>): boolean {
  const field = parser.fields.find((candidate) => candidate.path === path);
  if (!field || !result.ok) return false;
  const files = String(getPath(result.config, field.keys) || "");
  if (!files) return false;
  return result.origins[path]?.kind !== "default" || files !== String(field.default);
}

function hasPrefix({ lineage }: Node): boolean {
  return lineage.some(({ settings }) => settings.envPrefix);
}
