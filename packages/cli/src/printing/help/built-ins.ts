import type { Node } from "../../routing/model";

interface Entry {
  flags: string[];
  placeholder?: string;
  describe: string;
}

export const SHELLS = ["bash", "zsh", "fish"] as const;

/** The built-in flags that a command has: those that apply, and that no field claims. */
export function builtInsOf({ builtIns, parser }: Node): Entry[] {
  const all: (Entry | false)[] = [
    { flags: ["-h", "--help"], describe: "Show this help" },
    builtIns.includes("version") && { flags: ["--version"], describe: "Show the version" },
    builtIns.includes("print-config") && {
      flags: ["--print-config"],
      describe: "Show each value and where it came from",
    },
    {
      flags: ["--completion"],
      placeholder: "shell",
      describe: "Print the completion script for bash, zsh or fish",
    },
  ];
  const isFree = (flag: string): boolean => parser.scan([flag])[0]?.status === "ignored";
  return all.flatMap((builtIn) => {
    const flags = builtIn ? builtIn.flags.filter(isFree) : [];
    return builtIn && flags.length ? { ...builtIn, flags } : [];
  });
}
