import { isPlainObject } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Origin } from "../issues/issue";
import { report } from "../issues/report";
import { excerpt } from "../issues/text";
import { suggest } from "../issues/unknown";
import type { Input, Run, Slot } from "../model";
import { host } from "../tokens/argv";
import { notSettable } from "../tokens/resolve";
import type { Env, Layer, SourceField } from "../types/source";
import { offer } from "./offer";

/**
 * Fills what the arguments left open from the environment, then from the sources.
 * The layers go from the highest down, because a source may depend on what was set above it.
 */
export function applyLayers(run: Run): void {
  const { slots, options } = run.schema;
  const env = options.env ?? host.process?.env ?? {};
  let depth = 1;
  applyEnv(run, env, depth);
  if (!options.sources) return;

  const fields = slots.filter((slot) => slot.read);
  const supplied = new Map(
    fields.flatMap(({ path, index }) => (run.inputs[index] ? [[path, run.values[index]]] : [])),
  );
  const context = { fields: fields as SourceField[], env, supplied };
  for (const layer of options.sources.flatMap((source) => source(context) ?? []).reverse()) {
    if (!layer.name) throw new DefinitionError("sources", "a source must return named layers");
    applyLayer(run, layer, ++depth);
  }
}

function applyEnv(run: Run, env: Env, depth: number, source?: string): void {
  for (const slot of run.schema.slots) {
    const name = slot.env;
    if (!name || !env[name]) continue;
    const input: Input = source
      ? { slot, depth, name: `${name} in ${source}`, origin: { kind: "source", name: source } }
      : { slot, depth, name, origin: { kind: "env", name } };
    (slot.offer ?? offer)(input, env[name], run);
  }
}

function applyLayer(run: Run, layer: Layer, depth: number): void {
  const paths = run.schema.paths as Map<string, Slot>;
  const origin: Origin = { kind: "source", name: layer.name };

  for (const { message, hint, path, warning } of layer.issues ?? []) {
    const slot = path ? paths.get(path) : undefined;
    const input = { slot, origin, name: layer.name };
    const problem = { code: "source", message: "{detail}", detail: message, hint } as const;
    report(run, input, problem, warning || (slot && !!run.inputs[slot.index]));
    if (!warning && !slot) run.incomplete = true;
  }

  const visit = (values: object, prefix: string): void => {
    for (const [key, raw] of Object.entries(values)) {
      const path = prefix + key;
      const slot = path ? paths.get(path) : undefined;
      const input = { slot, depth, origin, name: `${excerpt(path)} in ${layer.name}` };
      if (raw === undefined) continue;
      if (slot?.read) (slot.offer ?? offer)(input, raw, run);
      else if (slot?.children && isPlainObject(raw)) visit(raw, `${path}.`);
      else if (slot) report(run, input, notSettable(slot, pathOf));
      else {
        const hint = suggest(run, path, paths, pathOf);
        const message = "unknown key {name}";
        report(run, input, { code: "unknown-key", message, ...hint }, !run.schema.strict);
      }
    }
  };
  visit(layer.values ?? {}, "");
  if (layer.env) applyEnv(run, layer.env, depth, layer.name);
}

function pathOf(slot: Slot): string {
  return slot.path;
}
