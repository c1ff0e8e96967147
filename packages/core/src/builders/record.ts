import { CoerceError, splitList, splitPair } from "@arglet/coerce";
import { isPlainObject, MAX_DEPTH, setPath } from "@arglet/path";
import { copy } from "../fields/copy";
import { findSlot } from "../fields/lookup";
import { DefinitionError } from "../issues/errors";
import { invalid, problemOf, report } from "../issues/report";
import { excerpt } from "../issues/text";
import type { Decode, Input, Run, Schema, Slot } from "../model";
import { variantOf } from "../settings/variant";
import type { Builder } from "../types/builder";
import { evaluate } from "../values/arguments";
import { offer } from "../values/layers";
import { declaration } from "./declaration";

type Entries = Record<string, unknown>;

/**
 * A field whose keys the user chooses. The first argument is the type of its values.
 *
 * @example
 * arglet({ define: record(String, { short: "D" }) });
 * // -Da=1 --define.b=2: { define: { a: "1", b: "2" } }
 */
export const record: Builder<"record"> = (base, settings) =>
  declaration(base, settings, setUpRecord);

function setUpRecord(slot: Slot, schema: Schema): void {
  if (slot.list || !slot.read) {
    throw new DefinitionError(slot.path, "a record takes the type of one value, such as String");
  }
  slot.kind = "record";
  slot.default = {};
  slot.evaluate = ({ text = "" }, run) => {
    const pairs = slot.separator ? splitList(text, slot.separator) : [text];
    const entries = pairs.map((pair) => splitPair(pair));
    return Object.fromEntries(entries.map(([key, value]) => [key, slot.read?.(value, run)]));
  };
  slot.merge = (previous = {}, { value }) => {
    for (const [key, item] of Object.entries(value as Entries)) {
      setPath(previous as Entries, [key], item);
    }
    return previous;
  };
  slot.offer = offerEntries;
  slot.finish = (value) =>
    value && { ...(copy(slot.default, slot.path) as Entries), ...(value as Entries) };
  schema.findOther = findKeyedFlag;
}

/** `--define.b` is a flag of its own, for one entry. All after the record's name is the key. */
function findKeyedFlag(schema: Schema, name: string): Slot | undefined {
  let dot = name.indexOf(".");
  for (let depth = 0; dot > 0 && depth < MAX_DEPTH; depth++, dot = name.indexOf(".", dot + 1)) {
    const slot = findSlot(schema, name.slice(0, dot));
    if (!slot || Array.isArray(slot) || slot.kind !== "record") continue;
    const key = name.slice(dot + 1);
    return variantOf(slot, {
      kind: "option",
      evaluate: (step, run) => ({ [key]: evaluate(step, run) }),
    });
  }
  return undefined;
}

/** Layers merge by key, so each entry is overridden, or not, on its own. */
function offerEntries<Raw>(input: Input, raw: Raw, run: Run, decode: Decode<Raw>): void {
  const slot = input.slot as Slot;
  if (raw === null && !slot.default) {
    offer(input, raw, run, decode);
    return;
  }
  let offered: Entries;
  try {
    if (Array.isArray(raw)) throw invalid("key=value", "[…]");
    offered = isPlainObject(raw) ? raw : entriesIn(String(raw), slot, run);
  } catch (thrown) {
    report(run, input, problemOf(thrown, input));
    return;
  }
  if (!run.inputs[slot.index]) {
    run.values[slot.index] = {};
    run.inputs[slot.index] = input;
  }
  // A higher layer's `null` overrides every entry, and no entry may itself be `null`.
  const entries = run.values[slot.index] as Entries | null | undefined;
  const entry = variantOf(slot, { default: {} });
  for (const [key, item] of Object.entries(offered)) {
    const overridden = !entries || Object.hasOwn(entries, key);
    try {
      const value = decode(entry, item as Raw, run);
      if (!overridden) setPath(entries, [key], value);
    } catch (thrown) {
      const name = input.name?.replace(slot.path, () => `${slot.path}.${excerpt(key)}`);
      report(run, { ...input, name }, problemOf(thrown, input), overridden);
    }
  }
}

/**
 * A variable can be given only once, so it may hold a list of pairs: `a=1,b=2`.
 * Text that is no such list (`a=1,2`) is one pair, as it is after a flag.
 */
function entriesIn(text: string, slot: Slot, run: Run): Entries {
  try {
    const pairs = splitList(text, slot.separator ?? run.schema.options.arraySeparator);
    if (pairs.length > 1 || slot.separator)
      return Object.fromEntries(pairs.map((pair) => splitPair(pair)));
  } catch (error) {
    if (slot.separator || !(error instanceof CoerceError)) throw error;
  }
  return Object.fromEntries([splitPair(text)]);
}
