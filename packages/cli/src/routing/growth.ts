// How the tree grows. A mounted program is copied, since what a command inherits depends on where it
// stands. So the program stays as it was, and each copy follows what is added to it later.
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

export function mount(parent: Node, name: string, program: Node, place?: Placement): Node {
  if (program.parent) throw new DefinitionError(name, "only a whole program can be mounted");
  if (holds(program, parent.root)) throw new DefinitionError(name, "a program cannot hold itself");
  const settings = place
    ? { ...program.settings, alias: place.alias, hidden: place.hidden, default: place.default }
    : program.settings;
  return attach(parent, copyUnder(parent, program, name, settings as Settings));
}

/** Every copy is made first, so that a place which refuses the command leaves all as they were. */
function attach(parent: Node, child: Node): Node {
  for (const node of withCopies(parent, child)) {
    node.parent?.adopt(node);
    follow(node);
  }
  return child;
}

function withCopies(parent: Node, child: Node): Node[] {
  return [child, ...parent.copies.flatMap((copy) => withCopies(copy, copyUnder(copy, child)))];
}

function copyUnder(parent: Node, model: Node, name = model.name, settings = model.settings): Node {
  const copy = new Node(name, model.config, settings, parent);
  copy.model = model;
  for (const child of model.children) copy.adopt(copyUnder(copy, child));
  return copy;
}

function follow(node: Node): void {
  node.model?.copies.push(node);
  node.children.forEach(follow);
}

function holds(node: Node, program: Node): boolean {
  for (let model: Node | undefined = node; model; model = model.model) {
    if (model === program) return true;
  }
  return node.children.some((child) => holds(child, program));
}
