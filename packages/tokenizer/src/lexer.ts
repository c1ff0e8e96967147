import type { Token } from "./token";

const DASH = 45;
const COLON = 58;

/**
 * Reads arguments one token at a time. It needs no list of options, because the caller asks for
 * a value when it knows that one is expected.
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
  readonly #isDeclared: ((name: string) => boolean) | undefined;
  /** The letters of the current cluster that are still unread. */
  #letters = "";
  /** What followed the current option's `=`. */
  #inline: string | undefined;

  /** @param isDeclared Tells whether a digit is an option. `-1` is otherwise a number. */
  constructor(argv: readonly string[], isDeclared?: (name: string) => boolean) {
    this.#argv = argv;
    this.#isDeclared = isDeclared;
  }

  /** The next token, or `undefined` at the end. An option has a value only if `=` gave it one. */
  next(): Token | undefined {
    this.#inline = undefined;
    if (this.#letters !== "") return this.#short(this.#letters);
    const index = ++this.index;
    if (index >= this.#argv.length) return undefined;
    const value = this.#argv[index] as string;
    if (!this.#isOption(value)) return { kind: "positional", index, value };
    if (value.charCodeAt(1) !== DASH) return this.#short(value.slice(1));
    if (value.length > 2) return this.#long(value);
    this.stopped = true;
    return { kind: "option-terminator", index };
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
    if (this.stopped || word.length < 2 || word.charCodeAt(0) !== DASH) return false;
    // A letter after the dashes settles it, and spares most words the patterns.
    if (word.charCodeAt(word.charCodeAt(1) === DASH ? 2 : 1) > COLON) return true;
    // `- fix the title` is a sentence.
    return /^-\.?\d/.test(word) ? !!this.#isDeclared?.(word[1] as string) : !/^-+\s/.test(word);
  }

  #long(word: string): Token {
    const equals = word.indexOf("=", 3);
    if (equals > 0) this.#inline = word.slice(equals + 1);
    const rawName = equals > 0 ? word.slice(0, equals) : word;
    return this.#option(rawName.slice(2), rawName);
  }

  #short(letters: string): Token {
    const size = (letters.codePointAt(0) as number) > 0xffff ? 2 : 1;
    const name = letters.slice(0, size);
    this.#letters = letters.slice(size);
    if (letters.length > size && letters[size] === "=") this.#inline = this.attached()?.slice(1);
    return this.#option(name, `-${name}`);
  }

  #option(name: string, rawName: string): Token {
    const value = this.#inline;
    const inlineValue = value === undefined ? value : true;
    return { kind: "option", name, rawName, index: this.index, value, inlineValue };
  }
}
