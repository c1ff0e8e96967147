import { isPlainObject } from "@arglet/path";
import type { Layer, SourceContext } from "./types";

interface Entry {
  key: string;
  value: unknown;
}

/** A layer's top level, and above it each section that counts for the command. */
export function sectionsOf(layer: Layer, { splitSections }: SourceContext): Layer[] {
  if (!splitSections || !layer.values || layer.section !== undefined) return [layer];
  const open = ({ value }: Entry): Entry[] | undefined =>
    isPlainObject(value) ? entriesOf(value) : undefined;
  return splitSections(entriesOf(layer.values), open).map(([section, entries]) => ({
    ...layer,
    // These belong to the whole, and count once.
    ...(section && { env: {}, issues: [], review: () => [] }),
    section,
    values: Object.fromEntries(entries.map(({ key, value }) => [key, value])),
  }));
}

function entriesOf(values: object): Entry[] {
  return Object.entries(values).map(([key, value]) => ({ key, value }));
}
