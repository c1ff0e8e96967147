import type { SourceContext } from "@arglet/core";
import { excerpt, type InternalContext } from "@arglet/core/internal";
import type { Variable } from "../formats/env";
import { isWindowsPath } from "../formats/env-escapes";
import type { Expansion } from "../formats/expansion";
import type { FileOptions } from "../options";
import { FileError } from "../reading/error";
import { variable } from "../reading/permissions";
import { findInEnvFiles } from "./env-files";

/** How many characters references may add to one file. Lines that each double the last grow without end. */
const MAX_GROWTH = 1_000_000;
/** How deep `${A:-${B:-…}}` may go. */
const MAX_NESTING = 16;

/** An opening, with any backslash before it, its name and what follows that. Or else another brace. */
const MARK = /(\\)?\$\{(?:([A-Za-z_]\w*)(\}|:?[-+?])?)?|[{}]/g;
const IN_CAPITALS = /(?<!\\)\$\{([A-Z_][A-Z\d_]*)(?=\}|:?[-+?])/g;
/** `\$A` is an escape to dotenv-expand, and `$$A` is one to Compose. */
const WITHOUT_BRACES = /(?<![\\$])\$([A-Za-z_]\w*)/g;
const KEEP_IT = "write \\${ to keep the text";

/** Where a value stands in a .env file. */
export interface LineScope {
  line: Variable;
  /** The last line before it that has this name, expanded. */
  findEarlier(name: string): Variable | undefined;
}

/** One value, while it is being read. */
interface Cursor {
  readonly expansion: Expansion;
  readonly scope: LineScope | undefined;
  offset: number;
  /** Worked out at the first backslash that could be a separator. */
  isPath?: boolean;
}

/** Expands the values of one file. What a variable holds is never expanded in its turn. */
export class Expander {
  #growth = 0;

  constructor(
    readonly option: FileOptions["expand"],
    readonly context: SourceContext,
  ) {}

  /** Gives nothing for a value that there is nothing to do or to say about. */
  expand(written: string, scope?: LineScope): Expansion | undefined {
    if (this.option === false || !written.includes("${")) return undefined;
    const expansion: Expansion = { written, text: written, inserted: new Map() };
    try {
      if (this.option) expansion.text = this.#readText({ expansion, scope, offset: 0 }, 0, true);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { ...expansion, error };
    }
    const warning = this.#warnOfKeptName(written, scope);
    if (warning) return { ...expansion, warning };
    return this.option ? expansion : undefined;
  }

  /** The first `$NAME` that would have been replaced if it had braces. */
  findNameWithoutBraces(written: string, scope: LineScope): string | undefined {
    if (!this.option) return undefined;
    for (const [, name = ""] of written.matchAll(WITHOUT_BRACES)) {
      if (this.#find(name, scope)?.value) return name;
    }
    return undefined;
  }

  /**
   * Reads to the end of the value or, at a depth, to the brace that closes a reference.
   * Text that is not needed is only passed over, so its variables need not be set.
   */
  #readText(cursor: Cursor, depth: number, isNeeded: boolean): string {
    if (depth > MAX_NESTING)
      throw new FileError(`nests fallbacks deeper than the limit of ${MAX_NESTING}`);
    const { written } = cursor.expansion;
    let text = "";
    let openBraces = 0;
    for (;;) {
      MARK.lastIndex = cursor.offset;
      const match = MARK.exec(written);
      if (!match && depth) throw new FileError("has a ${ that is not closed", KEEP_IT);
      if (!match) return text + written.slice(cursor.offset);
      const [mark, backslash = "", name = "", operator] = match;
      text += written.slice(cursor.offset, match.index);
      cursor.offset = match.index + mark.length;

      if (mark === "}" && depth && !openBraces) return text;
      const isReference = backslash
        ? operator !== undefined && this.#isSeparator(cursor, match.index, name)
        : mark.startsWith("$") && this.#mayRead(name, cursor.scope);
      if (!isReference) {
        text += mark.slice(backslash.length);
        if (mark.includes("{")) openBraces++;
        if (mark.includes("}")) openBraces--;
      } else if (operator) {
        text += backslash + this.#readReference(cursor, name, operator, depth, isNeeded);
      } else {
        // biome-ignore lint/suspicious/noTemplateCurlyInString: it shows the notation
        throw new FileError("has a ${ that is neither ${NAME} nor ${NAME:-fallback}", KEEP_IT);
      }
    }
  }

