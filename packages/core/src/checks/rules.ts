import { allCells, pathOf, rootOf } from "../cells";
import { DefinitionError } from "../issues/errors";
import { flagOf, spell } from "../issues/names";
import { nameOf, report } from "../issues/report";
import type { Cell, Input, Run, Schema, Step } from "../model";

export function hasRules({ options }: Schema): unknown {
  return options.exclusive ?? options.anyOf ?? options.requires;
}

/** Makes sure that every path in the rules is a field's. */
export function checkRulePaths(schema: Schema): void {
  const { exclusive = [], anyOf = [], requires = {} } = schema.options;
  for (const path of [exclusive, anyOf, Object.entries(requires)].flat(3) as string[]) {
    if (path !== undefined && !schema.fields.some((field) => field.type && field.path === path)) {
      throw new DefinitionError(path, "a rule names no field");
    }
  }
}

/** Checks `exclusive`, `anyOf` and `requires`. Only what was supplied counts. */
export function checkRules(run: Run): void {
  const { exclusive = [], anyOf = [], requires = {} } = run.schema.options;
  const cellsOf = (paths: string | readonly string[]): Cell[] =>
    [paths].flat().map((path) => {
      const cell = allCells(run).findLast(({ field }) => field.path === path) as Cell;
      return cell.field.target?.(run) ?? cell;
    });

  for (const paths of exclusive) {
    const [first, ...rivals] = cellsOf(paths)
      .filter(isSupplied)
      .sort((a, b) => depthOf(a) - depthOf(b)) as [Cell, ...Cell[]];
    for (const rival of rivals) {
      if (depthOf(rival) > depthOf(first)) rival.input = rival.items = undefined;
      else {
        report(rival, rival.input as Input, {
          code: "exclusive",
          message: "{name} cannot be used with {detail}",
          detail: nameOf(first, first.input as Input),
        });
      }
    }
  }
  for (const cells of anyOf.map(cellsOf)) {
    if (!cells.every(isMissing)) continue;
    const detail = cells.map(flagFor).join(", ");
    report(rootOf(run), {}, { code: "any-of", message: "one of {detail} is required", detail });
  }
  for (const [path, needs = []] of Object.entries(requires)) {
    for (const cell of cellsOf(path).filter(isSupplied)) {
      for (const needed of cellsOf(needs).filter(isMissing)) {
        report(cell, cell.input as Input, {
          code: "requires",
          message: "{name} requires {detail}",
          detail: flagFor(needed),
        });
      }
    }
  }
}

function flagFor(cell: Cell): string {
  return cell.run.path ? spell(pathOf(cell)) : flagOf(cell.field);
}

function depthOf({ input }: Cell): number {
  return input?.depth ?? 0;
}

/** Switching off, resetting a count and clearing all take something away. */
function isSupplied({ field, input, value, items }: Cell): boolean {
  const isOff = (value ?? items ?? false) === (field.kind === "count" ? 0 : false);
  return !!input && !isOff && (!(input as Step).negated || value === true);
}

/** A field that is required, or whose value was refused, gets an issue of its own. */
function isMissing(cell: Cell): boolean {
  return !(
    isSupplied(cell) ||
    cell.failed ||
    // Inside an entry, the record's default has met that need.
    (Object(cell.field.settings).required && !cell.run.path) ||
    cell.run.incomplete
  );
}
