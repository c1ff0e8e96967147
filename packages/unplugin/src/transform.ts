import { MagicString, type SourceMap } from "magic-string";
import type { ImportDeclaration, Node } from "oxc-parser";
import { readFile } from "./file";
import { readCalls } from "./read";
import { APPLY, runtimeFor } from "./runtime";

const EMPTY =
  "Arglet cannot tell the type of this empty value. Write its run-time form, such as [Number], Number, record(Number) or list({ port: Number }).";
const UNSEEN =
  "Arglet cannot read these defaults or their type from this file alone, so choices and comments may be missing. Declare them here, or give choices through option().";

/** Passes the defaults of each call of Arglet through what their types and comments say. */
export function transform(
  code: string,
  path: string,
  warn: (message: string) => void,
): { code: string; map: SourceMap } | undefined {
  const file = readFile(code, path);
  if (!file) return undefined;

  const { wrapped, empty, unseen, hasItems } = readCalls(file);
  // A line gets one warning, and that about an empty value says more.
  const lineOf = ({ start }: Node): number => code.slice(0, start).split("\n").length;
  const warnings = new Map<number, string>();
  for (const node of unseen) warnings.set(lineOf(node), UNSEEN);
  for (const node of empty) warnings.set(lineOf(node), EMPTY);
  for (const [line, message] of warnings) warn(`${path}:${line}: ${message}`);
  if (!wrapped.size) return undefined;

  const output = new MagicString(code);
  for (const [{ start, end }, source] of wrapped) {
    output.prependRight(start, `${APPLY}(`).appendLeft(end, `, ${source})`);
  }
  const imports = file.nodes.filter(
    (node): node is ImportDeclaration =>
      node.type === "ImportDeclaration" && /^@?arglet(\/|$)/.test(node.source.value),
  );
  const core = imports.some(({ source }) => source.value[0] !== "@") ? "arglet" : "@arglet/core";
  const { head, tail } = runtimeFor(core, hasItems);
  output.appendLeft((imports[0] as ImportDeclaration).end, head).append(tail);
  return {
    code: output.toString(),
    map: output.generateMap({ source: path, includeContent: true, hires: "boundary" }),
  };
}
