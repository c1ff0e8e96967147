import { joinList } from "@arglet/coerce";
import { spellFlag } from "../fields/describe";
import { findSlot } from "../fields/lookup";
import type { Schema, Slot } from "../model";
import { fitsUses, type Range, rangeOf } from "../settings/arity";
import { itemsOf, textOf } from "../settings/items";
import { isSwitch } from "../tokens/take";
import { jsonItems } from "../values/arguments";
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
    const join = (items: string[]): string => {
      const text = joinList(items, separator);
      // The item `[]` would be read as an empty list.
      return jsonItems(slot, text) ? JSON.stringify(items) : text;
    };
    if (!texts.length) return [attach("")];
    if (arity !== undefined) {
      const words = slot.separator ? texts.map((text) => join([text])) : texts;
      return inUses(words, rangeOf(arity)).flatMap(([first = "", ...others]) =>
        first ? [attach(first), ...others] : [flag, first, ...others],
      );
    }
    return separator === "" ? texts.map(attach) : [attach(join(texts))];
  }
  if (isSwitch(slot) && slot.settings.bare === undefined) {
    const negated = flag.replace(/^-+/, "no-");
    if (value === true) return [flag];
    if (value === false && !findSlot(schema, negated)) return [`--${negated}`];
  }
  return texts.map(attach);
}

/** Shares words out among uses of a flag. A word with a dash starts one where it can, to be attached. */
function inUses(words: string[], range: Range): string[][] {
  const runs: string[][] = [];
  for (const [at, word] of words.entries()) {
    const run = runs.at(-1);
    if (
      run &&
      !(word.startsWith("-") && fitsUses(run.length, range) && fitsUses(words.length - at, range))
    )
      run.push(word);
    else runs.push([word]);
  }
  return runs.flatMap((run) => {
    const uses = Math.max(1, Math.ceil(run.length / range[1]));
    const edge = (use: number): number => Math.floor((use * run.length) / uses);
    return Array.from({ length: uses }, (_, use) => run.slice(edge(use), edge(use + 1)));
  });
}
