import { allCells, isSet, rootOf } from "../cells";
import { type Scalar, toData, toTable } from "../data";
import { DefinitionError } from "../issues/errors";
import { describeInput, report, sourceProblem } from "../issues/report";
import { excerpt } from "../issues/text";
import type { Cell, Input, Run } from "../model";
import { noteExpansion } from "../secrecy/sensitivity";
import { offerVariable, variableNames } from "../values/layers";
import { offerMembers } from "../values/walk";
import type { InternalLayer } from "./types";

/** Offers each of a layer's values and variables to its field, and reports the layer's own issues. */
export function applyLayer(run: Run, layer: InternalLayer, depth: number): void {
  const { name, section, env, expansions, data, fromFile, asWritten } = layer;
  if (typeof name !== "string") {
    throw new DefinitionError("sources", "a source must return layers with a name, and no promise");
  }
  const root = rootOf(run);
  const origin = { kind: "source", name } as const;
  const input: Input = { depth, origin, place: name, layer, section, fromFile };
  const named = (key: string): Input => ({
    depth,
    origin,
    layer,
    name: describeInput(root, input, excerpt(key)),
  });
  const before = { issues: run.issues.length, warnings: run.warnings.length };

  if (asWritten) {
    run.sensitive.rewordings.push((message) => asWritten.reword(message));
    for (const cell of allCells(run))
      if (asWritten.paths.includes(cell.field.path)) noteExpansion(cell);
  }
  for (const issue of layer.issues ?? []) reportIssue(run, issue, named(issue.path ?? ""));
  offerMembers(root, data ?? toTable(layer.values ?? {}), input);

  if (env) {
    const offerVariables = (cell: Cell): void => {
      for (const variable of variableNames(cell.field)) {
        const text = env[variable];
        if (!text) continue;
        const scalar = { ...toData(text), expansion: expansions?.get(variable) } as Scalar;
        offerVariable(cell, scalar, named(variable));
      }
    };
    run.layers.variables.push({ depth, offer: offerVariables });
    allCells(run).forEach(offerVariables);
    for (const line of layer.unreadLines ?? []) run.layers.unreadLines.push(line);
  }

  if (!asWritten) return;
  for (const issue of [
    ...run.issues.slice(before.issues),
    ...run.warnings.slice(before.warnings),
  ]) {
    issue.message = asWritten.reword(issue.message, issue.path ?? "");
    if (issue.hint) issue.hint = asWritten.reword(issue.hint, issue.path ?? "");
  }
}

type LayerIssue = NonNullable<InternalLayer["issues"]>[number];

function reportIssue(run: Run, { message, hint, path, warning }: LayerIssue, input: Input): void {
  const cell = path ? allCells(run).findLast(({ field }) => field.path === path) : undefined;
  report(
    cell ?? rootOf(run),
    input,
    sourceProblem(message, hint),
    warning || (cell && isSet(cell)),
  );
  // What is wrong inside an item has no cell, since the item was not read.
  const isInItem = run.fields.some((field) => field.item && path?.startsWith(`${field.path}.`));
  if (input.issue && !cell && isInItem) input.issue.path = path;
  if (!warning && !cell) run.incomplete = true;
}
