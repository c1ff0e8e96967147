import type { Issue, Step } from "@arglet/core";
import type { Invocation, Node } from "../../routing/model";
import { memberNamed, placeOf } from "../shapes/dot-path";
import { MASK } from "../terminal/text";

/** The arguments, with each secret's value masked. */
export function maskArguments(
  { argv, parser, route }: Invocation,
  issues: readonly Issue[],
): string[] {
  const words = [...argv];
  if (!hasSecrets(route.node.root)) return words;
  const secrets = new Set(parser.fields.filter(({ secret }) => secret).map(({ path }) => path));

  const leadsIntoSecret = (word = ""): boolean => !!placeOf(parser.fields, word)?.holder.secret;
  // The value of a slip for an ordinary flag may be shown.
  const harmless = new Set(
    issues.flatMap(({ code, hint, origin }) => {
      const meant =
        code === "unknown-flag" && hint && !leadsIntoSecret(argv[origin?.index as number])
          ? parser.fields.filter(({ name }) => hint.includes(name))
          : [];
      return meant.length && !meant.some(({ path }) => secrets.has(path)) ? origin?.index : [];
    }),
  );

  const commands = route.named.path.slice(1);

  const mask = (steps: Step[], shift: number): void => {
    for (const [at, { token, path, index, end, valueAt }] of steps.entries()) {
      const next = steps[at + 1];
      // Core has masked the operands that are, or may be, secrets.
      if (token.kind === "positional" && token.value.endsWith(MASK))
        words[index + shift] = token.value;
      // An unknown flag may be a slip for a secret's, or another command's. So its value is masked too.
      const isUnknown =
        path === undefined && token.kind === "option" && !harmless.has(index + shift);
      if (!isUnknown && !secrets.has(path as string)) continue;
      // Of a list that holds a secret, a member that is none may be shown.
      const member =
        !isUnknown && token.kind === "option" && memberNamed(parser.fields, token.rawName);
      if (member && !member.secret) continue;
      const leftBehind =
        valueAt === undefined && end === index && next?.token.kind === "positional";
      const isCommand = commands.includes(argv[index + shift + 1] as string);
      const takesNext = leftBehind && !isCommand && (isUnknown || steps[at]?.status === "refused");
      if (valueAt !== undefined)
        words[index + shift] = argv[index + shift]?.slice(0, valueAt) + MASK;
      words.fill(MASK, index + shift + 1, (takesNext ? index + 1 : end) + shift + 1);
    }
  };
  mask(parser.scan(argv), 0);
  // What follows a `--` that was not meant would have been read as flags.
  const after = argv.indexOf("--") + 1;
  if (after) mask(parser.scan(argv.slice(after)), after);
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
