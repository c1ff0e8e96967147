import type { SourceContext } from "@arglet/core";
import type { Data, Scalar } from "@arglet/core/internal";
import type { Variable } from "../formats/env";
import type { Content } from "../formats/readers";
import { FileError } from "../reading/error";
import { pathFrom } from "../reading/folder";
import { expandHome } from "../reading/home";

/** A file that another extends. */
export interface Base {
  path: string;
  /** How the other file names it, before any expansion. */
  written: string;
}

/** The files that a top-level `extends` names, lowest first. */
export function findBases(content: Content, folder: string, env: SourceContext["env"]): Base[] {
  const names = Array.isArray(content) ? namesInLines(content) : namesInData(content);
  return names.map(({ text, expansion, note }) => {
    if (note && !note.warning && !note.onlyFor)
      throw new FileError(`extends ${note.message}`, note.hint);
    return { path: pathFrom(folder, expandHome(text, env)), written: expansion?.written ?? text };
  });
}

export function withoutExtends(content: Content): Content {
  if (Array.isArray(content)) return content.filter(({ name }) => !isExtends(name));
  if (content.kind !== "table") return content;
  return { kind: "table", entries: content.entries.filter(({ key }) => !isExtends(key)) };
}

function isExtends(key: string): boolean {
  return key.toLowerCase() === "extends";
}

/** A .env file has no lists, so each base has a line. */
function namesInLines(variables: Variable[]): Scalar[] {
  return variables.flatMap(({ name, value, error, expansion }): Scalar | [] => {
    if (!isExtends(name)) return [];
    if (error) throw error;
    return value ? { kind: "scalar", text: value, expansion, note: expansion?.error } : [];
  });
}

function namesInData(data: Data): Scalar[] {
  const [entry, second] =
    data.kind === "table" ? data.entries.filter(({ key }) => isExtends(key)) : [];
  if (second) throw new FileError("extends is given twice", "give it one list of files");
  if (!entry || entry.value.kind === "empty" || entry.value.kind === "null") return [];
  return (entry.value.kind === "list" ? entry.value.items : [entry.value]).map((item) => {
    if (item.kind === "scalar" && item.text) return item;
    throw new FileError("extends must name a file, or a list of files");
  });
}
