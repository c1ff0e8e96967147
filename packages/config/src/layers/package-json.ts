import { join } from "node:path";
import type { Layer } from "@arglet/core";
import { FileError } from "../reading/error";
import { isAllowed } from "../reading/permissions";
import { readText, skimText } from "../reading/text";
import { type Loader, loadDocument, withIssues } from "./load";

/** What a folder's package.json holds under `key`, if anything. */
export function packageLayers(folder: string, key: string, loader: Loader): Layer[] {
  const path = join(folder, "package.json");
  // Most have nothing for this program. They need no parser, and their mistakes are not its business.
  if (!isAllowed({ name: "read", path }) || !hasTopKey(skimText(path), key)) return [];
  return withIssues(path, () => {
    const data = loader.readers.json(readText(path) ?? "");
    const [entry, second] =
      data.kind === "table" ? data.entries.filter((other) => other.key === key) : [];
    if (second) throw new FileError(`${key} is given twice`);
    if (entry && entry.value.kind !== "table") throw new FileError(`${key} must hold an object`);
    return entry ? loadDocument({ name: path, content: entry.value, format: "json" }, loader) : [];
  });
}

/** A string, a comment, a colon, a comma or a brace. */
const PIECE = /".*?(?:(?<!\\)(?:\\\\)*"|$)|\/\/.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|[:,{}]/gm;

/** Goes by the braces alone, so that it can answer for broken JSON too. */
function hasTopKey(text: string, key: string): boolean {
  const quoted = JSON.stringify(key);
  if (!text.includes(quoted)) return false;
  let depth = 0;
  let previous = "";
  for (const [piece] of text.matchAll(PIECE)) {
    if (piece === "{") depth++;
    else if (piece === "}") depth--;
    else if (piece === ":" && depth <= 1 && previous === quoted) return true;
    if (!piece.startsWith("/")) previous = piece;
  }
  return false;
}
