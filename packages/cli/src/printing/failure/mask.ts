import { MASK } from "@arglet/core/internal";
import type { Invocation, Node } from "../../routing/model";

/** The arguments as they may be shown. Core masks them, for each way in which the user may have meant them. */
export function maskedArguments({ argv, parser, route }: Invocation): string[] {
  const guarded = hasSecrets(route.node.root);
  const words = parser.mask(argv, guarded);
  if (!guarded) return words;

  // What follows a `--` that was not meant would have been read as flags.
  const after = argv.indexOf("--") + 1;
  const asFlags = after ? parser.mask(argv.slice(after), guarded) : [];
  for (const [at, word] of asFlags.entries()) if (word.includes(MASK)) words[after + at] = word;
  // Nobody knows what the operands of an unknown command are.
  for (let at = (route.stray?.index ?? Infinity) + 1; at < words.length; at++) {
    if (!words[at]?.startsWith("-")) words[at] = MASK;
  }
  return words;
}

/** A `config` that is a function is not called for this, so it may have some. */
function hasSecrets(node: Node): boolean {
  return (
    node.isLazy || node.parser.fields.some(({ secret }) => secret) || node.children.some(hasSecrets)
  );
}
