// What a program knows about a mistake, and core does not.

import type { Issue } from "@arglet/core";
import { closest, excerpt, printable } from "@arglet/core/internal";
import type { Invocation, Node } from "../../routing/model";
import { builtInsOf } from "../help/built-ins";
import { visibleChildren } from "../help/page";
import { wordingOf } from "../wording";
import { findMeantPath } from "./path-typo";

/** The issues of a command line that names no command, or one that does not exist. */
export function commandIssues(invocation: Invocation): Issue[] {
  const { route, parser, argv } = invocation;
  const { named, node, stray } = route;
  const owner = node.children.length ? node : named;
  const say = wordingOf(owner);
  const children = visibleChildren(owner);
  const listing = say("the commands are {detail}", {
    detail: children.map(({ name }) => name).join(", "),
  });

  // What follows an unknown command cannot be judged, and neither can what is missing.
  const before = parser.parse(argv.slice(0, stray?.index));
  const earlier = before.issues.filter(({ origin }) => origin?.kind === "argv");
  if (!stray) {
    const message = say("a command is required", {}, "missing-command");
    return [...earlier, { code: "missing-command", message, hint: listing }];
  }
  // The word after a mistaken flag is probably its value.
  if (
    earlier.some(({ code, origin }) => code === "unknown-flag" && origin?.index === stray.index - 1)
  )
    return earlier;

  // A flag that the command declares again has left a word before the name, or has taken the name.
  if (!route.help && stray.index <= (route.words.at(-1) ?? -1))
    return earlier.length ? earlier : [unexpected(node, argv, stray.index)];

  const word = argv[stray.index] as string;
  const names = children.flatMap((child) => child.names);
  const hint =
    didYouMean(
      owner,
      closest(
        word,
        names.filter((name) => name !== word),
      ),
    ) ??
    attachHint(invocation, stray.index) ??
    listing;
  const message = say("unknown command {text}", { text: quote(word) }, "unknown-command");
  return [
    ...earlier,
    { code: "unknown-command", message, hint, origin: { kind: "argv", index: stray.index } },
  ];
}

function didYouMean(node: Node, suggestion: string | undefined): string | undefined {
  return suggestion && printable(wordingOf(node)("did you mean {suggestion}?", { suggestion }));
}

/** In `--inspect 9230 build`, the word was probably meant for the flag, whose value must be attached. */
function attachHint({ route, parser, argv }: Invocation, index: number): string | undefined {
  const flag = parser.scan(argv.slice(0, index)).at(-1);
  const field = parser.fields.find(({ path }) => path === flag?.path);
  const isBare = flag?.end === flag?.index && flag?.valueAt === undefined;
  if (!isBare || field?.settings.bare === undefined) return undefined;
  return wordingOf(route.node)("write it as {name}=…", { name: field.name });
}

/** Adds what only the program can suggest. `words` are the arguments with their secrets masked. */
export function advise(invocation: Invocation, found: readonly Issue[], words: string[]): Issue[] {
  const { parser, route } = invocation;
  const { node } = route;
  const isKnown = (flag: string): boolean => parser.scan([flag])[0]?.path !== undefined;
  const builtIns = builtInsOf(node).flatMap(({ flags }) => flags);
  const issues = found.map((issue, at): Issue => {
    const { code, hint, origin } = issue;
    const index = origin?.index as number;
    if (code === "unexpected-argument" && words[index] !== invocation.argv[index]) {
      return unexpected(node, words, index);
    }
    if (code !== "unknown-flag" || at >= 20) return issue;
    const flag = words[index]?.split("=", 1)[0] ?? "";
    const path =
      flag.includes(".") && (!hint || /\.\d+(\.|$)/.test(flag))
        ? findMeantPath(parser.fields, flag, isKnown)
        : undefined;
    const builtIn = hint || builtIns.includes(flag) ? undefined : closest(flag, builtIns);
    const meant = didYouMean(node, path ?? builtIn);
    return meant ? { ...issue, hint: meant } : issue;
  });
  return explainTerminator(invocation, issues, builtIns, words);
}

function unexpected(node: Node, words: readonly string[], index: number): Issue {
  const code = "unexpected-argument";
  const text = quote(words[index] as string);
  const message = wordingOf(node)("unexpected argument {text}", { text }, code);
  return { code, message, origin: { kind: "argv", index } };
}

function quote(word: string): string {
  return `"${printable(excerpt(word))}"`;
}

/** `pnpm start -- --port 80` hands the `--` on, and the flags after it become operands. */
function explainTerminator(
  { argv, parser, route }: Invocation,
  issues: Issue[],
  builtIns: string[],
  words: string[],
): Issue[] {
  const end = parser.scan(argv).find(({ token }) => token.kind === "option-terminator")?.index;
  if (end === undefined) return issues;
  const after = argv.slice(end + 1);
  const flags = parser
    .scan(after)
    .filter(
      ({ token, path }) =>
        token.kind === "option" && (path !== undefined || builtIns.includes(token.rawName)),
    );
  const hidesCommand = route.node.children.some(({ names }) => names.includes(after[0] as string));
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
