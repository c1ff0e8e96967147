// A command may use its parents' names again. Which field a name means then depends on how many
// of the commands have been named so far: the argument's level.
import type { Field, Flag, Schema } from "../model";
import { addFlag, createFlag, emptyTable, flagsOf } from "./table";

/** The flags of a command's schema by the level that declared them, from the program's down. */
export type Levels = readonly (readonly Flag[])[];

/** The parents' flags are pointed at this schema's fields, so a key that is declared again is one field. */
export function levelsOf(schema: Schema, parents: Levels): Levels {
  const fields = new Map(schema.fields.map((field) => [field.path, field]));
  const flagKey = ({ name, field }: Flag): string => `${name}=${field.path}`;
  const inherited = parents.map((flags) =>
    flags.flatMap((flag) => {
      const field = fields.get(flag.field.path);
      return field && stillFits(flag, field) ? { ...flag, field } : [];
    }),
  );
  const known = new Set(inherited.flat().map(flagKey));
  return [...inherited, flagsOf(schema).filter((flag) => flag.name && !known.has(flagKey(flag)))];
}

/** A shortcut's constant was checked for the parent's field, so it needs a field that still has it. */
function stillFits({ name, shortcut }: Flag, { settings }: Field): boolean {
  return !shortcut || Object(settings).shortcuts?.[name] === shortcut.value;
}

/** The table for an argument at this level. The nearest command that has been named wins a name, and then the next to come. */
export function tableAt(levels: Levels, level: number): Schema["buckets"] {
  const buckets = emptyTable(levels.flat().length);
  const taken = new Set<string>();
  const named = levels.slice(0, level + 1).reverse();
  const toCome = levels.slice(level + 1);
  for (const flags of [...named, ...toCome]) {
    const free = flags.filter(({ name }) => !taken.has(name));
    for (const { name, field, shortOnly, shortcut } of free) {
      addFlag(buckets, createFlag(name, field, shortOnly, shortcut));
      taken.add(name);
    }
  }
  return buckets;
}
