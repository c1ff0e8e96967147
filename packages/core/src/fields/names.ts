import { fold, kebabCase } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Schema, Slot } from "../model";

/** Registers a name that only one slot may have. */
export function claim(names: Map<string, Slot>, name: string, slot: Slot): void {
  const rival = names.get(name);
  if (rival && rival !== slot) {
    throw new DefinitionError(slot.path, `the name "${name}" is taken by ${rival.path}`);
  }
  names.set(name, slot);
}

/** Registers a long name. One of a single letter is also a short flag. */
export function claimName(schema: Schema, slot: Slot, name: string): void {
  claim(schema.longs, name, slot);
  if (isLetter(name)) claim(schema.shorts, name, slot);
}

export function isLetter(name: string): boolean {
  return name.length < 3 && [...name].length === 1;
}

/** How messages spell a field: `--dry-run`, `-v` or `<file>`. */
export function flagOf({ label, name }: Slot): string {
  return label ?? (isLetter(name) ? `-${name}` : `--${kebabCase(name)}`);
}

/** The slots that a long name fits: one, none, or several if its spelling is too loose to tell. */
export function findSlots(schema: Schema, name: string): Slot[] {
  const { longs } = schema;
  const exact = longs.get(name);
  if (exact) return [exact];

  schema.folded ??= foldAll(longs);
  let names = schema.folded.get(fold(name)) ?? [];
  if (names.length > 1) {
    const kebab = names.filter((other) => kebabCase(other) === name);
    if (kebab.length) names = kebab;
  }
  const slots = names.map((other) => longs.get(other) as Slot);
  return slots.length > 1 ? [...new Set(slots)] : slots;
}

function foldAll(longs: Map<string, Slot>): Map<string, string[]> {
  const folded = new Map<string, string[]>();
  for (const name of longs.keys()) {
    const key = fold(name);
    if (!folded.get(key)?.push(name)) folded.set(key, [name]);
  }
  return folded;
}
