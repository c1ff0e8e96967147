// In a source, the keys under a command's name are for that command.
import type { SourceContext } from "@arglet/core";
import { fold } from "@arglet/path";
import type { Node } from "./model";
import { inCommand, inTree, isToleratedIn } from "./shared-keys";

type Split = NonNullable<SourceContext["splitSections"]>;

/** The sections that count for `node`. Those of other commands wait until they are run. */
export function sectionsFor(node: Node): Split {
  return (entries, open) => {
    type Entry = (typeof entries)[number];
    const sections = new Map<Node, [section: string, entries: Entry[]]>([[node.root, ["", []]]]);

    const visit = (entry: Entry, outer: Node, prefix: string): void => {
      const { owner, rest } = placeOf(node, entry.key, outer);
      const inner = rest ? undefined : open(entry);
      // A name with a single value is no section, and is reported as any unknown key.
      const [home, key] = rest || inner ? [owner, rest] : [outer, entry.key];
      if (!leadsTo(home, node)) return;
      const section = prefix + entry.key.slice(0, entry.key.length - key.length);
      if (inner) for (const member of inner) visit(member, home, `${section}.`);
      else {
        const found = sections.get(home) ?? [section, []];
        sections.set(home, found);
        found[1].push({ ...entry, key }, ...slipsIn({ ...entry, key }));
      }
    };

    /** Another command's group is passed over whole, so each member that nobody has becomes a key of its own. */
    const slipsIn = (group: Entry): Entry[] => {
      const members = open(group);
      if (!members?.length || node.options.ignoreKey?.(group.key)) return [];
      // Asking the others may call their `config`, so the command's own keys are spared that.
      const own = inCommand(node, group.key);
      if ((own ?? inTree(node.root, group.key)) !== "group") return [];
      return members.flatMap((member) => {
        const dotted = { ...member, key: `${group.key}.${member.key}` };
        if (own || inTree(node.root, dotted.key)) return slipsIn(dotted);
        return isToleratedIn(node.root, group.key, dotted.key) ? [] : dotted;
      });
    };

    for (const entry of entries) visit(entry, node.root, "");
    return [...sections].sort(([a], [b]) => a.depth - b.depth).map(([, section]) => section);
  };
}

/** A key that another command has is not unknown. In a section, that command must be under it. */
export function sharedKeys(node: Node): (key: string) => boolean {
  return (key) => {
    const { owner, rest } = placeOf(node, key, node.root);
    const { ignoreKey } = node.options;
    return !!(ignoreKey?.(key) || (rest && (ignoreKey?.(rest) || inTree(owner, rest))));
  };
}

/** The command whose section a dotted key leads into, and what is left of the key there. */
function placeOf(node: Node, key: string, owner: Node): { owner: Node; rest: string } {
  // A mounted program's own file has its commands at the top, as when it runs alone.
  const children = owner.parent ? owner.children : [...owner.children, ...readerOf(node).children];
  const child = children.find(
    ({ name }) => `${key}.`.startsWith(`${name}.`) || fold(key) === fold(name),
  );
  if (
    !child ||
    node.options.ignoreKey?.(child.name) ||
    inCommand(node, child.name) ||
    inTree(node.root, child.name)
  )
    return { owner, rest: key };
  const rest = key.startsWith(`${child.name}.`) ? key.slice(child.name.length + 1) : "";
  return rest ? placeOf(node, rest, child) : { owner: child, rest };
}

/** The command that declares the sources which `node` reads. */
function readerOf(node: Node): Node {
  return node.parent && !node.settings.sources ? readerOf(node.parent) : node;
}

function leadsTo(outer: Node, node: Node | undefined): boolean {
  return !!node && (node === outer || leadsTo(outer, node.parent));
}
