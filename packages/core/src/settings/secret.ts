import { isLetter } from "../fields/names";
import { MASK } from "../issues/text";
import type { Run, Schema, Slot, Step } from "../model";
import { findShort, resolveLong } from "../tokens/resolve";
import { MISSING_VALUE, take } from "../tokens/take";
import { itemsOf, textOf } from "./items";
import { noteOf } from "./notes";
import { BOOLEAN, isField, type Setting } from "./setting";

export const secret: Setting<boolean> = {
  shape: BOOLEAN,
  suits: isField,
  apply(slot, wanted, schema) {
    if (!wanted) return;
    slot.secret = true;
    schema.redact = redact;
    schema.conceal = conceal;

    const { read, take: takeValue = take } = slot;
    slot.read = (text, run) => {
      textsOf(run).add(text);
      return read?.(text, run);
    };
    slot.take = (step, lexer, run) => {
      takeValue(step, lexer, run);
      // A secret that starts with a dash must not come back as an unknown flag.
      const next = lexer.peek(true);
      if (step.problem === MISSING_VALUE && next && !isKnown(schema, next)) lexer.value(true);
    };
  },
};

function textsOf(run: Run): Set<string> {
  return noteOf(run, secret, () => new Set<string>());
}

function isKnown(schema: Schema, word: string): boolean {
  // Whoever asks for help should get it, though only a layer above knows these two.
  if (word === "-h" || word === "--help") return true;
  if (!word.startsWith("--")) return isLetter(word.slice(1)) && !!findShort(schema, word.slice(1));
  return word === "--" || !!slotNamed(schema, word.slice(2).split("=", 1)[0] as string);
}

function slotNamed(schema: Schema, name: string): Slot | undefined {
  const probe = {} as Step;
  resolveLong(schema, probe, name);
  return probe.slot;
}

/** A secret can end up as a surplus word: `-p hunter2` for `-phunter2`, or `token=hunter2`. */
function conceal(schema: Schema, steps: Step[]): void {
  let followsSecret = false;
  for (const step of steps) {
    const { slot, token, text = "" } = step;
    if (slot || step.skipped || token.kind !== "positional") {
      followsSecret = !!slot?.secret;
      continue;
    }
    const [name = "", value] = text.split("=", 2);
    if (followsSecret) step.shown = MASK;
    else if (value && slotNamed(schema, name.replace(/^-+/, ""))?.secret)
      step.shown = `${name}=${MASK}`;
  }
}

/** Libraries quote a value in part (`JSON.parse` shows ten characters), so pieces are masked too. */
const PIECE = 6;

function redact(message: string, run: Run): string {
  const values = run.schema.slots
    .filter((slot) => slot.secret)
    .flatMap((slot) =>
      [slot.default, run.values[slot.index]].flatMap((value) => itemsOf(slot, value)),
    );
  const pieces = new Set<string>();
  for (const text of [...textsOf(run), ...values.map(textOf)]) {
    for (const form of [text, JSON.stringify(text).slice(1, -1)]) {
      for (let at = 0; !at || at + PIECE <= form.length; at++)
        pieces.add(form.slice(at, at + PIECE));
    }
  }

  let masked = "";
  let maskedUntil = -1;
  for (let at = 0; at < message.length; at++) {
    // Masking a short secret inside other words would only spell it out.
    const isPiece = (size: number): boolean =>
      pieces.has(message.slice(at, at + size)) &&
      (size > 3 || !/[a-z\d]/i.test(message.charAt(at - 1) + message.charAt(at + size)));
    let length = PIECE;
    while (length && !isPiece(length)) length--;
    if (length && at > maskedUntil) masked += MASK;
    if (length) maskedUntil = Math.max(maskedUntil, at + length);
    if (at >= maskedUntil) masked += message[at];
  }
  return masked;
}
