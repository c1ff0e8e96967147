// In a source, a table under a command's name is a section, which is for that command.
import type { SourceContext } from "@arglet/core";
import { closest, excerpt } from "@arglet/core/internal";
import { fold } from "@arglet/path";
import { findInCommand, findInTree, isIgnoredInGroup, takesTable } from "./shared-keys";
import type { TreeNode } from "./tree";

type SplitSections = NonNullable<SourceContext["splitSections"]>;

/** A command's name may have dots. The limit keeps a very long key from taking quadratic time. */
const MOST_NAME_PARTS = 16;

/** Where a dotted key leads. */
interface Location {
  /** The command of the innermost section that holds the key. */
  owner: TreeNode;
  /** What is left of the key in that section. */
  key: string;
}

/** The sections that count for `node`. Those of other commands wait until they are run. */
export function sectionSplitter(node: TreeNode): SplitSections {
  return (entries, open) => {
    type Entry = (typeof entries)[number];
    const sections = new Map<TreeNode, [section: string, entries: Entry[]]>([
      [node.root, ["", []]],
    ]);

    const visit = (entry: Entry, outer: TreeNode, prefix: string): void => {
      const { owner, key } = locate(node, entry.key, outer);
      if (!leadsTo(owner, node)) return;
      const command = findCommand(node, owner, key);
      const members = command && open(entry);
      if (command && members && isSection(node, command, members.length === 0)) {
        if (!leadsTo(command, node)) return;
        for (const member of members) visit(member, command, `${prefix}${entry.key}.`);
        return;
      }
      const name = prefix + entry.key.slice(0, entry.key.length - key.length);
      const section = sections.get(owner) ?? [name, []];
      sections.set(owner, section);
      section[1].push({ ...entry, key }, ...unknownMembers({ ...entry, key }));
    };

    /** Another command's group is skipped whole, so each member that no command has becomes a key of its own. */
    const unknownMembers = (group: Entry): Entry[] => {
      const members = open(group);
      if (!members?.length || node.options.ignoreKey?.(group.key)) return [];
      // Asking the other commands may call their `config`, so the command's own keys are spared that.
      const own = findInCommand(node, group.key);
      if ((own ?? findInTree(node.root, group.key)) !== "group") return [];
      return members.flatMap((member) => {
        const dotted = { ...member, key: `${group.key}.${member.key}` };
        if (own || findInTree(node.root, dotted.key)) return unknownMembers(dotted);
        return isIgnoredInGroup(node.root, group.key, dotted.key) ? [] : dotted;
      });
    };

    for (const entry of entries) visit(entry, node.root, "");
    return [...sections].sort(([a], [b]) => a.depth - b.depth).map(([, section]) => section);
  };
}

/** Whether some command has this key. Inside a section, it must be that command or one under it. */
export function isSharedKey(node: TreeNode, wholeKey: string): boolean {
  const { owner, key } = locate(node, wholeKey, node.root);
  return findInTree(owner, key) !== undefined;
}

/** An unknown key, with the name of the command in place of what is a typo for it. */
export function findMeantSection(
  node: TreeNode,
  wholeKey: string,
  isTable: boolean,
): string | undefined {
  const { owner, key } = locate(node, wholeKey, node.root);
  const [typed = ""] = key.split(".", 1);
  const rest = key.slice(typed.length);
  if (!isTable && !rest) return undefined;
  const commands = listSections(node, owner).filter(({ settings }) => !settings.hidden);
  const name = closest(
    typed,
    commands.map((command) => command.name),
  );
  return name && name !== typed ? wholeKey.slice(0, -key.length) + name + excerpt(rest) : undefined;
}

/** The author's `ignoreKey`, which is asked about a key both with its section and without. */
export function ignoreInSections(node: TreeNode): ((key: string) => boolean) | undefined {
  const { ignoreKey } = node.options;
  if (!ignoreKey) return undefined;
  return (wholeKey) => {
    if (ignoreKey(wholeKey)) return true;
    const { key } = locate(node, wholeKey, node.root);
    return key !== wholeKey && ignoreKey(key);
  };
}

/** Follows the names of commands at the start of a dotted key, from the section of `owner`. */
function locate(node: TreeNode, key: string, owner: TreeNode): Location {
  const parts = key.split(".", MOST_NAME_PARTS + 1);
  for (let length = 1; length < parts.length; length++) {
    const name = parts.slice(0, length).join(".");
    const command = findCommand(node, owner, name);
    if (command && isSection(node, command, false))
      return locate(node, key.slice(name.length + 1), command);
  }
  return { owner, key };
}

/** The command that this key names in the section of `owner`, in any spelling. */
function findCommand(node: TreeNode, owner: TreeNode, key: string): TreeNode | undefined {
  const commands = listSections(node, owner);
  const folded = fold(key);
  return (
    commands.find(({ name }) => name === key) ?? commands.find(({ name }) => fold(name) === folded)
  );
}

/** The commands that may have a section inside that of `owner`. */
function listSections(node: TreeNode, owner: TreeNode): readonly TreeNode[] {
  // A mounted program's own file has its commands at the top, as when it runs alone.
  return owner.parent ? owner.children : [...owner.children, ...findSourceOwner(node).children];
}

/** Whether what stands under a command's name is its section, and no value for a field of that name. */
function isSection(node: TreeNode, { name }: TreeNode, isEmpty: boolean): boolean {
  if (node.options.ignoreKey?.(name)) return false;
  // An empty section looks like `null`, which any field may be given.
  if (isEmpty) return !findInCommand(node, name) && !findInTree(node.root, name);
  const someTakesTable = (command: TreeNode): boolean =>
    takesTable(command, name) || command.children.some(someTakesTable);
  return !takesTable(node, name) && !someTakesTable(node.root);
}

/** The command that declares the sources which `node` reads. */
function findSourceOwner(node: TreeNode): TreeNode {
  return node.parent && !node.settings.sources ? findSourceOwner(node.parent) : node;
}

function leadsTo(outer: TreeNode, node: TreeNode | undefined): boolean {
  return !!node && (node === outer || leadsTo(outer, node.parent));
}
