// A shell completes a path best itself, but bash and fish cannot start inside a word, as in `-fa` or `a,b`.
import { readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import type { Paths } from "./candidates";

/** The words that `word` could become by finishing the path at its end. A folder ends in `/`. */
export function completePath(word: string, { kind, prefix }: Paths): string[] {
  const path = word.slice(prefix.length);
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const start = path.slice(folder.length);
  try {
    // Only at the start of a word does a shell take `~` for the home folder.
    const directory =
      !prefix && folder.startsWith("~/") ? homedir() + folder.slice(1) : folder || "./";
    return readdirSync(directory)
      .filter((name) => name.startsWith(start) && (start || !name.startsWith(".")))
      .map((name) => prefix + folder + name + (isFolder(directory + name) ? "/" : ""))
      .filter((found) => kind === "file" || found.endsWith("/"));
  } catch {
    return [];
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // A link that leads nowhere is still a name to offer.
    return false;
  }
}
