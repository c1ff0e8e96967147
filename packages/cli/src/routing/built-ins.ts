import { DefinitionError } from "@arglet/core";
import type { CliOptions } from "../types";

export type BuiltIn = keyof NonNullable<CliOptions["builtIns"]>;

/** The flags of each built-in that a program has, in their order of precedence. */
export type BuiltIns = ReadonlyMap<BuiltIn, readonly string[]>;

const DEFAULT_FLAGS: Record<BuiltIn, string[]> = {
  help: ["-h", "--help"],
  version: ["--version"],
  completion: ["--completion"],
  printConfig: ["--print-config"],
};

/** @throws {DefinitionError} for a mistake in `builtIns`. */
export function readBuiltIns({ builtIns, version }: CliOptions): BuiltIns {
  const all = builtIns
    ? applyChoices(builtIns)
    : new Map(Object.entries(DEFAULT_FLAGS) as [BuiltIn, string[]][]);
  if (version === undefined) all.delete("version");
  return all;
}

function applyChoices(builtIns: NonNullable<CliOptions["builtIns"]>): Map<BuiltIn, string[]> {
  const refuse = (problem: string): never => {
    throw new DefinitionError("builtIns", problem);
  };
  const all = new Map<BuiltIn, string[]>();
  const taken = new Set<string>();
  for (const kind of Object.keys({ ...DEFAULT_FLAGS, ...builtIns }) as BuiltIn[]) {
    if (!DEFAULT_FLAGS[kind]) refuse(`${kind} is none of ${Object.keys(DEFAULT_FLAGS).join(", ")}`);
    const flags = [(builtIns[kind] ?? DEFAULT_FLAGS[kind]) || []].flat();
    for (const flag of flags) {
      if (!/^-([^-=\s]|-[^=\s]+)$/.test(flag)) refuse(`"${flag}" is no flag such as -x or --name`);
      if (taken.has(flag)) refuse(`${flag} is given twice`);
      taken.add(flag);
    }
    if (flags.length) all.set(kind, flags);
  }
  return all;
}
