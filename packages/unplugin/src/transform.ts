import { MagicString, type SourceMap } from "magic-string";
import type { CallExpression, ImportDeclaration, Node } from "oxc-parser";
import { HELPER, HELPER_SOURCE, helperImport, hintSource } from "./emit";
import { readFile } from "./file";
import { hintOf, type Reader } from "./hints";
import { exportOf } from "./names";
import { shapeOf } from "./shapes";

const TAKES_DEFAULTS =
  /^(core\.(default|arglet|parse|compile|toArgv)|cli\.cli|config\.toJsonSchema)$/;

/** For the functions that take settings with a `config`, which argument those are. */
const SETTINGS_AT: Record<string, number> = { "cli.command": 0, "cli.command.command": 1 };

/** Passes the defaults of each call of Arglet through what their types and comments say. */
export function transform(
  code: string,
  path: string,
  warn: (message: string) => void,
): { code: string; map: SourceMap } | undefined {
  const file = readFile(code, path);
  if (!file) return undefined;

  // One constant may serve several calls, so each node is handled once.
  const wrapped = new Map<Node, string>();
  const unresolved = new Set<Node>();
  const reader: Reader = {
    file,
    warn: (node) => unresolved.add(node),
    wrap(node, hint) {
      const source = hintSource(hint);
      if (source && node.type !== "SpreadElement") wrapped.set(node, source);
    },
  };
  for (const node of file.nodes) if (node.type === "CallExpression") readCall(reader, node);

  for (const { start } of unresolved) {
    const line = code.slice(0, start).split("\n").length;
    warn(
      `${path}:${line}: Arglet cannot tell the type of this empty value. Write its run-time form, such as [Number], Number or record(Number).`,
    );
  }
  if (!wrapped.size) return undefined;

  const output = new MagicString(code);
  for (const [{ start, end }, source] of wrapped) {
    output.prependRight(start, `${HELPER}(`).appendLeft(end, `, ${source})`);
  }
  const imports = file.nodes.filter(
    (node): node is ImportDeclaration =>
      node.type === "ImportDeclaration" && /^@?arglet(\/|$)/.test(node.source.value),
  );
  const core = imports.some(({ source }) => source.value === "arglet") ? "arglet" : "@arglet/core";
  output
    .appendLeft((imports[0] as ImportDeclaration).end, helperImport(core))
    .append(HELPER_SOURCE);
  return {
    code: output.toString(),
    map: output.generateMap({ source: path, includeContent: true, hires: "boundary" }),
  };
}

function readCall(
  reader: Reader,
  { callee, arguments: args, typeArguments }: CallExpression,
): void {
  const name = exportOf(reader.file, callee) ?? "";
  const [defaults] = args;
  if (defaults && TAKES_DEFAULTS.test(name)) {
    const type = typeArguments?.params[0];
    // The defaults themselves are a group, even if their type is a record.
    const { keys } = hintOf(reader, defaults, type && shapeOf(reader.file, type));
    reader.wrap(defaults, { keys });
  }
  const settings = args[SETTINGS_AT[name] ?? -1];
  if (settings) {
    const config = hintOf(reader, settings).keys?.find(([key]) => key === "config")?.[1];
    reader.wrap(settings, { keys: [["config", { keys: config?.keys ?? [] }]] });
  }
}
