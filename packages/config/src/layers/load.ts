import { extname } from "node:path";
import type { Layer, SourceContext } from "@arglet/core";
import type { InternalLayer } from "@arglet/core/internal";
import { expandData } from "../expansion/data";
import { Expander } from "../expansion/expander";
import { expandVariables } from "../expansion/variables";
import {
  type Content,
  customaryFormat,
  formatOf,
  type Readers,
  readContent,
} from "../formats/readers";
import type { Format, NamedFileOptions } from "../options";
import { FileError } from "../reading/error";
import { FROM_FILE, folderOf } from "../reading/folder";
import { AccessError, isFile, isRegularFile, readText, realPath } from "../reading/text";
import { type Base, findBases, withoutExtends } from "./bases";
import { envLayer } from "./env-layer";

/** How many files one file may build on, through all its bases. */
const MAX_BASES = 256;

/** What one source reads its files with, in one parse. */
export interface Loader {
  readers: Readers;
  options: NamedFileOptions;
  context: SourceContext;
}

/** A file that has been parsed. `name` is its path, if it has one. */
interface Document {
  name: string;
  content: Content;
  format: Format;
}

/**
 * A file's layers, lowest first, or none if it is optional and no file is to be seen there.
 * The last is the file's own, and those before it are its bases'.
 */
export function loadFile(
  path: string,
  loader: Loader,
  format = formatOf(path) ?? loader.options.format,
): Layer[] {
  const { optional } = loader.options;
  if (optional && !isFile(path)) return [];
  return withIssues(path, () => {
    let text: string | undefined;
    try {
      text = readText(path);
    } catch (error) {
      if (!optional || !(error instanceof AccessError)) throw error;
      const issue = { ...error.describe(path), hint: "it is skipped", warning: true };
      return [{ name: path, issues: [issue] }];
    }
    if (text === undefined) throw new FileError("there is no such file");
    return loadDocument(parseText(path, text, format, loader.readers), loader);
  });
}

export function parseText(
  name: string,
  text: string,
  known: Format | undefined,
  readers: Readers,
): Document {
  const format = known ?? customaryFormat(name, text, readers);
  const content = readContent(text, format, readers);
  // To YAML, the lines of a TOML or .env file are one long text.
  if (
    !known &&
    !Array.isArray(content) &&
    content.kind === "scalar" &&
    content.text.includes("=")
  ) {
    const hint = "with no ending to tell its format, it is read as JSON or YAML: write key: value";
    throw new FileError("it must hold keys with values, not a single value", hint);
  }
  return { name, format, content };
}

/** A document's layer, after those of its bases. If one of them cannot be read, none gives a value. */
export function loadDocument(top: Document, loader: Loader): Layer[] {
  if (!loader.options.extends) return [toLayer(top.name, expanded(top.content, loader), loader)];
  const layers: Layer[] = [];
  const seen = new Set<string>();
  const keepsKey = loader.context.fields.some(({ path }) => path === "extends");

  // From the highest down. A base that was met already lies higher, where it hides all that it would set here.
  const visit = (document: Document, above: { name: string; real: string }[]): void => {
    const { name } = document;
    const content = expanded(document.content, loader);
    const trail = [...above, { name, real: realPath(name) }];
    layers.push(toLayer(name, keepsKey ? content : withoutExtends(content), loader));
    const bases = findBases(content, folderOf(name), loader.context.env);

    for (const base of bases.reverse()) {
      const real = realPath(base.path);
      const start = trail.findIndex((step) => step.real === real);
      if (start >= 0) {
        const circle = [...trail.slice(start).map((step) => step.name), trail[start]?.name];
        throw new FileError(`extends leads in a circle: ${circle.join(" → ")}`);
      }
      if (seen.has(real)) continue;
      if (seen.add(real).size > MAX_BASES)
        throw new FileError(`extends reaches more than the limit of ${MAX_BASES} files`);
      checkExists(base);
      try {
        visit(openBase(base.path, document, loader), trail);
      } catch (error) {
        if (error instanceof FileError) error.file ??= base.path;
        throw error;
      }
    }
  };
  visit(top, []);
  return layers.reverse();
}

/** A pipe or a device is refused, since a stranger's file could make the program wait on it. */
function checkExists({ path, written }: Base): void {
  if (isRegularFile(path)) return;
  const hint = "the path starts at this file's folder, and includes the ending";
  throw new FileError(`it extends ${written}, but there is no such file`, hint);
}

function openBase(path: string, parent: Document, { readers, options }: Loader): Document {
  const format = formatOf(path) ?? options.format ?? (extname(path) ? parent.format : undefined);
  return parseText(path, readText(path) ?? "", format, readers);
}

function expanded(content: Content, { options, context }: Loader): Content {
  const expander = new Expander(options.expand, context);
  return Array.isArray(content)
    ? expandVariables(content, expander)
    : expandData(content, expander);
}

/** Core matches the keys to the fields, and picks the sections of the command. */
function toLayer(name: string, content: Content, { context }: Loader): InternalLayer {
  if (Array.isArray(content)) return envLayer(name, content, context);
  if (content.kind === "table") return { name, data: content, fromFile: true, ...FROM_FILE };
  if (content.kind === "empty" || content.kind === "null") return { name };
  const found = content.kind === "list" ? "a list" : "a single value";
  throw new FileError(`it must hold keys with values, not ${found}`);
}

/** A file that cannot be read gives an issue and none of its values. */
export function withIssues(path: string, load: () => Layer[]): Layer[] {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const name = error.file ?? path;
    return [{ name, issues: [error.describe(name)] }];
  }
}
