import type { CallExpression, Node } from "oxc-parser";
import { hintSource } from "./emit";
import type { File } from "./file";
import { returnedBy } from "./functions";
import { type Hint, hintOf, type Reader } from "./hints";
import { exportOf } from "./names";
import { shapeOf } from "./shapes";

/** What a file's calls of Arglet say. One constant may serve several calls, so each node is here once. */
interface Reading {
  /** The expressions to pass through a hint, with that hint as source text. */
  wrapped: Map<Node, string>;
  /** Empty values whose type is not known. */
  empty: Set<Node>;
  /** Values of which only another file could tell more. */
  unseen: Set<Node>;
  /** Whether a hint declares a list or a record of more than plain values. */
  hasItems: boolean;
}

const TAKES_DEFAULTS =
  /^(core\.(default|arglet|parse|compile|toArgv)|cli\.cli|config\.toJsonSchema)$/;

/** For the functions that take settings with a `config`, which argument those are. */
const SETTINGS_AT: Record<string, number> = { "cli.command": 0, "cli.command.command": 1 };

export function readCalls(file: File): Reading {
  const reading: Reading = {
    wrapped: new Map(),
    empty: new Set(),
    unseen: new Set(),
    hasItems: false,
  };
  const reader: Reader = {
    file,
    warn: (node) => reading.empty.add(node),
    wrap(node, hint) {
      for (const unseen of unseenIn(hint)) reading.unseen.add(unseen);
      reading.hasItems ||= hasItems(hint);
      const source = hintSource(hint);
      if (source && node.type !== "SpreadElement") reading.wrapped.set(node, source);
    },
  };
  for (const node of file.nodes) if (node.type === "CallExpression") readCall(reader, node);
  return reading;
}

function readCall(
  reader: Reader,
  { callee, arguments: args, typeArguments }: CallExpression,
): void {
  const name = exportOf(reader.file, callee) ?? "";
  const [defaults] = args;
  if (defaults && TAKES_DEFAULTS.test(name)) {
    const type = typeArguments?.params[0];
    reader.wrap(defaults, asGroup(hintOf(reader, defaults, type && shapeOf(reader.file, type))));
  }
  const settings = args[SETTINGS_AT[name] ?? -1];
  if (settings) {
    const config = hintOf(reader, settings).keys?.find(([key]) => key === "config")?.[1];
    const hint = config?.maker ? madeBy(reader, config.maker) : asGroup(config ?? {});
    reader.wrap(settings, { keys: [["config", hint]] });
  }
}

/** The hint for what a function returns. With several returns, nobody can tell which one's it is. */
function madeBy(reader: Reader, maker: Node): Hint {
  const [returned, ...others] = returnedBy(reader.file, maker);
  const { returnType } = maker as { returnType?: Node | null };
  const shape = returnType ? shapeOf(reader.file, returnType) : undefined;
  if (!returned || others.length) return { unseen: others.length ? [maker] : [] };
  return { ...asGroup(hintOf(reader, returned, shape)), isLazy: true };
}

function hasItems({ item, keys = [] }: Hint): boolean {
  return !!item || keys.some(([, hint]) => hasItems(hint));
}

/** The defaults themselves are a group, even if their type is a record. */
function asGroup({ keys, unseen = [], imported }: Hint): Hint {
  return { keys, unseen: imported ? [...unseen, imported] : unseen };
}

function unseenIn({ unseen = [], keys = [] }: Hint): Node[] {
  return [...unseen, ...keys.flatMap(([, hint]) => unseenIn(hint))];
}
