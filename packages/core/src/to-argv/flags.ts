import { joinList } from "@arglet/coerce";
import { spellFlag } from "../fields/describe";
import { findSlot } from "../fields/lookup";
import type { Schema, Slot } from "../model";
import { rangeOf } from "../settings/arity";
import { itemsOf, textOf } from "../settings/items";
import { isSwitch } from "../tokens/take";
import { isSame } from "./same";

/** The flags that should give a field this value. Values are attached, so they may start with a dash. */
export function flagsFor(schema: Schema, slot: Slot, value: unknown): string[] {
  const flag = spellFlag(schema, slot, slot.name);
  const attach = (text: string): string => `${flag}=${text}`;
  const texts = itemsOf(slot, value).map(textOf);

  if (slot.kind === "record") {
    const pairs = Object.entries(Object(value))
      .filter(([key, item]) => slot.settings.required || !isSame(item, Object(slot.default)[key]))
      .map(([key, item]) => `${key}=${textOf(item)}`);
    return pairs.map((pair) => attach(slot.separator ? joinList([pair], slot.separator) : pair));
  }
  if (slot.list) {
    const { arity } = slot.settings;
    const separator = slot.separator ?? schema.options.arraySeparator;
    if (!texts.length) return [attach("")];
    if (arity !== undefined) {
      const words = slot.separator ? texts.map((text) => joinList([text], separator)) : texts;
      return inUses(words, rangeOf(arity)[1]).flatMap(([first = "", ...others]) =>
        first ? [attach(first), ...others] : [flag, first, ...others],
      );
    }
    return separator === "" ? texts.map(attach) : [attach(joinList(texts, separator))];
  }
  if (isSwitch(slot) && slot.settings.bare === undefined) {
    const negated = flag.replace(/^-+/, "no-");
    if (value === true) return [flag];
    if (value === false && !findSlot(schema, negated)) return [`--${negated}`];
  }
  return texts.map(attach);
}

/** Spreads words evenly over as few uses of a flag as will hold them. */
function inUses(words: string[], most: number): string[][] {
  const uses = Math.max(1, Math.ceil(words.length / most));
  const edge = (use: number): number => Math.floor((use * words.length) / uses);
  return Array.from({ length: uses }, (_, use) => words.slice(edge(use), edge(use + 1)));
}
