import type { BuiltIn, Node } from "../../routing/model";

interface Entry {
  kind: BuiltIn;
  flags: string[];
  placeholder?: string;
  describe: string;
}

export const SHELLS = ["bash", "zsh", "fish"] as const;

/** In the order of the help. */
const ENTRIES: Omit<Entry, "flags">[] = [
  { kind: "help", describe: "Show this help" },
  { kind: "version", describe: "Show the version" },
  { kind: "printConfig", describe: "Show each value and where it came from" },
  {
    kind: "completion",
    placeholder: "shell",
    describe: "Print the completion script for bash, zsh or fish",
  },
];

/** The built-in flags that a command has: those that apply, and that no field claims. */
export function builtInsOf({ builtIns, parser }: Node): Entry[] {
  const isFree = (flag: string): boolean => parser.scan([flag])[0]?.status === "ignored";
  return ENTRIES.flatMap((entry) => {
    const flags = builtIns.get(entry.kind)?.filter(isFree) ?? [];
    return flags.length ? { ...entry, flags } : [];
  });
}
