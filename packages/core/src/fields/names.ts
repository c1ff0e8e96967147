import { kebabCase } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Slot } from "../model";

export function refuseName(name: string, slot: Slot, rival: Slot): never {
  throw new DefinitionError(slot.path, `the name "${name}" is taken by ${rival.path}`);
}

export function isLetter(name: string): boolean {
  return /^.$/u.test(name);
}

/** A name as a flag: `--dry-run` or `-v`. */
export function spell(name: string): string {
  return isLetter(name) ? `-${name}` : `--${kebabCase(name)}`;
}

/** What messages call a field: its flag, or `<file>` if it has none. */
export function flagOf({ label, settings, path }: Slot): string {
  return label ?? spell(settings.name ?? path);
}
