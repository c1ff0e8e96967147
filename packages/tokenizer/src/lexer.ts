import type { Token } from "./token";

/**
 * Reads arguments one token at a time. It needs no list of options, because the caller asks for
 * a value when it knows that one is due.
 *
 * @example
 * const lexer = new Lexer(["-vo", "out.txt"]);
 * for (let token = lexer.next(); token; token = lexer.next()) {
 *   if (token.kind === "option" && token.name === "o") console.log(lexer.value());
 * }
 */
export class Lexer {
  /** The place in argv of the argument read last. */
  index = -1;
  /** Whether the options have ended. `--` sets it; set it yourself to end them at an operand. */
  stopped = false;

  readonly #argv: readonly string[];
  readonly #shorts: { has(name: string): boolean } | undefined;
  /** The letters of the current cluster that are still unread. */
  #letters = "";
  /** What followed the current option's `=`. */
  #inline: string | undefined;

  /** @param shorts The declared options, if digits are among them: `-1` is otherwise a number. */
  constructor(argv: readonly string[], shorts?: { has(name: string): boolean }) {
    this.#argv = argv;
    this.#shorts = shorts;
  }

  /** The next token, or `undefined` at the end. An option has a value only if `=` gave it one. */
  next(): Token | undefined {
    this.#inline = undefined;
    if (!this.#letters) {
      const index = ++this.index;
      const value = this.#argv[index];
      if (value === undefined) return undefined;
      if (!this.#isOption(value)) return { kind: "positional", index, value };
      if (value === "--") {
        this.stopped = true;
        return { kind: "option-terminator", index };
      }
      if (value[1] === "-") {
        const equals = value.indexOf("=", 3);
        if (equals < 0) return this.#option(value.slice(2), value);
        this.#inline = value.slice(equals + 1);
        return this.#option(value.slice(2, equals), value.slice(0, equals));
      }
      this.#letters = value.slice(1);
    }
    const size = (this.#letters.codePointAt(0) as number) > 0xffff ? 2 : 1;
    const name = this.#letters.slice(0, size);
    this.#letters = this.#letters.slice(size);
    if (this.#letters[0] === "=") this.#inline = this.attached()?.slice(1);
    return this.#option(name, `-${name}`);
  }

  /** Takes the value written in the option's own argument: `--port=80`, `-p=80` or `-p80`. */
  attached(): string | undefined {
    const value = this.#letters || this.#inline;
    this.#letters = "";
    this.#inline = undefined;
    return value;
  }

  /**
   * Takes the attached value, or else the next argument.
   * An option or `--` is left alone, unless `allowDash` is set.
   */
  value(allowDash?: boolean): string | undefined {
    return (
      this.attached() ?? (this.peek(allowDash) === undefined ? undefined : this.#argv[++this.index])
    );
  }

  /** The next argument, without taking it, if this one is used up and that one could be a value. */
  peek(allowDash?: boolean): string | undefined {
    const word = this.#argv[this.index + 1];
    return this.#letters || (word && !allowDash && this.#isOption(word)) ? undefined : word;
  }

  #isOption(word: string): boolean {
    return (
      !this.stopped &&
      word[0] === "-" &&
      word.length > 1 &&
      (word[1] === "-" || !/^-\.?\d/.test(word) || !!this.#shorts?.has(word[1] as string))
    );
  }

  #option(name: string, rawName: string): Token {
    const value = this.#inline;
    const inlineValue = value === undefined ? value : true;
    return { kind: "option", name, rawName, index: this.index, value, inlineValue };
  }
}
