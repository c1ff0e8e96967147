import { allCells, pathOf, rootOf } from "../cells";
import { DefinitionError } from "../issues/errors";
import { flagOf, spell } from "../issues/names";
import { describeInput, report } from "../issues/report";
import type { Cell, Input, Run, Schema, Step } from "../model";

export function hasRules({ options }: Schema): boolean {
  return !!(options.exclusive ?? options.anyOf ?? options.requires);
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
  for (const paths of exclusive) checkExclusive(findCells(run, paths));
  for (const paths of anyOf) checkAnyOf(run, findCells(run, paths));
  for (const [path, needs = []] of Object.entries(requires)) {
    checkRequires(findCell(run, path), findCells(run, needs));
  }
}

function findCell(run: Run, path: string): Cell {
  const cell = allCells(run).findLast(({ field }) => field.path === path) as Cell;
  return cell.field.target?.(run) ?? cell;
}

function findCells(run: Run, paths: string | readonly string[]): Cell[] {
  return [paths].flat().map((path) => findCell(run, path));
}

/** The field that the highest layer set resets those of lower layers. Two in one layer are a mistake. */
function checkExclusive(cells: Cell[]): void {
  const [winner, ...others] = cells
    .filter(isSupplied)
    .sort((a, b) => layerDepth(a) - layerDepth(b));
  if (!winner) return;
  for (const other of others) {
    if (layerDepth(other) > layerDepth(winner)) {
      other.input = undefined;
      other.items = undefined;
    } else {
      report(other, other.input as Input, {
        code: "exclusive",
        message: "{name} cannot be used with {detail}",
        detail: describeInput(winner, winner.input as Input),
      });
    }
  }
}

function checkAnyOf(run: Run, cells: Cell[]): void {
  if (!cells.every(isMissing)) return;
  const detail = cells.map(flagFor).join(", ");
  report(rootOf(run), {}, { code: "any-of", message: "one of {detail} is required", detail });
}

function checkRequires(cell: Cell, needs: Cell[]): void {
  if (!isSupplied(cell)) return;
  for (const needed of needs.filter(isMissing)) {
    report(cell, cell.input as Input, {
      code: "requires",
      message: "{name} requires {detail}",
      detail: flagFor(needed),
    });
  }
}

function flagFor(cell: Cell): string {
  return cell.run.path ? spell(pathOf(cell)) : flagOf(cell.field);
}

function layerDepth({ input }: Cell): number {
  return input?.depth ?? 0;
}

/** Switching off, resetting a count and clearing all take something away. */
function isSupplied({ field, input, value, items }: Cell): boolean {
  if (!input) return false;
  // `--no-quiet`, as a shortcut's negation, may switch a field on.
  if ((input as Step).negated) return value === true;
  const given = value ?? items ?? false;
  return given !== (field.kind === "count" ? 0 : false);
}

/** A field that is required, or whose value was refused, gets an issue of its own. */
function isMissing(cell: Cell): boolean {
  // Inside an entry, the record's default has met that need.
  const isRequired = !!Object(cell.field.settings).required && !cell.run.path;
  return !isSupplied(cell) && !cell.failed && !isRequired && !cell.run.incomplete;
}
