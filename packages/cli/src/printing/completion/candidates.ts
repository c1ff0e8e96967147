import type { Field } from "@arglet/core";
import type { Invocation, Node } from "../../routing/model";
import { builtInsOf, SHELLS } from "../help/built-ins";
import { visibleChildren, visibleFields } from "../help/page";
import { isNegatable } from "../help/rows";
import { followDotPath, memberNamed, membersAt } from "../shapes/dot-path";
import { separatorOf } from "../shapes/members";
import { asWritten } from "../shapes/written";
import { wordingOf } from "../wording";

export interface Candidate {
  value: string;
  describe?: string | undefined;
  /** What the flags of one field, or of one built-in, have in common. */
  group?: object;
}

export interface Paths {
  kind: "file" | "directory";
  /** The part of the word before the path, such as `--flag=` or a list's earlier items. */
  prefix: string;
}

export interface Offer {
  /** Whole words. */
  candidates: Candidate[];
  paths?: Paths;
}

/** What could follow the arguments, given the start of the next word. The parser says what that word is. */
export async function findOffer(invocation: Invocation, current: string): Promise<Offer> {
  const { argv, route, parser } = invocation;
  const steps = parser.scan([...argv, current]);
  const step = steps.at(-1);
  const named = parser.fields.find(({ path }) => path === step?.path);
  const field =
    (named && step?.token.kind === "option" && memberNamed([named], step.token.rawName)) || named;
  // After `--`, or the first operand under `stopEarly`, the parser takes any flag for an operand.
  const ended = parser.scan([...argv, "--any"]).at(-1)?.token.kind === "positional";

  const previous = steps.at(-2);
  for (const flag of route.node.builtIns.get("printConfig") ?? []) {
    if (!field && !ended && current.startsWith(`${flag}=`))
      return { candidates: [{ value: `${flag}=json` }] };
  }
  for (const flag of route.node.builtIns.get("completion") ?? []) {
    if (!ended && previous?.status === "ignored" && argv[previous.index] === flag)
      return { candidates: SHELLS.map((value) => ({ value })) };
    if (!field && !ended && current.startsWith(`${flag}=`))
      return { candidates: SHELLS.map((shell) => ({ value: `${flag}=${shell}` })) };
  }

  if (field && step && step.index < argv.length) {
    const offer = await offerValues(invocation, field, "", current);
    // Where the value may be left out, a command may come in its place.
    const isOptional = !field.list && field.settings.bare !== undefined;
    const commands = isOptional && !route.hasOperand ? offerCommands(route.named) : [];
    return { ...offer, candidates: [...commands, ...offer.candidates] };
  }
  if (field && step?.valueAt)
    return offerValues(
      invocation,
      field,
      current.slice(0, step.valueAt),
      current.slice(step.valueAt),
    );
  if (!ended && (step?.token.kind !== "positional" || current === "-"))
    return { candidates: [...offerFlags(route.node), ...offerDotPaths(route.node, current)] };

  const commands = ended || route.hasOperand ? [] : offerCommands(route.named);
  const offer = field ? await offerValues(invocation, field, "", current) : { candidates: [] };
  if (!field && !commands.length && !ended && !current)
    return { candidates: offerFlags(route.node) };
  return { ...offer, candidates: [...commands, ...offer.candidates] };
}

function offerCommands(node: Node): Candidate[] {
  return visibleChildren(node).map(({ name, settings }) => ({
    value: name,
    describe: settings.describe,
  }));
}

function offerSpellings(field: Field): Candidate[] {
  const negated =
    isNegatable(field) && field.name.startsWith("--") ? [field.name.replace("--", "--no-")] : [];
  const { describe } = field.settings;
  return [
    ...[...field.flags, ...negated].map((value) => ({ value, describe, group: field })),
    ...field.shortcuts.map(({ flag }) => ({ value: flag, describe })),
  ];
}

/** The members of the item that the word leads into. Before an index is typed, that is the first. */
function offerDotPaths(node: Node, current: string): Candidate[] {
  const place = followDotPath(visibleFields(node), current);
  if (!place) return [];
  const { container, key, rest } = place;
  // A record's key is not over until its dot.
  if (container.list ? !/^\d*$/.test(key) : rest === undefined) return [];
  const members = membersAt({ ...place, key: key || "0" });
  return members.filter(({ hidden }) => !hidden).flatMap(offerSpellings);
}

function offerFlags(node: Node): Candidate[] {
  const say = wordingOf(node);
  const own = visibleFields(node).flatMap(offerSpellings);
  const builtIn = builtInsOf(node).flatMap(({ flags, describe }) =>
    flags.map((value) => ({ value, describe: say(describe), group: flags })),
  );
  return [...own, ...builtIn];
}

async function offerValues(
  { route, parser, argv }: Invocation,
  field: Field,
  flag: string,
  typed: string,
): Promise<Offer> {
  const { complete, choices } = field.settings;
  const separator = separatorOf(field, route.node.options);
  // In `--tags a,b` only the last item is being typed.
  const cut = separator ? typed.lastIndexOf(separator) : -1;
  const text = cut < 0 ? typed : typed.slice(cut + (separator as string).length);
  const prefix = flag + typed.slice(0, typed.length - text.length);

  if (typeof complete === "string") return { candidates: [], paths: { kind: complete, prefix } };
  let values: readonly (string | Candidate)[] = [];
  let config: Record<string, unknown> | undefined;
  const context = {
    // A parse reads files and calls validators, which most functions have no use for.
    get config() {
      config ??= parser.parse(argv).config;
      return config;
    },
  };
  if (complete) values = await complete(text, context);
  else if (field.secret || field.kind === "record") values = [];
  else if (choices)
    values = choices.map((choice) => String(Object(choice).toJSON?.() ?? asWritten(field, choice)));
  else if (field.type === "boolean") values = ["true", "false"];
  // Text with nothing better to offer is often a path, as shells assume too.
  else if (field.type === "string") return { candidates: [], paths: { kind: "file", prefix } };

  const candidates = values.map((entry) => (typeof entry === "string" ? { value: entry } : entry));
  return {
    candidates: candidates.map(({ value, describe }) => ({
      value: prefix + value,
      describe,
    })),
  };
}
