import type { Cell, Field, Run } from "./model";

/** A field's cell. It is made on first use, since most fields of most parses keep their default. */
export function cellOf(run: Run, field: Field): Cell {
  let cell = run.cells[field.index];
  if (cell === undefined) {
    cell = { field, run, input: undefined, value: undefined, failed: false };
    run.cells[field.index] = cell;
  }
  return cell;
}

/** The cell of the whole result, which also stands for no field in particular. */
export function rootOf(run: Run): Cell {
  return cellOf(run, run.schema.fields[0] as Field);
}

export function allCells(run: Run): Cell[] {
  return run.schema.fields.map((field) => cellOf(run, field));
}
