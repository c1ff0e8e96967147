// `parser.fields` spells every flag, which is slow on first use. So these ask `scan` first.
import { DefinitionError, type Parser } from "@arglet/core";

type Reader = Pick<Parser<unknown>, "scan" | "fields">;

/** An operand even under `dashless`, since no field has this name. */
const OPERAND = "\0";

/** Whether a field takes a word that is no flag. */
export function takesOperands(parser: Reader): boolean {
  return fillsField(parser, [OPERAND]);
}

/** The keys of the positionals and the rest, in a command that has commands. */
export function operandKeys(parser: Reader): string[] {
  if (!fillsField(parser, ["--", OPERAND])) return [];
  return parser.fields.flatMap(({ kind, path, groups }) => {
    if (kind !== "positional" && kind !== "rest") return [];
    if (!groups.length) return path;
    throw new DefinitionError(path, "a command with commands cannot nest its operands");
  });
}

function fillsField(parser: Reader, argv: string[]): boolean {
  return parser.scan(argv, { skipOperands: 0 }).some(({ path }) => path !== undefined);
}
