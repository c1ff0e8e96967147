import type { Run } from "../model";

/** What a hook remembers during one parse. A schema is reused, so it can remember nothing. */
export function noteOf<Note>(run: Run, key: unknown, create: () => Note): Note {
  run.notes ??= new Map();
  if (!run.notes.has(key)) run.notes.set(key, create());
  return run.notes.get(key) as Note;
}
