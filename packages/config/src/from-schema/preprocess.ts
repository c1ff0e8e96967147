// A function that sees a value first may be written for typed values, or for the text of `process.env`.
import { isBooleanWord, toBoolean } from "@arglet/coerce";
import { formatValue } from "./defaults";
import type { Trial } from "./libraries/marks";

/**
 * The typed value, or else text: where the member refuses that value, or turns a boolean into its opposite.
 *
 * @param written The text that the value was read from, if that is known.
 */
export function chooseInput(trial: Trial, value: unknown, written: string | undefined): unknown {
  const typed = trial(value);
  const meant = meantBoolean(value, written);
  const words = meant === undefined ? [] : [`${meant}`, `${+meant}`];
  const texts = [written ?? [], words, textForms(value)].flat();
  const givesMeant = (text: string): boolean => meant !== undefined && trial(text)?.value === meant;
  if (!typed) return texts.find(givesMeant) ?? texts.find((text) => trial(text)) ?? value;
  if (meant === undefined || typed.value !== !meant) return value;

  // A function that inverts both booleans means to.
  if (trial(typeof value === "number" ? +!meant : !meant)?.value === meant) return value;
  return texts.find(givesMeant) ?? value;
}

function meantBoolean(value: unknown, written: string | undefined): boolean | undefined {
  if (typeof value === "boolean") return value;
  return written !== undefined && isBooleanWord(written) ? toBoolean(written) : undefined;
}

/** How a variable could have held the value. A list is its items with commas between them, or JSON. */
function textForms(value: unknown): string[] {
  if (typeof value === "string") return [];
  const isPlainList = Array.isArray(value) && value.every((item) => typeof item !== "object");
  return isPlainList ? [value.join(), formatValue(value)] : [formatValue(value)];
}
