import { isPlainObject } from "@arglet/path";
import type { Node, Success } from "../../routing/model";
import { leavesOf } from "../shapes/leaves";
import { asWritten } from "../shapes/written";
import { MASK } from "../terminal/text";

/** `user:password@` in a URL, where digits before a slash are a port. */
const IN_URL = /(?<=:\/\/)[^\s/:[]*:(?!\d+[/?#])[^\s"]*(?=@)/g;
/** The same with no scheme, unless it is an address, a package's version or an image's digest. */
const BARE = /(?<![^\s"'(=])(?!mailto:|npm:|jsr:)[\w.-]+:[^\s"/]+(?=@(?!sha\d+:))/g;
/** A pattern for more than this could be too large to compile. */
const LONGEST_PATTERN = 1000;

/** Makes a function that masks a result's secrets, and any credentials, in a text. */
export function redactorFor(
  { parser }: Node,
  { config, origins }: Success,
): (text: string) => string {
  const texts = parser.fields
    .flatMap((field) => leavesOf(field, config, origins))
    .filter(({ secret }) => secret)
    .flatMap(({ field, value }) =>
      textsOf(field.format ? [value, asWritten(field, value)] : value),
    );
  const patterns = [...new Set(texts)]
    // One secret may contain another.
    .sort((a, b) => b.length - a.length)
    .flatMap(spellingsOf);
  return (text) =>
    [...patterns, IN_URL, BARE].reduce<string>((rest, found) => rest.replaceAll(found, MASK), text);
}

export function textsOf(value: unknown, seen = new Set<unknown>()): string[] {
  if (!value || seen.has(value)) return [];
  seen.add(value);
  return Array.isArray(value) || isPlainObject(value)
    ? Object.values(value).flatMap((item) => textsOf(item, seen))
    : [String(value)].filter(Boolean);
}

/** Each part of a URL encodes other characters, so each character may be in any of its forms. */
function spellingsOf(secret: string): (string | RegExp)[] {
  if (secret.length > LONGEST_PATTERN) {
    const inForm = `${new URLSearchParams({ "": secret })}`.slice(1);
    return [secret, inJson(secret), inForm, inForm.replaceAll("+", "%20")];
  }
  const characters = [...secret].map((char) => {
    if (/[a-z\d]/i.test(char)) return char;
    const encoded = [...new TextEncoder().encode(char)]
      .map((byte) => `%${byte.toString(16).padStart(2, "0")}`)
      .join("");
    const forms = [encoded, encoded.toUpperCase(), inJson(char), char, char === " " ? "+" : char];
    return `(?:${[...new Set(forms)].map(literal).join("|")})`;
  });
  return [new RegExp(characters.join(""), "g")];
}

function inJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
