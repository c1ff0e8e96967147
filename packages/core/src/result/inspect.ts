// What cli asks of a parser or a result, beyond their public members.
import { BRAND } from "../brand";
import type { Schema } from "../model";
import { Result } from "./result";

/** What `compile` leaves on a parser. */
interface ParserInside {
  [BRAND]: { readonly schema: Schema };
}

export interface OperandFacts {
  /** Whether a word that is no flag, and stands before any `--`, would fill a field. */
  readonly takesOperands: boolean;
  /** Each positional, and the rest. */
  readonly fields: readonly { path: string; isNested: boolean; default: unknown }[];
}

/** It is quicker than `parser.fields`, which spells every flag. */
export function operandsOf(parser: object): OperandFacts {
  const { fields, options } = (parser as ParserInside)[BRAND].schema;
  const operands = fields.filter(({ kind }) => kind === "positional" || kind === "rest");
  return {
    takesOperands: operands.some(({ kind }) => kind === "positional" || options.stopEarly),
    fields: operands.map(({ path, key, default: value }) => ({
      path,
      isNested: path !== key,
      default: value,
    })),
  };
}

/** The variables that `${NAME}` has read in the files of a parse. */
export function variablesUsedBy(result: object): ReadonlySet<string> {
  return Result.runOf(result).usedVariables ?? new Set();
}
