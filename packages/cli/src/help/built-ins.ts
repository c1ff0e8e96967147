import type { Node } from "../model";

interface BuiltIn {
  flags: string[];
  placeholder?: string;
  describe: string;
}

export const SHELLS = ["bash", "zsh", "fish"] as const;

/** The built-in flags that a command has: those that apply, and that no field claims. */
export function builtInsOf({ root, options, parser }: Node): BuiltIn[] {
  const all: (BuiltIn | false)[] = [
    { flags: ["-h", "--help"], describe: "Show this help" },
    root.settings.version !== undefined && { flags: ["--version"], describe: "Show the version" },
    (options.envPrefix !== undefined || !!options.sources?.length) && {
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
