import type { Cell, Field, Run, Step } from "./model";

/** A field's cell. It is made on first use, since most fields of most parses keep their default. */
export function cellOf(run: Run, field: Field): Cell {
  run.cells[field.index] ??= { field, run, input: undefined, value: undefined };
  return run.cells[field.index] as Cell;
}

/** The cell of the whole result or item, which also stands for no field in particular. */
export function rootOf(run: Run): Cell {
  return cellOf(run, run.fields[0] as Field);
}

export function allCells(run: Run): Cell[] {
  return run.fields.map((field) => cellOf(run, field));
}

/** The root cell of one item of a list, or one entry of a record. */
export function itemOf(cell: Cell, key: string | number, fields = cell.field.item?.fields): Cell {
  cell.items ??= Object.create(null) as Record<string, Cell>;
  const { schema, argv, steps, issues, warnings, incomplete, sensitive, layers, owner } = cell.run;
  // A spread of the outer run would take three times the memory, for each item.
  cell.items[key] ??= rootOf({
    schema,
    fields: fields as Field[],
    path: pathOf(cell, `${key}`),
    owner: owner ?? cell.field,
    argv,
    steps,
    cells: new Array(fields?.length),
    issues,
    warnings,
    incomplete,
    sensitive,
    layers,
  });
  return cell.items[key];
}

/** The way from the whole result to a cell, or to a key inside it. */
export function pathOf({ run, field }: Cell, key?: string): string {
  return [run.path, field.path, key].filter(Boolean).join(".");
}

/** The cells of a group's members, or of the items of a list or a record. */
export function innerCells({ field, run, items }: Cell): Cell[] {
  return field.members?.map((member) => cellOf(run, member)) ?? Object.values(items ?? {});
}

/** The last argument that gave this item of a list, or this key of a record. It need not be the field's last. */
export function findStepFor(cell: Cell, part: unknown): Step | undefined {
  cell.given ??= new Map(
    cell.run.steps
      .filter((step) => step.cell === cell)
      .flatMap((step) =>
        Object.entries(step.value ?? {}).map(([key, item]) => [cell.field.list ? item : key, step]),
      ),
  );
  return cell.given.get(part);
}

export function hasFailed(cell: Cell): boolean {
  return cell.failed || innerCells(cell).some(hasFailed);
}

/** Whether a layer has given the whole value. A flag such as `--tags.0` only edits what they leave. */
export function isSet({ input, value, items, field }: Cell): boolean {
  return !!input && (value !== undefined || !(items ?? field.members));
}

/**
 * An item comes into being while the layers are read, so its members have missed the variables so far.
 * This offers a member those that stand at this depth or above it.
 */
export function catchUpOnVariables(cell: Cell, depth = Infinity): void {
  if (!cell.run.path || !cell.field.env) return;
  for (const layer of cell.run.layers.variables.slice(cell.variablesOffered)) {
    if (layer.depth > depth) return;
    cell.variablesOffered = (cell.variablesOffered ?? 0) + 1;
    layer.offer(cell);
  }
}
