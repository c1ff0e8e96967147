import type { Data, Entry, Table } from "@arglet/core/internal";
import type { CST, ParsedNode, YAMLMap } from "yaml";
import load from "../parsers/load.cjs";
import { FileError, lineAndColumn, syntaxError } from "../reading/error";
import { checkDepth } from "./limits";
import { YAML_EMPTY, YAML_EMPTY_ITEM, yamlNull } from "./notes";

/** How much aliases may add to a file, in values and characters. */
const MAX_EXPANSION = 1_000_000;

const STANDARD_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|map|seq|set))$/;

interface Anchor {
  data: Data;
  /** Its size and depth with its own aliases expanded. */
  weight: number;
  height: number;
  isUsed: boolean;
}

/** An entry whose value defines anchors. Whether any alias uses them is known only at the end. */
interface Definition {
  entry: { -readonly [Key in keyof Entry]: Entry[Key] };
  /** The anchor on the value itself. */
  own: Anchor | undefined;
  /** That one, and those inside the value. */
  all: Anchor[];
}

/** One YAML document, with anchors and `<<` merges. */
export function readYaml(text: string): Data {
  // The failsafe schema leaves every scalar as text. Keys are checked later, under any spelling.
  const composer = new (load.yaml().Composer)({ schema: "failsafe", uniqueKeys: false });
  const documents = [...composer.compose(tokensOf(text), true, text.length)].map((document) => {
    const [error] = document.errors;
    if (error) {
      // What follows a colon is the file's own text, which may be a secret.
      const [cause] = error.message.split(": ");
      throw syntaxError(`invalid YAML: ${cause}`, text, lineAndColumn(text, error.pos[0]));
    }
    return convert(document.contents, text);
  });
  const [data = { kind: "empty" }, second] = documents.filter(({ kind }) => kind !== "empty");
  if (second)
    throw new FileError("it holds more than one YAML document", "remove the --- between them");
  return data;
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

function convert(root: ParsedNode | null, text: string): Data {
  const { isAlias, isMap, isScalar } = load.yaml();
  const anchors = new Map<string, Anchor>();
  const defined: Anchor[] = [];
  const definitions: Definition[] = [];
  let weight = 0;
  let expansion = 0;
  let deepest = 0;

  const refuse = (node: ParsedNode, message: string, hint?: string): never => {
    throw new FileError(message, hint, lineAndColumn(text, node.range[0]));
  };

  const visit = (node: ParsedNode | null, depth: number): Data => {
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
      anchor.isUsed = true;
      return anchor.data;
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
    let data: Data;
    if (isScalar(node)) data = scalarOf(node.source, node.type === "PLAIN", node.tag);
    else if (!isMap(node))
      data = {
        kind: "list",
        items: node.items.map((item) => itemOf(item as ParsedNode, depth + 1)),
      };
    else if (node.tag?.endsWith(":set")) data = setOf(node, depth + 1);
    else data = tableOf(node, depth + 1);

    if (node.anchor) {
      const anchor = {
        data,
        weight: weight - before.weight,
        height: deepest - depth,
        isUsed: false,
      };
      anchors.set(node.anchor, anchor);
      defined.push(anchor);
    }
    deepest = Math.max(deepest, before.deepest);
    return data;
  };

  const itemOf = (node: ParsedNode, depth: number): Data => {
    const data = visit(node, depth);
    if (data.kind !== "empty") return data;
    const line = text.slice(text.lastIndexOf("\n", node.range[0] - 1) + 1);
    return /^ *- +[#&]\S/.test(line) ? { kind: "empty", note: YAML_EMPTY_ITEM } : data;
  };

  const keyOf = (node: ParsedNode, depth: number): string => {
    if (isScalar(node) && !node.anchor) return node.source;
    const data = visit(node, depth);
    if (isScalar(node)) return node.source;
    return data.kind === "scalar" ? data.text : refuse(node, "a key must be plain text");
  };

  /** A set is written as a map with no values, and means the list of its keys. */
  const setOf = (map: YAMLMap.Parsed, depth: number): Data => ({
    kind: "list",
    items: tableOf(map, depth).entries.map(({ key }) => ({ kind: "scalar", text: key })),
  });

  const tableOf = (map: YAMLMap.Parsed, depth: number): Table => {
    const entries: Entry[] = [];
    const merged: Entry[] = [];
    for (const { key, value } of map.items) {
      const name = keyOf(key, depth);
      const before = defined.length;
      const entry = { key: name, value: visit(value, depth) };
      if (entry.value.kind === "empty" && /^: +[#&]\S/.test(text.slice(key.range[1]))) {
        entry.value = { kind: "empty", note: YAML_EMPTY };
      }
      if (defined.length > before) {
        const own = value?.anchor ? defined.at(-1) : undefined;
        definitions.push({ entry, own, all: defined.slice(before) });
      }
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

  const data = visit(root, 0);
  for (const definition of definitions) definition.entry.isTemplate = isTemplate(definition);
  return data;
}

/** Whether an entry is there only for aliases to use. The entries inside it have been marked already. */
function isTemplate({ entry: { key, value }, own, all }: Definition): boolean {
  if (own?.isUsed) return true;
  // `x-` is the customary way to say that a key is no setting.
  if (/^x[-_]/i.test(key)) return all.some(({ isUsed }) => isUsed);
  return (
    value.kind === "table" && !!value.entries[0] && value.entries.every((one) => one.isTemplate)
  );
}

/** As the core schema of YAML 1.2 has them, in which `no` and `1_000` are text. */
const BOOLEAN = /^(true|True|TRUE|false|False|FALSE)$/;
const NUMBER =
  /^([+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|\.(inf|Inf|INF))|0o[0-7]+|0x[\da-fA-F]+|\.(nan|NaN|NAN))$/;

function scalarOf(text: string, isUnquoted: boolean, tag: string | undefined): Data {
  const plain = isUnquoted && !tag?.endsWith(":str");
  if (plain && text === "") return { kind: "empty" };
  if (plain && /^(~|null|Null|NULL)$/.test(text)) return { kind: "null", note: yamlNull(text) };
  if (tag ? !/:(int|float|bool)$/.test(tag) : !plain) return { kind: "scalar", text };
  if (BOOLEAN.test(text)) return { kind: "scalar", text, type: "boolean" };
  return { kind: "scalar", text, type: NUMBER.test(text) ? "number" : undefined };
}
