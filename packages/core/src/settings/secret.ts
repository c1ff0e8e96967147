import type { Lexer } from "@arglet/tokenizer";
import { allCells } from "../cells";
import { isLetter } from "../issues/names";
import { MASK } from "../issues/text";
import type { Field, Run, Schema, Secrets, Step } from "../model";
import { resolveLong } from "../tokens/resolve";
import { findShort } from "../tokens/table";
import { MISSING_VALUE } from "../tokens/take";
import { textOf } from "../values/read";
import { itemsOf } from "./items";
import { BOOLEAN, type Checks, type IsLeaf, isLeaf, type Traits, type When } from "./setting";

export interface SecretSettings<F extends Traits = Traits> {
  /** Mask the value in errors, debug output, help and printed configs. */
  secret?: When<IsLeaf<F>, boolean, "a group has no value to mask: mark its fields">;
}

const SECRETS: Secrets = { conceal, redact };

export const SECRET: Checks<SecretSettings> = {
  secret: {
    shape: BOOLEAN,
    suits: isLeaf,
    declare(field, wanted, schema) {
      field.secret = wanted;
      if (wanted) schema.secrets = SECRETS;
    },
  },
};

/** The text that each parse has read for its secrets, whether or not it was a value in the end. */
const texts = /* @__PURE__ */ new WeakMap<Run, string[]>();

export function noteSecret(run: Run, text: string): void {
  if (!texts.get(run)?.push(text)) texts.set(run, [text]);
}

/** A secret that starts with a dash must not come back as an unknown flag. */
export function takeDashedSecret(step: Step, lexer: Lexer, schema: Schema): void {
  const next = lexer.peek(true);
  if (step.problem === MISSING_VALUE && next && !isKnown(schema, next)) lexer.value(true);
}

function isKnown(schema: Schema, word: string): boolean {
  // Whoever asks for help should get it, though only a layer above knows these two.
  if (word === "-h" || word === "--help") return true;
  if (!word.startsWith("--")) return isLetter(word.slice(1)) && !!findShort(schema, word.slice(1));
  return word === "--" || !!fieldNamed(schema, word.slice(2).split("=", 1)[0] as string);
}

function fieldNamed(schema: Schema, name: string): Field | undefined {
  const probe = {} as Step;
  resolveLong(schema, probe, name);
  return probe.flag?.field;
}

/** A secret can end up as a surplus word: `-p hunter2` for `-phunter2`, or `token=hunter2`. */
function conceal(schema: Schema, steps: Step[]): void {
  let followsSecret = false;
  for (const step of steps) {
    const { field, token, text = "" } = step;
    if (field || step.skipped || token.kind !== "positional") {
      followsSecret = !!field?.secret;
      continue;
    }
    const [name = "", value] = text.split("=", 2);
    if (followsSecret) step.shown = MASK;
    else if (value && fieldNamed(schema, name.replace(/^-+/, ""))?.secret) {
      step.shown = `${name}=${MASK}`;
    }
  }
}

/** Libraries quote a value in part (`JSON.parse` shows ten characters), so pieces are masked too. */
const PIECE = 6;

function redact(message: string, run: Run): string {
  const values = allCells(run).flatMap(({ field, value }) =>
    field.secret ? [...itemsOf(field, field.default), ...itemsOf(field, value)] : [],
  );
  const pieces = new Set<string>();
  for (const text of new Set([...(texts.get(run) ?? []), ...values.map(textOf)])) {
    for (const form of [text, JSON.stringify(text).slice(1, -1)]) {
      for (let at = 0; !at || at + PIECE <= form.length; at++) {
        pieces.add(form.slice(at, at + PIECE));
      }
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
