import type { Step } from "@arglet/core";
import type { BuiltIn, Invocation } from "./model";

/** A built-in flag that the user gave. */
interface Request {
  kind: BuiltIn;
  index: number;
}

/** What the user asks of the program itself, if anything. Help comes first. */
export function findRequest(invocation: Invocation): Request | undefined {
  const { route, argv } = invocation;
  if (route.help && !route.stray) return { kind: "help", index: 0 };
  // Most command lines have nothing that looks like one, and are spared the scan.
  const isPossible = (word: string): boolean =>
    word[0] === "-" &&
    (word[1] === "-"
      ? route.node.builtIns.some((kind) => word.startsWith(kind, 2))
      : word.includes("h"));
  return argv.some(isPossible) ? scanForRequest(invocation) : undefined;
}

function scanForRequest({ route: { node }, parser, argv }: Invocation): Request | undefined {
  // A built-in flag is one that no field claims, so the author's names beat it.
  const unclaimed = parser.scan(argv).filter(({ status }) => status === "ignored");
  const find = (flag: string): Step | undefined =>
    unclaimed.find(({ token }) => token.kind === "option" && token.rawName === flag);

  // In `-hv` the rest is more flags. `-host` is a slip for `--host`, and must not pass for success.
  const short = find("-h");
  const others = short?.valueAt ? parser.scan([`-${argv[short.index]?.slice(short.valueAt)}`]) : [];
  if (short && others.every(({ path, valueAt }) => path !== undefined && !valueAt)) {
    return { kind: "help", index: short.index };
  }

  for (const kind of node.builtIns) {
    const step = find(`--${kind}`);
    if (step) return { kind, index: step.index };
  }
  return undefined;
}
