import { kebabCase } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Schema, Slot } from "../model";

/** Registers a name that only one slot may have. */
export function claim(names: Map<string, Slot>, name: string, slot: Slot): void {
  refuseRival(name, slot, names.get(name));
  names.set(name, slot);
}

export function refuseRival(name: string, slot: Slot, rival: Slot | undefined): void {
  if (rival && rival !== slot) {
    throw new DefinitionError(slot.path, `the name "${name}" is taken by ${rival.path}`);
  }
}

/** Adds a long name. One of a single letter is also a short flag. */
export function addName(schema: Schema, slot: Slot, name: string): void {
  schema.names.push({ name, slot, next: undefined });
  if (isLetter(name)) claim(schema.shorts, name, slot);
}

export function isLetter(name: string): boolean {
  return name.length === ((name.codePointAt(0) as number) > 0xffff ? 2 : 1);
}

/** How messages spell a field: `--dry-run`, `-v` or `<file>`. */
export function flagOf({ label, name }: Slot): string {
  return label ?? (isLetter(name) ? `-${name}` : `--${kebabCase(name)}`);
}
