import { typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { BRAND } from "./brand";
import { describeFields } from "./fields/describe";
import { DefinitionError } from "./issues/errors";
import type { Origin, Problem } from "./issues/issue";
import { invalid, report, say } from "./issues/report";
import { didYouMean } from "./issues/suggest";
import { excerpt } from "./issues/text";
import { meantSlot } from "./issues/unknown";
import type { Input, Run, Slot } from "./model";
import { textOf } from "./settings/items";
import { notSettable } from "./tokens/resolve";
import type { Env, Layer, Source, SourceContext } from "./types/source";
import { readText } from "./values/arguments";
import { type Applicable, offer } from "./values/layers";

/**
 * Makes a source for the `sources` option. `load` is called on each parse, and returns no layer,
 * one, or several, lowest first.
 *
 * @example
 * const saved = source(() => ({ name: "saved settings", values: { server: { port: "8080" } } }));
 * arglet({ server: { port: 3000 } }, { sources: [saved] });
 */
export function source(
  load: (context: SourceContext) => Layer | readonly Layer[] | undefined,
): Source {
  const made: Applicable = {
    [BRAND](run, env) {
      run.notes ??= new Map();
      const reading = (run.notes.get(BRAND) as Reading | undefined) ?? beginReading(run, env);
      run.notes.set(BRAND, reading);
      for (const layer of [load(reading.context) ?? []].flat().reverse()) {
        applyLayer(run, layer);
        reading.layers.push(layer);
      }
      if (--reading.sourcesLeft === 0) review(run, reading.layers);
    },
  };
  return made as Source;
}

/** What the sources of one parse share. */
interface Reading {
  context: SourceContext;
  layers: Layer[];
  sourcesLeft: number;
}

function beginReading(run: Run, env: Env): Reading {
  const { slots, options } = run.schema;
  const { envPrefix, sources = [] } = options;
  const supplied = new Map<string, unknown>();
  for (const { path, index } of slots) if (run.inputs[index]) supplied.set(path, run.values[index]);

  const read = (path: string, text: string): unknown => {
    const slot = slots.find((slot) => slot.read && slot.path === path);
    try {
      return slot && readText(slot, text, run);
    } catch {
      // The layer that holds the text reports it.
      return undefined;
    }
  };
  const context = { fields: describeFields(run.schema), env, supplied, envPrefix, sources, read };
  return { context, layers: [], sourcesLeft: sources.length };
}

function review(run: Run, layers: Layer[]): void {
  const settled = new Map<string, { value: unknown; layer: string }>();
  for (const { path, index } of run.schema.slots) {
    const origin = run.inputs[index]?.origin;
    if (origin?.kind === "source")
      settled.set(path, { value: run.values[index], layer: origin.name as string });
  }
  for (const layer of layers) {
    const issues = layer.review?.(settled).map((issue) => ({ ...issue, warning: true }));
    if (issues) applyLayer(run, { name: layer.name, issues });
  }
}

function applyLayer(run: Run, layer: Layer): void {
  if (typeof layer.name !== "string") {
    throw new DefinitionError("sources", "a source must return layers with a name, and no promise");
  }
  const { slots, strict, options } = run.schema;
  const paths = new Map(slots.slice(1).map((slot) => [slot.path, slot]));
  const origin: Origin = { kind: "source", name: layer.name };
  const depth = (run.depth ?? 1) + 1;
  run.depth = depth;
  const inputFor = (slot: Slot | undefined, key: string): Input => {
    const name = say(run, "{name} in {detail}", { name: excerpt(key), detail: layer.name });
    return { slot, depth, origin, name };
  };

  for (const { message, hint, path = "", warning } of layer.issues ?? []) {
    const slot = paths.get(path);
    const problem = { code: "source", message: "{detail}", detail: message } as const;
    const overridden = !!slot && !!run.inputs[slot.index];
    const advice = hint && { hint: "{suggestion}", suggestion: hint };
    report(run, inputFor(slot, path), { ...problem, ...advice }, warning || overridden);
    if (!warning && !slot) run.incomplete = true;
  }

  const visit = (values: object, prefix: string): void => {
    for (const [key, raw] of Object.entries(values)) {
      if (raw === undefined) continue;
      const path = prefix + key;
      const slot = paths.get(path);
      const input = inputFor(slot, path);
      if (slot?.read) (slot.offer ?? offer)(input, raw, run, decode);
      else if (slot?.children && isPlainObject(raw)) visit(raw, `${path}.`);
      else if (slot) {
        const problem = notSettable(slot, (child) => child.path);
        report(run, input, { ...problem, ...suggestRecord(slot) });
      } else if (!options.ignoreKey?.(path)) {
        const hint =
          suggestRecord(paths.get(path.replace(/\.[^.]*$/, ""))) ??
          didYouMean(meantSlot(run, path, "path")?.path);
        report(
          run,
          input,
          { code: "unknown-key", message: "unknown key {name}", ...hint },
          !strict,
        );
      }
    }
  };
  visit(layer.values ?? {}, "");

  for (const slot of layer.env ? slots : []) {
    const text = slot.env && layer.env?.[slot.env];
    if (text) (slot.offer ?? offer)(inputFor(slot, slot.env as string), text, run, decode);
  }
}

/** A default of `{}` looks as if it took any key, but it is a group with no fields. */
function suggestRecord(slot: Slot | undefined): Partial<Problem> | undefined {
  if (slot?.children?.length !== 0) return undefined;
  const suggestion = `to take entries, the program must declare ${slot.path} with record()`;
  return { hint: "{suggestion}", suggestion };
}

/** A typed value goes back to text, so that one reader, with its limits, serves every layer. */
function decode(slot: Slot, raw: unknown, run: Run): unknown {
  // `null` stands for "no value" only where the field's type has room for that.
  if (raw === null && (slot.default ?? null) === null) return slot.default;
  return slot.list && Array.isArray(raw)
    ? raw.map((item) => slot.read?.(scalarText(item), run))
    : readText(slot, scalarText(raw), run);
}

function scalarText(raw: unknown): string {
  if (typeOf(raw) && typeof raw !== "function") return textOf(raw);
  throw invalid("a single value", raw === null ? "null" : Array.isArray(raw) ? "[…]" : "{…}");
}
