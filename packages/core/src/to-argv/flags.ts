import { joinList } from "@arglet/coerce";
import type { Field, Schema } from "../model";
import { spellFlag } from "../result/fields";
import { fewestWords, fitsUses, type Range, rangeOf } from "../settings/arity";
import { itemsOf } from "../settings/items";
import { FORMAT, settingsOf } from "../settings/setting";
import { findFlag } from "../tokens/table";
import { isSwitch } from "../tokens/take";
import { cutsBrackets, jsonItems } from "../values/read";
import { isSame } from "../values/same";
import { toJsonValue, writeItem } from "./json";

/**
 * The flags that should give a field this value. Values are attached, so they may start with a dash.
 *
 * @param spaced Writes a list of several words as `--skip a b`, where the first word allows that.
 */
export function flagsFor(schema: Schema, field: Field, value: unknown, spaced: boolean): string[] {
  const flag = spellFlag(schema, field, field.name);
  const { separator } = field;
  const { arity, endsWhenAttached, separator: ownSeparator } = settingsOf(field);
  const attach = (text: string): string => `${flag}=${text}`;
  // A pair's key ends at its first `=`.
  const needsJson =
    field.kind === "record" && Object.keys(Object(value)).some((key) => key.includes("="));
  if (needsJson || field.item || settingsOf(field)[FORMAT]?.readData)
    return [attach(`${JSON.stringify(toJsonValue(field, value))}`)];
  const texts = itemsOf(field, value).map((item) => writeItem(field, item));

  if (field.kind === "record") {
    const pairs = Object.entries(Object(value))
      .filter(
        ([key, item]) => settingsOf(field).required || !isSame(item, Object(field.default)[key]),
      )
      .map(([key, item]) => `${key}=${writeItem(field, item)}`);
    return pairs.map((pair) => attach(ownSeparator ? joinList([pair], separator) : pair));
  }
  if (field.list) {
    const join = (items: string[]): string => {
      const text = joinList(items, separator);
      // The item `[]` would be read as an empty list.
      return jsonItems(field, text) || (field.type === "string" && cutsBrackets(field, text))
        ? JSON.stringify(items)
        : text;
    };
    if (!texts.length) return [attach("")];
    if (arity !== undefined) {
      const words = ownSeparator ? texts.map((text) => join([text])) : texts;
      const fewest = fewestWords(field);
      const range: Range = endsWhenAttached && !spaced ? [fewest, fewest] : rangeOf(field);
      return inUses(words, range).flatMap(([first = "", ...others]) => {
        const isSpaced = !first || (spaced && others.length >= fewest && !first.startsWith("-"));
        return isSpaced ? [flag, first, ...others] : [attach(first), ...others];
      });
    }
    return separator === "" ? texts.map(attach) : [attach(join(texts))];
  }
  if (isSwitch(field) && settingsOf(field).bare === undefined) {
    const negated = flag.replace(/^-+/, "no-");
    if (value === true) return [flag];
    if (value === false && !findFlag(schema, negated)) return [`--${negated}`];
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
