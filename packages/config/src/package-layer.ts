import { join } from "node:path";
import type { Layer, SourceContext } from "@arglet/core";
import { readJson } from "./formats/json";
import { withIssues } from "./load";
import { FileError } from "./reading/error";
import { isAllowed } from "./reading/permissions";
import { readText, skimText } from "./reading/text";
import { treeLayer } from "./tree-layer";

/** What a folder's package.json holds under `key`, if anything. */
export function packageLayer(folder: string, key: string, { fields }: SourceContext): Layer[] {
  const path = join(folder, "package.json");
  // Most have nothing for this program. They need no parser, and their mistakes are not its business.
  if (!isAllowed({ name: "read", path }) || !hasTopKey(skimText(path), key)) return [];
  return withIssues(path, () => {
    const tree = readJson(readText(path) ?? "");
    const [entry, second] =
      tree.kind === "table" ? tree.entries.filter((other) => other.key === key) : [];
    if (second) throw new FileError(`${key} is given twice`);
    if (entry && entry.value.kind !== "table") throw new FileError(`${key} must hold an object`);
    return entry ? [treeLayer(path, entry.value, fields)] : [];
  });
}

/** A string and the colon that makes it a key, a comment, or a brace. */
const PIECE = /(".*?(?:(?<!\\)(?:\\\\)*"|$))(\s*:)?|\/\/.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|[{}]/gm;

/** Goes by the braces alone, so that it can answer for broken JSON too. */
function hasTopKey(text: string, key: string): boolean {
  const quoted = JSON.stringify(key);
  if (!text.includes(quoted)) return false;
  let depth = 0;
  for (const [piece, string, colon] of text.matchAll(PIECE)) {
    if (piece === "{") depth++;
    else if (piece === "}") depth--;
    else if (depth <= 1 && colon && string === quoted) return true;
  }
  return false;
}
