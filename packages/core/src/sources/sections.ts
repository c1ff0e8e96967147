import { type Entry, toTable } from "../data";
import type { InternalLayer, SourceContext } from "./types";

/** A layer's top level, and above it each section that counts for the command. */
export function splitIntoSections(
  layer: InternalLayer,
  { splitSections }: SourceContext,
): InternalLayer[] {
  const table = layer.data ?? (layer.values && toTable(layer.values));
  if (!splitSections || !table || layer.section !== undefined) return [layer];
  const open = ({ value }: Entry): readonly Entry[] | undefined => {
    if (value.kind === "table") return value.entries;
    // In a file, a key with nothing after it, as when all its lines are commented out, is an empty section.
    return layer.fromFile && (value.kind === "empty" || value.kind === "null") ? [] : undefined;
  };
  return splitSections(table.entries, open).map(([section, entries]) => ({
    ...layer,
    // These belong to the whole, and count once.
    ...(section && { env: {}, issues: [], review: () => [] }),
    section,
    data: { kind: "table", entries },
  }));
}
