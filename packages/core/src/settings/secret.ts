import { isPlainObject } from "@arglet/path";
import type { Lexer } from "@arglet/tokenizer";
import { allCells } from "../cells";
import { isLetter } from "../issues/names";
import { MASK } from "../issues/text";
import type { Draft, Field, Run, Schema, Secrets, Step } from "../model";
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

const SECRETS: Secrets = { take, conceal, redact, note: noteSecret };

export const SECRET: Checks<SecretSettings> = {
  secret: {
    shape: BOOLEAN,
    suits: isLeaf,
    declare(field, wanted, schema) {
      if (!wanted) return;
      makeSecret(field);
      schema.secrets = SECRETS;
    },
  },
};

function makeSecret(field: Draft<Field>): void {
  field.secret = true;
  field.item?.fields.forEach(makeSecret);
}

/** What each parse has read for its secrets. The runs of its items share its list of warnings. */
const noted = /* @__PURE__ */ new WeakMap<Run["warnings"], Noted>();

/** Each value is cut into pieces once, when the first message after it has to be masked. */
type Noted = [uncut: unknown[], pieces: Set<string>];

export function noteSecret({ warnings }: Run, value: unknown): Noted {
  const known = noted.get(warnings) ?? [[], new Set()];
  noted.set(warnings, known);
  known[0].push(value);
  return known;
}

/** The parts of a field's value that are secrets. */
export function secretsIn(field: Field, value: unknown): unknown {
  const { secret, members, item } = field;
  if (members) return members.map((member) => secretsIn(member, Object(value)[member.key]));
  if (item) return itemsOf(field, value).map((one) => secretsIn(item.fields[0] as Field, one));
  return secret ? value : undefined;
}

function take(step: Step, lexer: Lexer, schema: Schema): void {
  const next = step.field?.secret && step.problem === MISSING_VALUE && lexer.peek(true);
  if (next && !isKnown(schema, next)) lexer.value(true);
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

function textsIn(value: unknown): string[] {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).flatMap(textsIn);
  return value == null ? [] : [textOf(value)];
}

function redact(message: string, run: Run): string {
  // The root has no value yet, so it gives all the defaults.
  const values = allCells(run).map(({ field, value }) => secretsIn(field, value ?? field.default));
  const [uncut, pieces] = noteSecret(run, values);
  for (const text of textsIn(uncut.splice(0))) {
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
