// What messages call things.
import { kebabCase } from "@arglet/path";
import type { Field, Input } from "../model";
import type { Origin } from "../types/issue";
import { excerpt } from "./text";

export function isLetter(name: string): boolean {
  return /^.$/u.test(name);
}

/** A name as a flag: `--dry-run` or `-v`. */
export function spell(name: string): string {
  return isLetter(name) ? `-${name}` : `--${kebabCase(name)}`;
}

/** A field's flag, or `<file>` if it has none. */
export function flagOf(field: Field): string {
  return field.label ?? spell(field.name);
}

/** An argument's flag as it was typed, or nothing for another input. */
export function typedFlag({ token }: Input): string {
  return token?.kind === "option" ? excerpt(token.rawName) : "";
}

export function originOf(input: Input): Origin | undefined {
  const name = typedFlag(input);
  return input.token
    ? { kind: "argv", ...(name && { name }), index: input.token.index }
    : input.origin;
}
