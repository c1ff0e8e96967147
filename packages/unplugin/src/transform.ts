import { MagicString, type SourceMap } from "magic-string";
import type { Node } from "oxc-parser";
import { readCalls } from "./calls";
import { makeInjection } from "./inject";
import { parseFile } from "./source-file";
import { formatWarnings, HIDDEN_GLOBALS } from "./warnings";

/** Passes the defaults of each call of Arglet through what their types and comments say. */
export function transform(
  code: string,
  path: string,
  warn: (message: string, line?: number) => void,
): { code: string; map: SourceMap } | undefined {
  const file = parseFile(code, path);
  if (!file) return undefined;

  const { wrapped, warnings, hasItems, core } = readCalls(file);
  for (const { text, line } of formatWarnings(warnings, code, path)) warn(text, line);
  if (!wrapped.size) return undefined;
  const injection = makeInjection(file, core, hasItems);
  if (!injection) {
    warn(`${path}: ${HIDDEN_GLOBALS}`);
    return undefined;
  }

  const output = new MagicString(code);
  for (const [{ start, end }, source] of wrapped) {
    output.prependRight(start, `${injection.apply}(`).appendLeft(end, `, ${source})`);
  }
  // A call is only known to be Arglet's through an import, so there is one.
  const firstImport = file.program.body.find(({ type }) => type === "ImportDeclaration") as Node;
  output.appendLeft(firstImport.end, injection.head).append(injection.tail);
  return {
    code: output.toString(),
    map: output.generateMap({ source: path, includeContent: true, hires: "boundary" }),
  };
}
