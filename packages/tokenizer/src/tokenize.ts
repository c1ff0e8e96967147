import { Lexer } from "./lexer";
import type { Token } from "./token";

/** The options of `tokenize`. */
export interface TokenizeOptions {
  /** Names, without dashes, of the options whose value is attached or is the next argument. */
  takesValue?: readonly string[] | undefined;
  /** Names of the options whose value counts only when it is attached. */
  optionalValue?: readonly string[] | undefined;
  /** End the options at the first positional. */
  stopEarly?: boolean | undefined;
}

/**
 * Turns arguments into tokens, in the order they were typed.
 *
 * @example
 * tokenize(["-vo", "x", "file"], { takesValue: ["o"] }); // -v, -o with "x", the positional "file"
 */
export function tokenize(argv: readonly string[], options: TokenizeOptions = {}): Token[] {
  const needsValue = new Map<string, boolean>();
  for (const name of options.optionalValue ?? []) needsValue.set(name, false);
  for (const name of options.takesValue ?? []) needsValue.set(name, true);

  const lexer = new Lexer(argv, (digit) => needsValue.has(digit));
  const tokens: Token[] = [];
  for (let token = lexer.next(); token; token = lexer.next()) {
    tokens.push(token);
    if (token.kind !== "option") {
      if (options.stopEarly) lexer.stopped = true;
    } else if (token.value === undefined && needsValue.size && needsValue.has(token.name)) {
      token.value = needsValue.get(token.name) ? lexer.value() : lexer.attached();
      if (token.value !== undefined) token.inlineValue = lexer.index === token.index;
    }
  }
  return tokens;
}
