import type { Field, Layer } from "@arglet/core";
import type { Expansion } from "../formats/expansion";
import { restoreInIssue, restoreInProse } from "./restore";

/** An expansion that a field takes. */
export interface Use {
  path: string;
  /** What a message calls its key, with the file. */
  key: string;
  expansion: Expansion;
}

/** Adds to a layer the warnings about its expansions, and the way to show them as written. */
export function withExpansions(layer: Layer, uses: Use[], fields: readonly Field[]): Layer {
  const doubts = new Map(
    uses.flatMap(({ path, key, expansion: { doubt } }) => {
      if (!doubt) return [];
      const message = `${key} ${doubt.message}`;
      return [[message, { message, hint: doubt.hint, path, warning: true }] as const];
    }),
  );
  const issues = [...(layer.issues ?? []), ...doubts.values()];

  // Core masks a secret field whole, and what is written for it may be secret too.
  const secrets = new Set(fields.flatMap(({ path, settings }) => (settings.secret ? path : [])));
  const shown = uses.filter(({ path, expansion }) => expansion.inserted.size && !secrets.has(path));
  if (!shown.length) return { ...layer, issues };

  const byPath = new Map<string, Expansion[]>();
  for (const { path, expansion } of shown) {
    if (!byPath.get(path)?.push(expansion)) byPath.set(path, [expansion]);
  }
  // An issue inside an item has the whole path, which starts with its list's or its record's.
  const expansionsAt = (path: string): Expansion[] =>
    [...byPath].flatMap(([holder, all]) => (`${path}.`.startsWith(`${holder}.`) ? all : []));
  const reword = (message: string, path?: string): string =>
    path === undefined
      ? restoreInProse(message, [...byPath.values()].flat())
      : restoreInIssue(message, path, expansionsAt(path));
  return { ...layer, issues, asWritten: { paths: [...byPath.keys()], reword } };
}
