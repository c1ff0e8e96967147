// Adds commands to the tree. A mounted program is copied, since what a command inherits depends on
// where it stands. So the program stays as it was, and each copy gains what is added to it later.
import { DefinitionError } from "@arglet/core";
import { Node, type Settings } from "./node";

/** The settings that concern a command's place under its parent, which a program does not have. */
export type Placement = Pick<Settings, "alias" | "hidden" | "default">;

export function addCommand(parent: Node, name: string, settings: Settings): Node {
  const child = new Node(name, settings.config ?? {}, settings, parent);
  if (parent.copies.length) attach(parent, child);
  else parent.adopt(child);
  return child;
}

export function mount(parent: Node, name: string, program: Node, placement?: Placement): Node {
  if (program.parent) throw new DefinitionError(name, "only a whole program can be mounted");
  if (contains(program, parent.root))
    throw new DefinitionError(name, "a program cannot hold itself");
  const settings = placement
    ? {
        ...program.settings,
        alias: placement.alias,
        hidden: placement.hidden,
        default: placement.default,
      }
    : program.settings;
  return attach(parent, copyUnder(parent, program, name, settings as Settings));
}

/** Every copy is made first, so that a parent which refuses the command leaves all as they were. */
function attach(parent: Node, child: Node): Node {
  for (const node of withCopies(parent, child)) {
    node.parent?.adopt(node);
    registerCopies(node);
  }
  return child;
}

function withCopies(parent: Node, child: Node): Node[] {
  return [child, ...parent.copies.flatMap((copy) => withCopies(copy, copyUnder(copy, child)))];
}

function copyUnder(
  parent: Node,
  original: Node,
  name = original.name,
  settings = original.settings,
): Node {
  const copy = new Node(name, original.config, settings, parent);
  copy.original = original;
  for (const child of original.children) copy.adopt(copyUnder(copy, child));
  return copy;
}

function registerCopies(node: Node): void {
  node.original?.copies.push(node);
  node.children.forEach(registerCopies);
}

function contains(node: Node, program: Node): boolean {
  for (let original: Node | undefined = node; original; original = original.original) {
    if (original === program) return true;
  }
  return node.children.some((child) => contains(child, program));
}
