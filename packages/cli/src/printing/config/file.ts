import { isDeepStrictEqual } from "node:util";
import { getPath } from "@arglet/path";
import type { Invocation, Success } from "../../routing/model";
import { type Leaf, leavesOf } from "../shapes/leaves";
import { separatorOf } from "../shapes/members";
import { screenOf } from "../terminal/screen";
import { printable } from "../terminal/text";
import { wordingOf } from "../wording";
import { dataOf, treeOf } from "./data";
import { refusedBySources, reload } from "./reload";

/** Each leaf's data, which is `undefined` for one that is left out. */
type Draft = Map<Leaf, unknown>;

/** Prints a JSON file that loads to the same values, but for the secrets. It fails for one that no file gives. */
export function printFile(invocation: Invocation, result: Success): number {
  const { parser, route, io } = invocation;
  const leaves = parser.fields.flatMap((field) => leavesOf(field, result.config, result.origins));
  const draft: Draft = new Map(
    leaves.map((leaf) => [leaf, isWanted(leaf) ? dataOf(leaf) : undefined]),
  );
  leaveOutFileNames(invocation, draft);
  const lost = [
    // Part of a list cannot be given, so what an edit left of a sample is missing.
    ...leaves.filter((leaf) => leaf.sampled && isInItem(leaf) && (leaf.value ?? null) !== null),
    ...mendMisreadings(invocation, result, draft),
  ];
  obeyRules(invocation, draft);

  io.stdout.write(`${JSON.stringify(treeOf(draft), null, 2)}\n`);
  const say = wordingOf(route.node);
  const label = screenOf(io.stderr, io.env).error(`${say("error")}:`);
  for (const { path } of lost) {
    const message = say("{name} cannot be written to a file, and is left out", { name: path });
    io.stderr.write(`${label} ${printable(message)}\n`);
  }
  return lost.length ? 1 : 0;
}

function isWanted({ field, origin, secret, sampled }: Leaf): boolean {
  if (secret || sampled) return false;
  return origin.kind !== "default" || !(field.derived || field.hidden || field.settings.deprecated);
}

/** The files that a field named have been read into the values, and a file cannot name them again. */
function leaveOutFileNames(invocation: Invocation, draft: Draft): void {
  const named = [...draft].filter(
    ([{ field, origin }]) => origin.kind !== "default" && ["string", "custom"].includes(field.type),
  );
  if (!named.length || !invocation.route.node.options.sources?.length) return;
  const refused = refusedBySources(invocation, treeOf(draft));
  for (const [leaf] of named) if (refused.includes(leaf.path)) draft.set(leaf, undefined);
}

/**
 * What `parse` or a schema gave may not be what it reads. Then the text that the user gave is
 * written, or nothing. Returns the leaves that are set and have no such text.
 */
function mendMisreadings(invocation: Invocation, result: Success, draft: Draft): Leaf[] {
  const doubtful = [...draft.keys()].filter(
    (leaf) => draft.get(leaf) !== undefined && isTransformed(invocation, leaf),
  );
  const misread = (leaves: Leaf[]): Leaf[] => {
    if (!leaves.length) return [];
    const { config, issues } = reload(invocation, treeOf(draft));
    const failed = issues.map(({ path }) => `${path}.`);
    const isAtFault = ({ path }: Leaf): boolean => failed.some((at) => at.startsWith(`${path}.`));
    // A mistake in one member, such as a missing secret, hides the other members of its list.
    const isHidden = ({ keys }: Leaf): boolean => failed.some((at) => at.startsWith(`${keys[0]}.`));
    return leaves.filter(
      (leaf) =>
        isAtFault(leaf) ||
        (!(isInItem(leaf) && isHidden(leaf)) &&
          !isDeepStrictEqual(getPath(config, leaf.keys.map(String)), leaf.value)),
    );
  };
  const retried = misread(doubtful);
  for (const leaf of retried) draft.set(leaf, givenText(invocation, result, leaf));
  // The second look also finds what a mistake hid from the first.
  const lost = retried.length ? misread(doubtful) : [];
  for (const leaf of lost) draft.set(leaf, undefined);
  return lost.filter(({ origin }) => origin.kind !== "default");
}

function isInItem({ keys, field }: Leaf): boolean {
  return keys.length > field.keys.length;
}

function isTransformed({ route }: Invocation, { field: { settings } }: Leaf): boolean {
  return (
    !!(settings.parse || settings.validate || route.node.options.validate) ||
    typeof settings.repeat === "function"
  );
}

/** What a variable or the last flag said, or for a list each flag. */
function givenText({ route, argv, io }: Invocation, { steps }: Success, leaf: Leaf): unknown {
  const { kind, name = "", index } = leaf.origin;
  if (kind === "env") return (route.node.options.env ?? io.env)[name];
  if (kind !== "argv") return undefined;
  const texts = steps
    .filter((step) => (isInItem(leaf) ? step.index === index : step.path === leaf.path))
    .flatMap(({ index: at, end, valueAt }) => [
      ...(valueAt === undefined ? [] : [(argv[at] as string).slice(valueAt)]),
      ...argv.slice(at + 1, end + 1),
    ]);
  if (!leaf.field.list) return texts.at(-1);
  const separator = separatorOf(leaf.field, route.node.options);
  return separator ? texts.join(separator) : texts;
}

/** A default that a file repeats counts as given, which `exclusive` or `requires` may forbid. */
function obeyRules(invocation: Invocation, draft: Draft): void {
  const { exclusive = [], requires = {} } = invocation.route.node.options;
  const ruled = [...exclusive.flat(), ...Object.keys(requires)];
  for (const leaf of draft.keys()) {
    const isRuled = ruled.some((path) => `${leaf.path}.`.startsWith(`${path}.`));
    if (isRuled && leaf.origin.kind === "default" && !isInItem(leaf)) draft.set(leaf, undefined);
  }
}
