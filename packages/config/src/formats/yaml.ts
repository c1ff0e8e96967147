import type { CST, ParsedNode, YAMLMap } from "yaml";
import load from "../parsers/load.cjs";
import { FileError, placeOf, syntaxError } from "../reading/error";
import { checkDepth, type Entry, type Table, type Tree } from "./tree";

/** How much aliases may add to a file, in values and characters. */
const MAX_EXPANSION = 1_000_000;

const STANDARD_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|map|seq|set))$/;

interface Anchor {
  tree: Tree;
  /** Its size and depth with its own aliases expanded. */
  weight: number;
  height: number;
  /** The entry that defines it. */
  entry?: Entry;
}

/** One YAML document, with anchors and `<<` merges. */
export function readYaml(text: string): Tree {
  // The failsafe schema leaves every scalar as text. Keys are checked later, under any spelling.
  const composer = new (load.yaml().Composer)({ schema: "failsafe", uniqueKeys: false });
  const trees = [...composer.compose(tokensOf(text), true, text.length)].map((document) => {
    const [error] = document.errors;
    if (error) {
      // What follows a colon is the file's own text, which may be a secret.
      const [cause] = error.message.split(": ");
      throw syntaxError(`invalid YAML: ${cause}`, text, placeOf(text, error.pos[0]));
    }
    return convert(document.contents, text);
  });
  const [tree = { kind: "empty" }, second] = trees.filter(({ kind }) => kind !== "empty");
  if (second)
    throw new FileError("it holds more than one YAML document", "remove the --- between them");
  return tree;
}

/** Watches the parser's depth, so that a deep file is refused before anything recurses into it. */
function* tokensOf(text: string): Iterable<CST.Token> {
  const { Lexer, Parser } = load.yaml();
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The document and a scalar are on the stack too.
    checkDepth(parser.stack.length - 2);
  }
  yield* parser.end();
}

function convert(root: ParsedNode | null, text: string): Tree {
  const { isAlias, isMap, isScalar } = load.yaml();
  const anchors = new Map<string, Anchor>();
  let weight = 0;
  let expansion = 0;
  let deepest = 0;

  const refuse = (node: ParsedNode, message: string, hint?: string): never => {
    throw new FileError(message, hint, placeOf(text, node.range[0]));
  };

  const visit = (node: ParsedNode | null, depth: number): Tree => {
    if (!node) return { kind: "empty" };
    if (isAlias(node)) {
      const anchor =
        anchors.get(node.source) ??
        refuse(node, "an alias has no finished anchor before it", "quote text that starts with *");
      weight += anchor.weight;
      expansion += anchor.weight;
      if (expansion > MAX_EXPANSION)
        refuse(node, `its aliases expand past the limit of ${MAX_EXPANSION}`);
      deepest = Math.max(deepest, depth + anchor.height);
      checkDepth(deepest);
      if (anchor.entry) anchor.entry.isTemplate = true;
      return anchor.tree;
    }
    if (node.tag && !STANDARD_TAG.test(node.tag)) {
      const [, known] = /^tag:yaml\.org,2002:(binary|omap|pairs)$/.exec(node.tag) ?? [];
      if (known)
        refuse(node, `YAML's !!${known} is not supported`, "write plain text, a list or a map");
      refuse(node, "custom YAML tags are not supported", "quote text that starts with !");
    }

    const before = { weight, deepest };
    deepest = isScalar(node) ? depth : depth + 1;
    checkDepth(deepest);
    weight += 1 + (isScalar(node) ? node.source.length : 0);
    let tree: Tree;
    if (isScalar(node)) tree = scalarOf(node.source, node.type === "PLAIN", node.tag);
    else if (!isMap(node))
      tree = {
        kind: "list",
        items: node.items.map((item) => itemOf(item as ParsedNode, depth + 1)),
      };
    else if (node.tag?.endsWith(":set")) tree = setOf(node, depth + 1);
    else tree = tableOf(node, depth + 1);

    if (node.anchor)
      anchors.set(node.anchor, { tree, weight: weight - before.weight, height: deepest - depth });
    deepest = Math.max(deepest, before.deepest);
    return tree;
  };

  const itemOf = (node: ParsedNode, depth: number): Tree => {
    const tree = visit(node, depth);
    if (tree.kind !== "empty") return tree;
    const line = text.slice(text.lastIndexOf("\n", node.range[0] - 1) + 1);
    return { kind: "empty", isSuspect: /^ *- +[#&]\S/.test(line) };
  };

  const keyOf = (node: ParsedNode, depth: number): string => {
    if (isScalar(node) && !node.anchor) return node.source;
    const tree = visit(node, depth);
    if (isScalar(node)) return node.source;
    return tree.kind === "scalar" ? tree.text : refuse(node, "a key must be plain text");
  };

  /** A set is written as a map with no values, and means the list of its keys. */
  const setOf = (map: YAMLMap.Parsed, depth: number): Tree => ({
    kind: "list",
    items: tableOf(map, depth).entries.map(({ key }) => ({ kind: "scalar", text: key })),
  });

  const tableOf = (map: YAMLMap.Parsed, depth: number): Table => {
    const entries: Entry[] = [];
    const merged: Entry[] = [];
    for (const { key, value } of map.items) {
      const entry = { key: keyOf(key, depth), value: visit(value, depth) };
      if (entry.value.kind === "empty" && /^: +[#&]\S/.test(text.slice(key.range[1]))) {
        entry.value = { kind: "empty", isSuspect: true };
      }
      const anchor = value?.anchor && anchors.get(value.anchor);
      if (anchor) anchor.entry = entry;
      if (!isScalar(key) || key.source !== "<<" || key.type !== "PLAIN") entries.push(entry);
      else {
        for (const part of entry.value.kind === "list" ? entry.value.items : [entry.value]) {
          if (part.kind !== "table") return refuse(key, "<< merges only maps");
          for (const inherited of part.entries) merged.push(inherited);
        }
      }
    }
    // The map's own keys win over merged ones, and earlier merges over later.
    const keys = new Set(entries.map(({ key }) => key));
    return {
      kind: "table",
      entries: entries.concat(merged.filter(({ key }) => !keys.has(key) && keys.add(key))),
    };
  };

  return visit(root, 0);
}

/** As the core schema of YAML 1.2 has them, in which `no` and `1_000` are text. */
const BOOLEAN = /^(true|True|TRUE|false|False|FALSE)$/;
const NUMBER =
  /^([+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|\.(inf|Inf|INF))|0o[0-7]+|0x[\da-fA-F]+|\.(nan|NaN|NAN))$/;

function scalarOf(text: string, isUnquoted: boolean, tag: string | undefined): Tree {
  const plain = isUnquoted && !tag?.endsWith(":str");
  if (plain && text === "") return { kind: "empty" };
  if (plain && /^(~|null|Null|NULL)$/.test(text)) return { kind: "null", word: text };
  if (tag ? !/:(int|float|bool)$/.test(tag) : !plain) return { kind: "scalar", text };
  if (BOOLEAN.test(text)) return { kind: "scalar", text, type: "boolean" };
  return { kind: "scalar", text, type: NUMBER.test(text) ? "number" : undefined };
}
