import type { SourceContext } from "@arglet/core";
import type { Expansion } from "../formats/expansion";
import { shorten } from "../names";
import type { FileOptions } from "../options";
import { FileError } from "../reading/error";
import { variable } from "../reading/permissions";

/** How many characters references may add to one file. Lines that each double the last grow without end. */
const MAX_GROWTH = 1_000_000;
/** How deep `${A:-${B:-…}}` may go. */
const MAX_NESTING = 16;

/** An escaped opening, an opening with its name and what follows that, or another brace. */
const MARK = /\\\$\{|\$\{(?:([A-Za-z_]\w*)(\}|:-)?)?|[{}]/g;
const IN_CAPITALS = /(?<!\\)\$\{([A-Z_][A-Z\d_]*)(?=\}|:-)/g;
const KEEP_IT = "write \\${ to keep the text";

/** Expands the values of one file. What a variable holds is never expanded in its turn. */
export class Expander {
  /** The earlier lines of a .env file. One that has no value holds the reason, for those that need it. */
  readonly lines: Map<string, string | FileError> = new Map();
  #growth = 0;

  constructor(
    readonly option: FileOptions["expand"],
    readonly env: SourceContext["env"],
  ) {}

  /** Gives nothing for a value that there is nothing to do or to say about. */
  expand(written: string): Expansion | undefined {
    if (this.option === false || !written.includes("${")) return undefined;
    const expansion: Expansion = { written, text: written, inserted: new Map() };
    try {
      if (this.option) expansion.text = this.#read(expansion, 0, 0, true)[0];
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { ...expansion, error };
    }
    const doubt = this.#doubtAbout(written);
    if (doubt) return { ...expansion, doubt };
    return this.option ? expansion : undefined;
  }

  /**
   * Reads to the end of the value or, at a depth, of the fallback, and tells where that is.
   * A fallback that is not `needed` is only passed over, so its variables need not be set.
   */
  #read(expansion: Expansion, start: number, depth: number, needed: boolean): [string, number] {
    if (depth > MAX_NESTING)
      throw new FileError(`nests fallbacks deeper than the limit of ${MAX_NESTING}`);
    const { written } = expansion;
    let text = "";
    let braces = 0;
    for (let at = start; ; ) {
      MARK.lastIndex = at;
      const match = MARK.exec(written);
      if (!match && depth) throw new FileError("has a ${ that is not closed", KEEP_IT);
      if (!match) return [text + written.slice(at), written.length];
      const [mark, name = "", next] = match;
      text += written.slice(at, match.index);
      at = match.index + mark.length;

      if (mark === "}" && depth && !braces) return [text, at];
      if (mark[0] !== "$" || !this.#mayRead(name)) {
        text += mark.replace("\\", "");
        braces += Number(mark.includes("{")) - Number(mark.includes("}"));
      } else if (next) {
        const value = needed ? this.#valueOf(name) : "";
        let fallback: string | undefined;
        if (next === ":-") [fallback, at] = this.#read(expansion, at, depth + 1, needed && !value);
        text += value ? this.#insert(expansion, name, value) : (fallback ?? value ?? unset(name));
      } else {
        // biome-ignore lint/suspicious/noTemplateCurlyInString: it shows the notation
        throw new FileError("has a ${ that is neither ${NAME} nor ${NAME:-fallback}", KEEP_IT);
      }
    }
  }

  #insert({ inserted }: Expansion, name: string, value: string): string {
    if (this.#growth + value.length > MAX_GROWTH)
      throw new FileError(`expands past the limit of ${MAX_GROWTH} characters`);
    this.#growth += value.length;
    inserted.set(name, value);
    return value;
  }

  #isListed(name: string): boolean {
    return typeof this.option === "object" ? this.option.includes(name) : true;
  }

  /** A list guards the environment. A file's own lines are no secret from it. */
  #mayRead(name: string): boolean {
    return this.#isListed(name) || this.lines.has(name);
  }

  /** The environment beats the file, as it does for a field. */
  #valueOf(name: string): string | undefined {
    const outer = this.#isListed(name) ? this.#inEnvironment(name) : undefined;
    const line = this.lines.get(name);
    if (outer || line === undefined) return outer;
    if (line instanceof FileError) throw line;
    return line;
  }

  #inEnvironment(name: string): string | undefined {
    // `${constructor}` must not find what every object inherits.
    const value = variable(this.env, name);
    return typeof value === "string" ? value : undefined;
  }

  #doubtAbout(written: string): Expansion["doubt"] {
    for (const [, name = ""] of written.matchAll(IN_CAPITALS)) {
      const message = `keeps \${${shorten(name)}} as it is written`;
      if (typeof this.option === "object" && !this.#mayRead(name))
        return { message, hint: "it is not among the variables that this program expands" };
      if (!this.option && (this.lines.has(name) || this.#inEnvironment(name)))
        return { message, hint: "this program does not expand variables" };
    }
    return undefined;
  }
}

function unset(name: string): never {
  const hint = `set it, or write \${${shorten(name)}:-fallback}`;
  throw new FileError(`needs the variable ${shorten(name)}, which is not set`, hint);
}
