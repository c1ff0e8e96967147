// Works out one field ahead of the sources, in a side run. That run has cells of its own, which are
// filled from the arguments and variables again, so nothing that a source has set can reach it.
import { cellOf } from "../cells";
import { textData } from "../data";
import type { Field, Run, Step } from "../model";
import { memberFinisher } from "../values/getters";
import { applyArguments, applyVariable, offerVariable, variableNames } from "../values/layers";
import { applyLayer } from "./layer";
import type { Layer, Previews } from "./types";

export function previewsFor(run: Run): Previews {
  return {
    preview(path, envLayers) {
      const trail = trailTo(run.fields[0] as Field, path);
      const field = trail?.at(-1);
      if (!trail || !field || !(field.getter || isEdited(run, field))) return undefined;
      const filled = new Set<Field>();
      const value = finishAside(run, trail, envLayers, filled);
      const inputs = [...filled].filter((other) => other !== field).map((other) => other.path);
      // A field that counts as filled gets no input, and so keeps its default.
      const fallback = field.list ? finishAside(run, trail, envLayers, new Set([field])) : value;
      return { value, default: fallback, inputs };
    },
    reviewFinal(path, check) {
      run.resultReviews ??= [];
      run.resultReviews.push((config) => {
        const value = valueAt(config, trailTo(run.fields[0] as Field, path) ?? []);
        const issues = check(value).map((issue) => ({ ...issue, warning: true }));
        if (issues.length) applyLayer(run, { name: path, issues }, 0);
      });
    },
  };
}

/** The groups under this one that lead to a field, and the field itself. */
function trailTo(group: Field, path: string): Field[] | undefined {
  for (const member of group.members ?? []) {
    const rest = member.path === path && member.type ? [] : trailTo(member, path);
    if (rest) return [member, ...rest];
  }
  return undefined;
}

function valueAt(outer: unknown, trail: readonly Field[]): unknown {
  return trail.reduce((value, { key }) => Object(value)[key], outer);
}

/** The field that a step sets, or sets something inside. */
function ownerOf({ flag, field }: Step): Field | undefined {
  return flag?.container ?? field;
}

/** Whether a flag such as `--tags.0=a` or `--no-tags=a` changes the list that lies beneath it. */
function isEdited({ steps }: Run, field: Field): boolean {
  return steps.some((step) => ownerOf(step) === field && (step.flag?.container || step.negated));
}

/**
 * The final value of the last field of a trail. Only the fields that it needs are read, since their
 * `parse` and `validate` are called once more for it. Its issues are dropped: the parse finds them again.
 *
 * @param filled The fields that have had their input. Those that this run reads are added.
 */
function finishAside(
  run: Run,
  trail: readonly Field[],
  envLayers: readonly Layer[],
  filled: Set<Field>,
): unknown {
  // The two runs share their calls, so a getter that reads the same values in both is called once.
  run.getterCalls ??= [];
  const side: Run = { ...run, steps: [], cells: [], issues: [], warnings: [], incomplete: false };
  const fill = (outer: Field): void => {
    for (const field of run.fields) {
      const isInside = field === outer || field.path.startsWith(`${outer.path}.`);
      if (!isInside || filled.has(field)) continue;
      filled.add(field);
      fillField(side, field, run.steps, envLayers);
    }
  };

  // A getter on the way gives the whole group under it.
  const getterAt = trail.findIndex((field) => field.follow);
  const depth = getterAt < 0 ? trail.length - 1 : getterAt;
  const group = trail[depth - 1] ?? (run.fields[0] as Field);
  const finish = (member: Field): unknown => member.stages.finish(cellOf(side, member));
  const finalValue = memberFinisher(cellOf(side, group), undefined, finish, fill);
  return valueAt(finalValue(trail[depth] as Field), trail.slice(depth + 1));
}

function fillField(
  side: Run,
  field: Field,
  steps: readonly Step[],
  envLayers: readonly Layer[],
): void {
  const cell = cellOf(side, field);
  const ownSteps = steps.filter((step) => ownerOf(step) === field).map((step) => ({ ...step }));
  applyArguments({ ...side, steps: ownSteps });
  applyVariable(cell);
  for (const [index, layer] of envLayers.toReversed().entries()) {
    for (const name of variableNames(field)) {
      const text = layer.env?.[name];
      const origin = { kind: "source", name: layer.name } as const;
      // The environment has the depth 1.
      if (text) offerVariable(cell, textData(text), { depth: 2 + index, name, origin, layer });
    }
  }
}
