import type { Options, Parser } from "@arglet/core";

/** What may be read of a command while a parser asks about the rest of the program. `Node` is one. */
export interface TreeNode {
  readonly name: string;
  readonly parent: TreeNode | undefined;
  readonly root: TreeNode;
  readonly depth: number;
  readonly children: readonly TreeNode[];
  /** What it declares itself. `options` adds what it inherits. */
  readonly settings: Pick<Options, "envPrefix" | "sources"> & { hidden?: boolean | undefined };
  readonly options: Options;
  readonly defaults: object;
  readonly parser: Parser<unknown>;
  declares(path: string): boolean;
}
