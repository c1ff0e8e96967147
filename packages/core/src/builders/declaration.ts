import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import { copy } from "../fields/copy";
import type { Declaration } from "../fields/declare";
import type { Schema, Slot } from "../model";
import { applySettings } from "../settings/apply";
import type { FieldSettings } from "../types/field";

/** Gives a slot the behaviour of its kind, before its settings are applied. */
type SetUp = (slot: Slot, schema: Schema) => void;

/** A declaration, with what it takes to extend it. */
interface Extensible extends Declaration {
  given: unknown;
  settings: FieldSettings;
  setUp: SetUp | undefined;
}

/** What every builder returns. If `first` is another field, this one starts from it. */
export function declaration(first: unknown, own: unknown, setUpKind?: SetUp): never {
  const parent = (first as Extensible | undefined)?.[BRAND] ? (first as Extensible) : undefined;
  const given = parent ? parent.given : first;
  // A setting that is `undefined` is one that was not given, so it replaces nothing.
  // Only `default: undefined` says something: that there is none.
  const chosen = Object.entries(own ?? {}).filter(
    ([key, value]) => value !== undefined || key === "default",
  );
  const settings: FieldSettings = Object.freeze({
    ...parent?.settings,
    ...Object.fromEntries(chosen),
  });
  const setUp = setUpKind ?? parent?.setUp;
  // With `parse`, a plain object is the default of one field, not a group.
  const isValue = !!settings.parse && isPlainObject(given);

  const made: Extensible = {
    base: isValue ? String : given,
    given,
    settings,
    setUp,
    [BRAND](slot, schema) {
      slot.settings = settings;
      if (isValue) slot.default = copy(given, slot.path);
      setUp?.(slot, schema);
      applySettings(slot, schema, !parent && !setUp);
    },
  };
  // This is where the run-time shape meets the type that each builder declares.
  return Object.freeze(made) as never;
}
