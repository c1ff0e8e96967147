import type { CallExpression, Node } from "oxc-parser";
import { type Callee, findCallee, isOtherObject } from "./callees";
import { hintSource } from "./emit";
import { asGroup, collectWarnings, type Finding, hasItems, matters, selectKey } from "./findings";
import { findReturns } from "./functions";
import { findImport } from "./imports";
import { keyName, propertyName, rootObject, unwrap } from "./names";
import type { SourceFile } from "./source-file";
import { readType } from "./types";
import { type Reader, readValue } from "./values";
import { DYNAMIC_IMPORT, MINI, SEVERAL_RETURNS, UNKNOWN_PARENT, type Warning } from "./warnings";

/** What a file's calls of Arglet say. One constant may serve several calls, so each node is here once. */
interface Calls {
  /** The expressions to pass through a hint, with that hint as source text. */
  wrapped: Map<Node, string>;
  warnings: Warning[];
  /** Whether a hint declares a list or a record of more than plain values. */
  hasItems: boolean;
  /** Where the output imports core from. */
  core: Callee["core"];
}

const TAKES_DEFAULTS =
  /^(mini\.(default|arglet)|core\.(default|arglet|parse|compile|toArgv)|cli\.cli|config\.toJsonSchema)$/;

const ADD_COMMAND = "cli.command.command";

/** For the functions that take settings with a `config`, which argument those are. */
const SETTINGS_AT: Record<string, number> = { "cli.command": 0, [ADD_COMMAND]: 1 };

export function readCalls(file: SourceFile): Calls {
  const calls: Calls = { wrapped: new Map(), warnings: [], hasItems: false, core: "@arglet/core" };
  const wrap = (node: Node, finding: Finding): void => {
    calls.warnings.push(...collectWarnings(finding));
    calls.hasItems ||= hasItems(finding);
    const source = hintSource(finding);
    if (source && node.type !== "SpreadElement") calls.wrapped.set(node, source);
  };

  for (const call of file.nodes) {
    if (call.type !== "CallExpression") continue;
    const callee = findCallee(file, call.callee);
    const obstacle = findObstacle(file, call, callee);
    if (callee && !obstacle) {
      if (callee.core === "arglet") calls.core = callee.core;
      const read = readCall({ file, wrap, candidates: new Map() }, call, callee.name);
      if (read) wrap(read.node, read.finding);
    } else if (obstacle) {
      const reader = { file, wrap: undefined, candidates: new Map() };
      const read = readCall(reader, call, callee?.name ?? ADD_COMMAND);
      if (read && matters(read.finding))
        calls.warnings.push({ node: read.node, message: obstacle });
    }
  }
  return calls;
}

/** For a call that is or may be Arglet's and must not be changed, the warning that says why. */
function findObstacle(
  file: SourceFile,
  call: CallExpression,
  callee: Callee | undefined,
): string | undefined {
  if (!callee) return mayAddCommand(file, call) ? UNKNOWN_PARENT : undefined;
  if (callee.name.startsWith("mini.")) return MINI;
  return callee.isDynamic ? DYNAMIC_IMPORT : undefined;
}

/** The argument that holds the defaults, and what its source says. */
function readCall(
  reader: Reader,
  { arguments: args, typeArguments }: CallExpression,
  name: string,
): { node: Node; finding: Finding } | undefined {
  const takesDefaults = TAKES_DEFAULTS.test(name);
  const node = args[takesDefaults ? 0 : (SETTINGS_AT[name] ?? -1)];
  if (!node) return undefined;
  if (takesDefaults) {
    const type = typeArguments?.params[0];
    return { node, finding: asGroup(readValue(reader, node, type && readType(reader.file, type))) };
  }
  const config = selectKey(readValue(reader, node), "config");
  const finding = config.fn ? readConfigFunction(reader, config.fn) : asGroup(config);
  return { node, finding: { keys: [["config", finding]] } };
}

/** With several returns, nobody can tell which one's hint to apply. */
function readConfigFunction(reader: Reader, fn: Node): Finding {
  const [returned, ...others] = findReturns(reader.file, fn);
  const { returnType } = fn as { returnType?: Node | null };
  const type = returnType ? readType(reader.file, returnType) : undefined;
  if (others.length) return { warnings: [{ node: fn, message: SEVERAL_RETURNS }] };
  return returned ? { ...asGroup(readValue(reader, returned, type)), isLazy: true } : {};
}

/** Other libraries have a method `command` too, and their arguments must stay as they are. */
function mayAddCommand(file: SourceFile, call: CallExpression): boolean {
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return false;
  if (propertyName(callee) !== "command") return false;
  if (isOtherObject(file, callee.object)) return false;
  const specifier = findImport(file, rootObject(callee), "value")?.specifier ?? "";
  if (!/^@?\w/.test(specifier)) return true;
  // What looks like a package may be an alias, or another package of the same project.
  const [, settings] = call.arguments;
  const properties = settings?.type === "ObjectExpression" ? settings.properties : [];
  return properties.some(
    (own) => own.type === "Property" && /^(run|load)$/.test(`${keyName(own)}`),
  );
}
