import { BRAND } from "../brand";
import { allCells, cellOf, hasFailed, innerCells } from "../cells";
import { textData } from "../data";
import type { Cell, Field, Run } from "../model";
import { programOf } from "../program";
import { describeForSources } from "../result/fields";
import { collectVariables } from "../result/variables";
import { SEARCH } from "../secrecy/search";
import type { Options, Source } from "../types/options";
import { type Applicable, environmentOf } from "../values/layers";
import { readValue } from "../values/read";
import { applyLayer } from "./layer";
import { previewsFor } from "./preview";
import { splitIntoSections } from "./sections";
import type { InternalContext, InternalLayer, Layer, SourceContext } from "./types";

type Load = (context: SourceContext) => Layer | readonly Layer[] | undefined;

interface Loadable extends Applicable {
  load: Load;
}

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
  const made: Loadable = { load, [BRAND]: readSources };
  return made as unknown as Source;
}

/** Reads all the sources of a parse, the highest first. */
function readSources(run: Run): void {
  const context = createContext(run);
  const layers: InternalLayer[] = [];
  run.sensitive.search = SEARCH;
  for (const { load } of (context.sources as unknown as Loadable[]).toReversed()) {
    // The environment has the depth 1.
    for (const layer of [load(context) ?? []]
      .flat()
      .flatMap((whole) => splitIntoSections(whole, context))
      .reverse()) {
      applyLayer(run, layer, 1 + layers.push(layer));
    }
  }

  for (const settle of run.layers.deferred) settle();

  const hasValue = (path: string): boolean =>
    allCells(run).some(({ field, input, failed }) => field.path === path && (input ?? failed));
  for (const layer of layers) {
    const lastResort = layer.lastResort?.(hasValue);
    if (lastResort) applyLayer(run, lastResort, layers.length + 2);
  }

  const settled = new Map<string, { value: unknown; layer: string }>();
  for (const cell of allCells(run)) {
    const { field, input } = cell;
    const origin = input?.origin;
    if (origin?.kind === "source")
      settled.set(field.path, { value: givenValue(cell), layer: origin.name as string });
  }
  for (const { name, review } of layers) {
    const issues = review?.(settled).map((issue) => ({ ...issue, warning: true }));
    if (issues) applyLayer(run, { name, issues }, 0);
  }
}

function createContext(run: Run): InternalContext {
  const { envPrefix, sources, splitSections } = run.schema.options as Options &
    Pick<SourceContext, "splitSections">;
  const variables = collectVariables(run.schema);
  run.usedVariables = new Set();
  return {
    ...previewsFor(run),
    variables,
    programVariables: () =>
      programOf(run.schema.options)?.variables?.() ?? variables.map(({ name }) => name),
    usedVariables: run.usedVariables,
    fields: describeForSources(run.schema),
    env: environmentOf(run.schema),
    supplied: new Map(
      allCells(run).flatMap((cell) => {
        const target = cell.field.target?.(run) ?? cell;
        return target.input ? [[cell.field.path, givenValue(target)]] : [];
      }),
    ),
    envPrefix,
    sources,
    splitSections,
    read(path, text) {
      const field = run.fields.find((one) => one.type && one.path === path) as Field;
      try {
        // It is read in a run of its own, so that the parse keeps no trace of it.
        const cell = cellOf({ ...run, cells: [], issues: [], warnings: [] }, field);
        cell.value = readValue(cell, textData(text), {});
        return hasFailed(cell) ? undefined : givenValue(cell);
      } catch {
        // The layer that holds the text reports it.
        return undefined;
      }
    },
  };
}

/** What the layers have given to a cell so far, with no defaults filled in. */
function givenValue(cell: Cell): unknown {
  const { field, value, items } = cell;
  if (field.members) {
    const given = innerCells(cell).filter(({ input }) => input);
    return Object.fromEntries(given.map((member) => [member.field.key, givenValue(member)]));
  }
  if (!field.item || !Array.isArray(value)) return value;
  return value.map((_, index) => items?.[index] && givenValue(items[index]));
}
