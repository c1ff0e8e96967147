import { type Node, type Program, parseSync, visitorKeys } from "oxc-parser";

/** A parsed file, with what its names refer to. */
export interface SourceFile {
  path: string;
  code: string;
  program: Program;
  /** The files that were opened on the way from the one being transformed, by path. */
  modules: Map<string, SourceFile | undefined>;
  /** Whether the top level declares a value of this name. */
  declares(name: string): boolean;
  /** Every node, parents first. */
  nodes: Node[];
  getParent(node: Node): Node | undefined;
  /** What declares this name, as seen from a node. Several interfaces may share one. */
  lookUp(name: string, from: Node, space: "value" | "type" | "namespace"): Node[];
  /** The text of the doc comment right before a node. */
  getDocComment(node: Node): string | undefined;
}

/** Gives nothing for a file with syntax errors, which the bundler will report better. */
export function parseFile(
  code: string,
  path: string,
  modules: SourceFile["modules"] = new Map(),
): SourceFile | undefined {
  const { program, comments, errors } = parseSync(path, code, { preserveParens: false });
  if (errors.length) return undefined;

  const parents = new Map<Node, Node | undefined>([[program, undefined]]);
  for (const node of parents.keys()) {
    for (const key of visitorKeys[node.type] ?? []) {
      for (const child of [Reflect.get(node, key)].flat()) if (child) parents.set(child, node);
    }
  }
  const getParent = (node: Node): Node | undefined => parents.get(node);

  const scopes = new Map<Node, Map<string, Node[]>>();
  for (const node of parents.keys()) {
    for (const [key, scope] of declaredNames(node, getParent)) {
      const names = scopes.get(scope) ?? new Map<string, Node[]>();
      scopes.set(scope, names.set(key, [...(names.get(key) ?? []), node]));
    }
  }

  const docs = new Map<number, string>();
  for (const { type, value, end } of comments) {
    if (type !== "Block" || !value.startsWith("*")) continue;
    // A line comment, such as a linter's, may stand between it and what it describes.
    const gap = /^\s*(?:\/\/.*\s*)*/.exec(code.slice(end))?.[0] ?? "";
    docs.set(end + gap.length, commentText(value));
  }

  return {
    path,
    code,
    program,
    modules,
    declares: (name) =>
      ["value", "namespace"].some((space) => scopes.get(program)?.has(`${space} ${name}`)),
    nodes: [...parents.keys()],
    getParent,
    getDocComment: (node) => docs.get(node.start) || undefined,
    lookUp(name, from, space) {
      for (let scope: Node | undefined = from; scope; scope = getParent(scope)) {
        const found = scopes.get(scope)?.get(`${space} ${name}`);
        if (found) return found;
      }
      return [];
    },
  };
}

const FUNCTION_SCOPE =
  /^(Program|TSModuleBlock|StaticBlock|(Arrow)?Function(Declaration|Expression))$/;
const BLOCK_SCOPE = /^(Program|TSModuleBlock|StaticBlock|(Block|Switch|For|ForIn|ForOf)Statement)$/;

/** The names that a node declares, each as `value x`, `type X` or `namespace X`, with the node that is its scope. */
function declaredNames(node: Node, getParent: SourceFile["getParent"]): [string, Node][] {
  const around = (scope: RegExp): Node => {
    let outer = getParent(node) as Node;
    while (!scope.test(outer.type)) outer = getParent(outer) as Node;
    return outer;
  };
  const declare = (spaces: string[], pattern: Node | null, scope: Node): [string, Node][] =>
    namesIn(pattern).flatMap((name) =>
      spaces.map((space): [string, Node] => [`${space} ${name}`, scope]),
    );

  switch (node.type) {
    case "VariableDeclarator": {
      const isVar = Reflect.get(getParent(node) as Node, "kind") === "var";
      return declare(["value"], node.id, around(isVar ? FUNCTION_SCOPE : BLOCK_SCOPE));
    }
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return declare(["value", "type"], node.local, around(BLOCK_SCOPE));
    case "TSModuleDeclaration":
      // `declare global` and `declare module` make no value.
      return node.declare ? [] : declare(["namespace"], node.id, around(BLOCK_SCOPE));
    case "TSImportEqualsDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
      return declare(["value", "type"], node.id, around(BLOCK_SCOPE));
    case "TSTypeAliasDeclaration":
    case "TSInterfaceDeclaration":
      return declare(["type"], node.id, around(BLOCK_SCOPE));
    case "TSTypeParameter":
      return declare(["type"], node.name, getParent(getParent(node) as Node) as Node);
    case "CatchClause":
      return declare(["value"], node.param, node);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return [
        ...declare(
          ["value"],
          node.id,
          node.type === "FunctionDeclaration" ? around(BLOCK_SCOPE) : node,
        ),
        ...node.params.flatMap((param) => declare(["value"], param, node)),
      ];
    default:
      return [];
  }
}

function namesIn(pattern: Node | null): string[] {
  if (pattern?.type === "Identifier") return [pattern.name];
  // The keys under which a pattern holds smaller ones.
  const parts = ["elements", "properties", "value", "left", "argument", "parameter"];
  return pattern
    ? parts.flatMap((key) => [Reflect.get(pattern, key) ?? []].flat().flatMap(namesIn))
    : [];
}

/** In the middle of a line only a known name is a tag, since `@scope/name` is not. */
const TAG = /^[ \t]*@\w|\s@(?:default(?:Value)?|deprecated|example|see)\s/m;

/** A doc comment's description: no stars, no tags, and each paragraph or list item on one line. */
function commentText(comment: string): string {
  const [description = ""] = comment.replace(/^[ \t]*\* ?/gm, "").split(TAG);
  return description
    .trim()
    .replace(/{@link\w* +([^}]*)}/g, "$1")
    .split(/\n\s*\n|\n(?=\s*(?:-|\d+\.) )/)
    .map((paragraph) => paragraph.replace(/\s+/g, " ").trim())
    .join("\n");
}
