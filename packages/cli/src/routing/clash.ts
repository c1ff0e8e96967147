// Tells whether two sets of defaults may share a name, without compiling them together.
// A yes only means that core must be asked, so it may err that way.
import type { Field } from "@arglet/core";
import { isPlainObject } from "@arglet/path";

/** What a builder returns, as far as names go. */
interface Declaration {
  base: unknown;
  settings: Field["settings"];
}

const BRAND = Symbol.for("arglet");

export function namesOf(defaults: object): Set<string> {
  const names = new Set<string>();
  someName(defaults, "", (name) => !names.add(name));
  return names;
}

/** `defaults` must have been compiled, so that they are known to be well formed. */
export function usesAny(defaults: object, names: ReadonlySet<string>): boolean {
  return someName(defaults, "", (name) => names.has(name));
}

/** Tests each field's path, and each name that its settings give it. */
function someName(group: object, prefix: string, test: (name: string) => boolean): boolean {
  for (const key in group) {
    let value = (group as Record<string, unknown>)[key];
    const path = prefix + key;
    if (test(path)) return true;
    if (typeof value === "object" && value && BRAND in value) {
      const { base, settings } = value as unknown as Declaration;
      const { name, short, alias, shortcuts } = settings;
      if (name && test(name)) return true;
      if (short && some(short, test)) return true;
      if (alias && some(alias, test)) return true;
      if (shortcuts && Object.keys(shortcuts).some(test)) return true;
      value = base;
    }
    if (isPlainObject(value) && someName(value, path && `${path}.`, test)) return true;
  }
  return false;
}

function some(names: string | readonly string[], test: (name: string) => boolean): boolean {
  return typeof names === "string" ? test(names) : names.some(test);
}
