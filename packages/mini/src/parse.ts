// The loop. `@arglet/tokenizer` hands over one token at a time, and a flag's value when it is asked for one.
import { isBooleanWord } from "@arglet/coerce";
import { Lexer } from "@arglet/tokenizer";
import { show } from "./debug";
import { refuseArgument } from "./errors";
import { type Field, findExact } from "./fields";
import { findLong, refuseFlag } from "./names";
import { readValue } from "./values";

/** Sets each field that a flag names. Unknown flags and operands are ignored. */
export function applyArguments(
  fields: Field[],
  argv: readonly string[],
  separator: string,
  log: ((line: string) => void) | undefined,
): void {
  const lexer = new Lexer(argv, (digit) => !!findExact(fields, digit));

  for (let token = lexer.next(); token; token = lexer.next()) {
    if (token.kind === "positional") {
      if (!lexer.stopped) checkDashes(fields, token.value);
      log?.(`ignored ${show(token.value)}`);
    }
    if (token.kind !== "option") continue;

    const { name, rawName: flag } = token;
    const isShort = flag.length === name.length + 1;
    const { found, isNegated } = isShort
      ? { found: [findExact(fields, name)], isNegated: false }
      : findLong(fields, name);
    const field = found[0];
    if (found[1])
      refuseArgument(`${flag} could be any of --${found.map((one) => one?.path).join(", --")}`);
    if (!field) {
      // The rest of a cluster may be this letter's value, so it is not read as more flags.
      lexer.attached();
      log?.(`ignored ${flag}`);
      continue;
    }
    if (!field.type) refuseFlag(fields, field, flag);

    let value: unknown;
    if (field.type === "boolean" && !field.isList) {
      // A switch stands alone, but `--watch off` turns it off.
      const word = lexer.peek();
      const text = token.value ?? (word && isBooleanWord(word) ? lexer.value() : undefined);
      value = (text === undefined || readValue(field, text, flag, separator)) !== isNegated;
    } else {
      if (isNegated) refuseArgument(`${flag} is only valid for boolean options`);
      const text = lexer.value();
      if (text === undefined) refuseArgument(`${flag} requires a value`);
      value = readValue(field, text, flag, separator);
    }
    log?.(`applied ${flag}: ${field.path} = ${show(value)}`);

    // A list's first use replaces the default, and later uses add to it.
    const { group, key, isList, isSet } = field;
    if (isList && isSet)
      for (const item of value as unknown[]) (group[key] as unknown[]).push(item);
    else group[key] = value;
    field.isSet = true;
  }
}

/** A word processor turns `--watch` into `–watch`, which would be ignored as an operand. */
function checkDashes(fields: Field[], word: string): void {
  const [typed, name] = /^[\u2010-\u2015\u2212]+-?([^=]+)/.exec(word) ?? [];
  if (name && findLong(fields, name).found[0])
    refuseArgument(`${typed} starts with a typographic dash`);
}
