// What cli asks of a parser or a result, beyond their public members.
import { BRAND } from "../brand";
import type { Schema } from "../model";
import { maskWords, secretSteps } from "../secrecy/arguments";
import { scan } from "../tokens/scan";
import { Result } from "./result";
import { collectVariables, type Variable } from "./variables";

/** What `compile` leaves on a parser. */
interface ParserInside {
  [BRAND]: { readonly schema: Schema; schemaFor(use: object): Schema };
}

export function schemaBehind(parser: object): Schema {
  return (parser as ParserInside)[BRAND].schema;
}

/** Every variable that a parser reads. It is quicker than `parser.fields`, which spells every flag. */
export function listVariables(parser: object): Variable[] {
  return collectVariables(schemaBehind(parser));
}

export interface OperandFacts {
  /** Whether a word that is no flag, and stands before any `--`, would fill a field. */
  readonly takesOperands: boolean;
  /** Each positional, and the rest. */
  readonly fields: readonly {
    path: string;
    isNested: boolean;
    secret: boolean;
    default: unknown;
  }[];
}

/** It is quicker than `parser.fields`, which spells every flag. */
export function describeOperands(parser: object): OperandFacts {
  const { fields, options } = schemaBehind(parser);
  const operands = fields.filter(({ kind }) => kind === "positional" || kind === "rest");
  return {
    takesOperands: operands.some(({ kind }) => kind === "positional" || options.stopEarly),
    fields: operands.map(({ path, key, secret, default: value }) => ({
      path,
      isNested: path !== key,
      secret,
      default: value,
    })),
  };
}

/** The variables that `${NAME}` has read in the files of a parse. */
export function variablesUsedBy(result: object): ReadonlySet<string> {
  return Result.runOf(result).usedVariables ?? new Set();
}

/**
 * The arguments with their secrets masked, fit to be shown.
 * @param hasSecrets Whether any command of the program has a secret.
 */
export function maskArguments(
  parser: object,
  argv: readonly string[],
  use: object,
  hasSecrets: boolean,
): string[] {
  const schema = (parser as ParserInside)[BRAND].schemaFor(use);
  const steps = scan(schema, argv);
  return maskWords(argv, steps, secretSteps(schema, steps, argv, hasSecrets));
}

/** The lines of a parse's .env files that no field has read. */
export function unreadLinesIn(result: object): Readonly<Record<string, string>> {
  return Object.fromEntries(Result.runOf(result).layers.unreadLines);
}
