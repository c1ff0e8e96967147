// What a program knows about a mistake, and core does not.

import type { Issue } from "@arglet/core";
import type { Invocation } from "../../routing/model";
import { builtInsOf } from "../help/built-ins";
import { wordingOf } from "../wording";
import { unexpected } from "./suggest";
import { suggestRepeating } from "./surplus";
import { adviseOnFlag } from "./unknown-flag";

/** Each suggestion reads the whole line again, and nobody reads past this many mistakes. */
const MOST_ADVISED = 20;

/** Adds what only the program can suggest. `words` are the arguments with their secrets masked. */
export function advise(invocation: Invocation, found: readonly Issue[], words: string[]): Issue[] {
  const { node } = invocation.route;
  const meantFields = new Set<string>();
  let lastItem: number | undefined;

  const issues = found.flatMap((issue, at): Issue | [] => {
    if (issue.code === "unknown-flag" && at < MOST_ADVISED) {
      const advice = adviseOnFlag(invocation, issue, words);
      if (advice.meantFor) meantFields.add(advice.meantFor);
      return advice.issue;
    }
    if (issue.code !== "unexpected-argument") return issue;
    const index = issue.origin?.index as number;
    // `--tags a b c` is one mistake.
    if (lastItem === index - 1) {
      lastItem = index;
      return [];
    }
    const shown = words[index] === invocation.argv[index] ? issue : unexpected(node, words, index);
    const hint = at < MOST_ADVISED && !issue.hint && suggestRepeating(invocation, index);
    if (!hint) return shown;
    lastItem = index;
    return { ...shown, hint };
  });

  const distinct = issues.filter(
    ({ code, path = "" }) => code !== "required" || !meantFields.has(path),
  );
  return explainTerminator(invocation, distinct, words);
}

/** `pnpm start -- --port 80` hands the `--` on, and the flags after it become operands. */
function explainTerminator(
  { argv, parser, route }: Invocation,
  issues: Issue[],
  words: string[],
): Issue[] {
  const end = parser.scan(argv).find(({ token }) => token.kind === "option-terminator")?.index;
  if (end === undefined) return issues;
  const after = argv.slice(end + 1);
  const builtIns = builtInsOf(route.node).flatMap(({ flags }) => flags);
  const flags = parser
    .scan(after)
    .filter(
      ({ token, path }) =>
        token.kind === "option" && (path !== undefined || builtIns.includes(token.rawName)),
    );
  const hidesCommand = !!route.node.child(after[0] as string);
  if (!flags.length && !hidesCommand) return issues;

  const isCaused = ({ code, origin, path }: Issue): boolean =>
    (origin?.index ?? -1) > end ||
    code === "missing-command" ||
    (code === "required" && flags.some((flag) => flag.path === path));
  if (!issues.some(isCaused)) return issues;

  // All of them are one mistake, which is best shown at the first flag.
  const hint = wordingOf(route.node)(
    "flags that come after -- are not read; pnpm forwards --, so leave it out",
  );
  const cause = { ...unexpected(route.node, words, end + 1 + (flags[0]?.index ?? 0)), hint };
  return [...issues.filter((issue) => !isCaused(issue)), cause];
}
