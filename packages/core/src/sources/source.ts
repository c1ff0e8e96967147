import { BRAND } from "../brand";
import { allCells } from "../cells";
import type { Cell, Run } from "../model";
import { describeForSources } from "../result/fields";
import type { Options, Source } from "../types/options";
import { type Applicable, environmentOf } from "../values/layers";
import { readValue } from "../values/read";
import { showAsWritten } from "./as-written";
import { applyLayer } from "./layer";
import { sectionsOf } from "./sections";
import type { Layer, SourceContext } from "./types";

type Load = (context: SourceContext) => Layer | readonly Layer[] | undefined;

/** Where a layer may keep a function that gives values for the fields that no layer has set. */
const LAST_RESORT = /* @__PURE__ */ Symbol.for("arglet.lastResort");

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
  const context = contextOf(run);
  const layers: Layer[] = [];
  for (const { load } of (context.sources as unknown as Loadable[]).toReversed()) {
    // The environment has the depth 1.
    for (const layer of [load(context) ?? []]
      .flat()
      .flatMap((whole) => sectionsOf(whole, context))
      .reverse()) {
      showAsWritten(run, layer, () => applyLayer(run, layer, 1 + layers.push(layer)));
    }
  }

  const hasValue = (path: string): boolean =>
    allCells(run).some(({ field, input, failed }) => field.path === path && (input ?? failed));
  for (const layer of layers) {
    const lastResort: Layer | undefined = Reflect.get(layer, LAST_RESORT)?.(hasValue);
    if (lastResort) applyLayer(run, lastResort, layers.length + 2);
  }

  const settled = new Map<string, { value: unknown; layer: string }>();
  for (const { field, input, value } of allCells(run)) {
    const origin = input?.origin;
    if (origin?.kind === "source") settled.set(field.path, { value, layer: origin.name as string });
  }
  for (const { name, review } of layers) {
    const issues = review?.(settled).map((issue) => ({ ...issue, warning: true }));
    if (issues) applyLayer(run, { name, issues }, 0);
  }
}

function contextOf(run: Run): SourceContext {
  const { envPrefix, sources, splitSections } = run.schema.options as Options &
    Pick<SourceContext, "splitSections">;
  return {
    fields: describeForSources(run.schema),
    env: environmentOf(run),
    supplied: new Map(
      allCells(run).flatMap((cell) => {
        const { input, value } = cell.field.target?.(run) ?? cell;
        return input ? [[cell.field.path, value]] : [];
      }),
    ),
    envPrefix,
    sources,
    splitSections,
    read(path, text) {
      const cell = allCells(run).find(({ field }) => field.type && field.path === path);
      try {
        return readValue(cell as Cell, text, {});
      } catch {
        // The layer that holds the text reports it.
        return undefined;
      }
    },
  };
}
