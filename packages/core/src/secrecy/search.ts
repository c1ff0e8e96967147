// Text from outside, such as a validator's message or a handler's error, is searched for secrets.
// Arglet's own messages never are: they mask a value before it goes into the sentence.
import { isPlainObject } from "@arglet/path";
import { allCells } from "../cells";
import { toText } from "../data";
import type { Field, Run, Search, Sensitive } from "../model";
import { encodedForms, type Finder, MASK, maskCredentials, maskFound } from "./mask";

export const SEARCH: Search = { mask: maskPieces, holdsSecret };

/** Libraries quote a value in part (`JSON.parse` shows ten characters), so pieces of this length are masked. */
const PIECE = 6;
/** An issue shows less than this of what a validator says. */
const LONGEST_MESSAGE = 2000;

/** The texts in a value. What `parse` made may be circular. */
export function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (value == null || seen.has(value)) return [];
  seen.add(value);
  if (!Array.isArray(value) && !isPlainObject(value)) return [toText(value)].filter(Boolean);
  return Object.values(value).flatMap((item) => textsIn(item, seen));
}

/** The parts of a field's value that are secrets. */
export function secretsIn(field: Field, value: unknown): unknown {
  const { secret, members, item } = field;
  if (!secret && !members) return undefined;
  if (members) return members.map((member) => secretsIn(member, Object(value)[member.key]));
  return item
    ? Object.values(Object(value)).map((one) => secretsIn(item.fields[0] as Field, one))
    : value;
}

/** Masks these secrets where they stand whole, and any credentials. */
export function maskWhole(text: string, secrets: Iterable<string>): string {
  return maskCredentials(maskFound(text, wholeFinder(secrets)));
}

function wholeFinder(secrets: Iterable<string>): Finder {
  return (text, hide) => {
    for (const secret of secrets) {
      for (const form of encodedForms(secret)) {
        for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + form.length))
          hide(at, at + form.length, MASK);
      }
    }
  };
}

function holdsSecret(run: Run, value: unknown): boolean {
  const find = wholeFinder(known(run).secrets);
  return textsIn(value).some((text) => maskFound(text, find) !== text);
}

function maskPieces(run: Run, whole: string): string {
  const { pieces } = known(run);
  const reworded = run.sensitive.rewordings.reduce((message, reword) => reword(message), whole);
  return maskFound(reworded.slice(0, LONGEST_MESSAGE), (text, hide) => {
    for (let at = 0; at < text.length; at++) {
      for (let end = Math.min(at + PIECE, text.length); end > at; end--) {
        const replacement = pieces.get(text.slice(at, end));
        if (replacement) hide(at, end, replacement);
      }
    }
  });
}

interface Known {
  secrets: Set<string>;
  /** What stands in the place of each piece: the mask, or the `${NAME}` that brought it. */
  pieces: Map<string, string>;
}

/** Each value is cut into pieces once, when the first message after it has to be masked. */
const cache = /* @__PURE__ */ new WeakMap<Sensitive, Known>();

function known(run: Run): Known {
  const { sensitive } = run;
  const found = cache.get(sensitive) ?? { secrets: new Set(), pieces: new Map() };
  cache.set(sensitive, found);
  const cut = (value: string, replacement: string): void => {
    for (const form of encodedForms(value)) {
      for (let at = 0; !at || at + PIECE <= form.length; at++) {
        const piece = form.slice(at, at + PIECE);
        if (found.pieces.get(piece) !== MASK) found.pieces.set(piece, replacement);
      }
    }
  };

  // The root has no value yet, so it gives all the defaults.
  const values = allCells(run).map(({ field, value }) => secretsIn(field, value ?? field.default));
  for (const text of textsIn([values, sensitive.secrets.splice(0)])) {
    if (!found.secrets.has(text)) cut(text, MASK);
    found.secrets.add(text);
  }
  for (const { inserted } of sensitive.expansions.splice(0)) {
    for (const [name, value] of inserted) {
      // A list or a record is read in parts, and a URL has its host in lower case.
      for (const part of new Set([value, value.toLowerCase(), ...value.split(/[,"=]/)]))
        cut(part.trim(), `\${${name}}`);
    }
  }
  return found;
}
