// A command line that names no command, or one that does not exist.
import type { Issue } from "@arglet/core";
import { closest } from "@arglet/core/internal";
import type { Invocation, Node } from "../../routing/model";
import { visibleChildren } from "../help/page";
import { wordingOf } from "../wording";
import { completePrefix, didYouMean, quote, unexpected } from "./suggest";
import { suggestAttaching, suggestRepeating } from "./surplus";

/** A name that more commands have than this, such as `list`, is no guide to any of them. */
const MOST_NESTED = 3;

export function commandIssues(invocation: Invocation): Issue[] {
  const { route, parser, argv } = invocation;
  const { named, node, stray } = route;
  const owner = node.children.length ? node : named;
  const say = wordingOf(owner);
  const listing = say("the commands are {detail}", {
    detail: visibleChildren(owner)
      .map(({ name }) => name)
      .join(", "),
  });

  // What follows an unknown command cannot be judged, and neither can what is missing.
  const before = parser.parse(argv.slice(0, stray?.index));
  const earlier = before.issues.filter(({ origin }) => origin?.kind === "argv");
  if (!stray) {
    // After a mistake such as `--verison`, nobody knows whether a command was meant to follow.
    if (earlier.length) return earlier;
    const message = say("a command is required", {}, "missing-command");
    const hint = explainTakenName(invocation, owner) ?? listing;
    return [{ code: "missing-command", message, hint }];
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
  const hint =
    didYouMean(owner, findMeantCommand(owner, word)) ??
    suggestAttaching(invocation, stray.index) ??
    suggestRepeating(invocation, stray.index) ??
    listing;
  const message = say("unknown command {text}", { text: quote(word) }, "unknown-command");
  return [
    ...earlier,
    { code: "unknown-command", message, hint, origin: { kind: "argv", index: stray.index } },
  ];
}

/** In `app --context build`, the flag's value was forgotten, and it took the command's name. */
function explainTakenName({ parser, argv }: Invocation, owner: Node): string | undefined {
  const step = parser.scan(argv).find(({ index, end }) => end > index && owner.child(argv[end]));
  const field = parser.fields.find(({ path }) => path === step?.path);
  if (!step || !field || field.secret) return undefined;
  return wordingOf(owner)("{name} took {text} as its value: give it one before the command", {
    text: quote(argv[step.end] as string),
    name: argv[step.index] as string,
  });
}

/** The words that lead from `owner` to the command that was probably meant. */
function findMeantCommand(owner: Node, word: string): string | undefined {
  const children = visibleChildren(owner);
  const names = children.map((child) => child.names.filter((name) => name !== word));
  const nested = children.flatMap(listDescendants);
  const leadTo = (name: string | undefined): string | undefined => {
    const ways = nested
      .filter((node) => name && node.names.includes(name))
      .map(({ path }) => [...path.slice(owner.depth + 1, -1), name].join(" "));
    if (!ways.length || ways.length > MOST_NESTED) return undefined;
    return ways.reduce((all, way) =>
      wordingOf(owner)("{name} or {detail}", { name: all, detail: way }),
    );
  };
  return (
    leadTo(word) ??
    closest(word, names.flat()) ??
    completePrefix(word, names) ??
    leadTo(
      closest(
        word,
        nested.flatMap((node) => node.names),
      ),
    )
  );
}

function listDescendants(node: Node): Node[] {
  return visibleChildren(node).flatMap((child) => [child, ...listDescendants(child)]);
}
