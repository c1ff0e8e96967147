import type { Step } from "@arglet/core";
import type { BuiltIn, Invocation } from "./model";

/** A built-in flag that the user gave. */
export interface Request {
  kind: BuiltIn;
  index: number;
}

/** What the user asks of the program itself, if anything. Help comes first. */
export function findRequest(invocation: Invocation): Request | undefined {
  const { route, argv, parser } = invocation;
  if (route.help && !route.stray) return { kind: "help", index: 0 };
  let steps: Step[] | undefined;
  for (const [kind, flags] of route.node.builtIns) {
    for (const flag of flags) {
      // Most command lines have nothing that looks like one, and are spared the scan.
      if (!argv.some((word) => mayContain(word, flag))) continue;
      steps ??= parser.scan(argv);
      // A built-in flag is one that no field claims, so the author's names beat it.
      const step = steps.find(
        (one) =>
          one.token.kind === "option" &&
          one.token.rawName === flag &&
          (one.status === "ignored" || isSwitchOfLaterCommand(one, flag, invocation)),
      );
      if (step && (flag[1] === "-" || isIntended(kind, step, invocation)))
        return { kind, index: step.index };
    }
  }
  return undefined;
}

/** In `app --version publish`, the flag stands where only the program's own `--version` is known. */
function isSwitchOfLaterCommand(
  step: Step,
  flag: string,
  { route, argv, parser }: Invocation,
): boolean {
  const { index, end, path } = step;
  if (argv[index] !== flag || end > index) return false;
  if (!parser.fields.some((field) => field.path === path && field.switch)) return false;
  const laterCommand = route.node.lineage.find(({ names, depth }) => {
    // A default command may not be named at all.
    const nameIndex = route.commandsAt[depth - 1] ?? -1;
    return nameIndex > index && names.includes(argv[nameIndex] as string);
  });
  return !!laterCommand && laterCommand.parent?.parser.scan([flag])[0]?.path === undefined;
}

function mayContain(word: string, flag: string): boolean {
  return flag[1] === "-"
    ? word.startsWith(flag)
    : word[0] === "-" && word[1] !== "-" && word.includes(flag.slice(1));
}

/** In `-hv` the rest is more flags. `-host` is a typo for `--host`, and must not pass for success. */
function isIntended(
  kind: BuiltIn,
  { index, valueAt }: Step,
  { argv, parser }: Invocation,
): boolean {
  const word = argv[index] as string;
  // These two go on to read the line, in which they must be a word of their own.
  if (kind === "completion" || kind === "printConfig") return word.length === 2;
  const others = valueAt ? parser.scan([`-${word.slice(valueAt)}`]) : [];
  return others.every((other) => other.path !== undefined && !other.valueAt);
}
