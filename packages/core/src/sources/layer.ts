import { isPlainObject } from "@arglet/path";
import { allCells, isSet } from "../cells";
import { DefinitionError } from "../issues/errors";
import { nameOf, report } from "../issues/report";
import { excerpt } from "../issues/text";
import type { Cell, Flag, Input, Run } from "../model";
import { notSettable } from "../tokens/resolve";
import { createFlag } from "../tokens/table";
import type { Problem } from "../types/issue";
import { offerVariable } from "../values/layers";
import { isKey, reportUnknownKey } from "../values/members";
import type { Layer } from "./types";

/** Offers each of a layer's values and variables to its field, and reports the layer's own issues. */
export function applyLayer(run: Run, layer: Layer, depth: number): void {
  const { name: place, section = "" } = layer;
  if (typeof place !== "string") {
    throw new DefinitionError("sources", "a source must return layers with a name, and no promise");
  }
  const { fields } = run;
  const [root, ...others] = allCells(run) as [Cell, ...Cell[]];
  const cells = new Map(others.map((cell) => [cell.field.path, cell]));
  const input: Input = { depth, origin: { kind: "source", name: place }, place, layer };
  const named = (key: string): Input => ({
    ...input,
    place: undefined,
    name: nameOf(root, input, excerpt(key)),
  });

  const inputAt = (path: string, key = section + path): Input =>
    section ? { ...input, section, origin: { kind: "source", name: place, key } } : input;

  for (const { message, hint, path = "", warning } of layer.issues ?? []) {
    const cell = cells.get(path);
    const problem = { code: "source", message: "{detail}", detail: message } as const;
    const advice = hint && { hint: "{suggestion}", suggestion: hint };
    const about = named(path);
    report(cell ?? root, about, { ...problem, ...advice }, warning || (cell && isSet(cell)));
    // What is wrong inside an item has no cell, since the item was not read.
    const isInItem = others.some(({ field }) => field.item && path.startsWith(`${field.path}.`));
    if (about.issue && !cell && isInItem) about.issue.path = path;
    if (!warning && !cell) run.incomplete = true;
  }

  let keys: Flag[] | undefined;
  const visit = (values: object, prefix: string): void => {
    for (const [key, raw] of Object.entries(values)) {
      if (raw === undefined) continue;
      const path = prefix + key;
      const cell = cells.get(path);
      if (cell?.field.type) cell.field.stages.offer(cell, raw, inputAt(path));
      else if (cell?.field.members && isPlainObject(raw)) visit(raw, `${path}.`);
      else if (cell?.field.namesake) cell.field.stages.offer(cell, raw, inputAt(path));
      else if (cell) {
        report(cell, inputAt(path), {
          ...notSettable(cell.field, (leaf) => leaf.path),
          ...suggestRecord(cell),
        });
      } else {
        keys ??= fields.filter(isKey).map((field) => createFlag(section + field.path, field));
        reportUnknownKey(
          root,
          section + path,
          input,
          keys,
          suggestRecord(cells.get(path.replace(/\.[^.]*$/, ""))),
        );
      }
    }
  };
  visit(layer.values ?? {}, "");

  for (const cell of layer.env ? others : []) {
    for (const env of [cell.field.env, ...cell.field.inheritedEnv]) {
      const text = env && layer.env?.[env];
      if (text) offerVariable(cell, text, named(env));
    }
  }
}

/** A default of `{}` looks as if it took any key, but it is a group with no fields. */
function suggestRecord(cell: Cell | undefined): Partial<Problem> | undefined {
  if (cell?.field.members?.length !== 0) return undefined;
  const hint = "to take entries, the program must declare {suggestion} with record()";
  return { hint, suggestion: cell.field.path };
}
