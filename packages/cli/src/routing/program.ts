// What the parser of one command is told about the rest of the program.
import { describeOperands, listVariables, type Program } from "@arglet/core/internal";
import { findMeantSection, isSharedKey } from "./sections";
import type { TreeNode } from "./tree";

/** Each answer is worked out only when core asks, since it may call another command's `config`. */
export function describeProgram(node: TreeNode, getterCalls: object[]): Program {
  const { parent, root } = node;
  return {
    getterCalls,
    isSharedKey: (key) => root.children.length > 0 && isSharedKey(node, key),
    findMeantSection: (key, { kind }) => findMeantSection(node, key, kind === "table"),
    variables: () => [...new Set(collectVariables(root))],
    ...(parent && {
      parentOperands: () => collectOperands(parent),
      isSecretOperand: (key: string) => hasSecretOperand(parent, key),
    }),
    ...(parent && changesPrefix(node) && { parentVariables: inheritVariables(node, parent) }),
  };
}

function collectVariables({ parser, children }: TreeNode): string[] {
  return [...listVariables(parser).map(({ name }) => name), ...children.flatMap(collectVariables)];
}

/** The defaults of the operands of this command and of those above it. */
function collectOperands({ parent, parser }: TreeNode): Record<string, unknown> {
  const own = describeOperands(parser).fields.map((field) => [field.path, field.default]);
  return { ...(parent && collectOperands(parent)), ...Object.fromEntries(own) };
}

function hasSecretOperand({ parent, parser }: TreeNode, key: string): boolean {
  const operand = describeOperands(parser).fields.find(({ path }) => path === key);
  return operand ? operand.secret : !!parent && hasSecretOperand(parent, key);
}

/** Under one prefix, an inherited field has the same variable in every command. */
function changesPrefix({ parent, settings }: TreeNode): boolean {
  const inherited = parent?.options.envPrefix;
  if (!parent || inherited === undefined) return false;
  return (settings.envPrefix ?? inherited) !== inherited || changesPrefix(parent);
}

function inheritVariables(node: TreeNode, parent: TreeNode): (path: string) => string[] {
  let variables: ReturnType<typeof listVariables> | undefined;
  return (path) => {
    if (node.declares(path)) return [];
    variables ??= listVariables(parent.parser);
    return variables
      .filter((variable) => variable.path === path && !variable.isInItem)
      .map(({ name }) => name);
  };
}