  /** Reads on from the operator. As in the shell, a colon in it makes an empty variable count as unset. */
  #readReference(
    cursor: Cursor,
    name: string,
    operator: string,
    depth: number,
    isNeeded: boolean,
  ): string {
    const value = isNeeded ? this.#use(name, cursor.scope) : undefined;
    const isSet = operator.startsWith(":") ? Boolean(value) : value !== undefined;
    const start = cursor.offset;
    const usesWord = operator.endsWith(isSet ? "+" : "-");
    const word = operator === "}" ? "" : this.#readText(cursor, depth + 1, isNeeded && usesWord);

    if (!isNeeded || usesWord) return word;
    if (operator.endsWith("+")) return "";
    if (isSet) return this.#insert(cursor.expansion, name, value ?? "");
    // The reason is shown as it is written, since a variable in it may hold a secret.
    const reason = cursor.expansion.written.slice(start, cursor.offset - 1).trim();
    const state = value === undefined ? "not set" : "empty";
    const hint = reason || `set it, or write \${${excerpt(name)}:-fallback}`;
    throw new FileError(`needs the variable ${excerpt(name)}, which is ${state}`, hint);
  }

  #insert({ inserted }: Expansion, name: string, value: string): string {
    if (this.#growth + value.length > MAX_GROWTH)
      throw new FileError(`expands past the limit of ${MAX_GROWTH} characters`);
    this.#growth += value.length;
    if (value) inserted.set(name, value);
    return value;
  }

  /** Whether the backslash at `offset` parts two folders, as in `C:\Users\${USERNAME}`, and is no escape. */
  #isSeparator(cursor: Cursor, offset: number, name: string): boolean {
    const { written } = cursor.expansion;
    const followsName = /[^\\\s"'=]/.test(written.charAt(offset - 1));
    if (!followsName || /[a-z]/.test(name) || !this.#find(name, cursor.scope)?.value) return false;
    cursor.isPath ??= this.#hasWindowsPath(written, cursor.scope);
    return cursor.isPath;
  }

  /** The path may be a word of a command, start with a variable, or be relative. */
  #hasWindowsPath(written: string, scope: LineScope | undefined): boolean {
    const [, first] = /^\$\{(\w+)\}/.exec(written) ?? [];
    const start = first && this.#find(first, scope)?.value;
    return (
      /[\s"'=][A-Z]:\\/.test(written) ||
      isWindowsPath(start ? `${start}\\` : written) ||
      isWindowsPath(written.replace(/\\?\$\{\w+\}(?=[\\.]|$)/g, "name"))
    );
  }

  #isListed(name: string): boolean {
    return typeof this.option === "object" ? this.option.includes(name) : true;
  }

  /** A list guards the environment and the other .env files. A file's own lines are no secret from it. */
  #mayRead(name: string, scope: LineScope | undefined): boolean {
    return this.#isListed(name) || scope?.findEarlier(name) !== undefined;
  }

  /** The environment beats the file's own lines, as it does for a field. The other .env files come last. */
  #find(name: string, scope: LineScope | undefined): Variable | { value: string } | undefined {
    if (!this.#isListed(name)) return scope?.findEarlier(name);
    const value = variable(this.context.env, name);
    // `${constructor}` must not find what every object inherits.
    const real = typeof value === "string" ? { value } : undefined;
    if (real?.value) return real;
    return scope?.findEarlier(name) ?? findInEnvFiles(name, this.context, scope?.line) ?? real;
  }

  #use(name: string, scope: LineScope | undefined): string | undefined {
    (this.context as InternalContext).usedVariables.add(name);
    const found = this.#find(name, scope);
    if (!found || !("line" in found)) return found?.value;
    const { error, expansion, line } = found;
    if (expansion?.error) throw new FileError(expansion.error.message, expansion.error.hint);
    if (!error) return found.value;
    const place = scope?.findEarlier(name) ? `line ${line}` : `line ${line} of a .env file`;
    throw new FileError(`needs ${excerpt(name)} from ${place}: ${error.message}`, error.hint);
  }

  #warnOfKeptName(written: string, scope: LineScope | undefined): Expansion["warning"] {
    for (const [, name = ""] of written.matchAll(IN_CAPITALS)) {
      const message = `keeps \${${excerpt(name)}} as it is written`;
      if (!this.#mayRead(name, scope))
        return { message, hint: "it is not among the variables that this program expands" };
      if (!this.option && (scope?.findEarlier(name) || this.#find(name, scope)?.value))
        return { message, hint: "this program does not expand variables" };
    }
    return undefined;
  }
}
