// The one place that decides what is sensitive. `mask.ts` says what is shown in its place.
import type { Expansion } from "../data";
import type { Cell, Run, Schema, Sensitive, Sensitivity } from "../model";

export function nothingSensitive({ secrets }: Schema): Sensitive {
  return {
    secrets: [],
    expansions: [],
    expanded: new Set(),
    rewordings: [],
    search: secrets?.search,
  };
}

/** Notes a secret's text or value, which a validator may quote. */
export function noteSecret({ sensitive }: Run, value: unknown): void {
  sensitive.secrets.push(value);
}

/** Notes that a source made this cell's value from other text. One expanded item marks its whole list. */
export function noteExpansion(cell: Cell, expansion?: Expansion): void {
  const { run, field } = cell;
  cell.wasExpanded = true;
  run.sensitive.expanded.add(run.owner ?? field);
  if (expansion) run.sensitive.expansions.push(expansion);
}

/** Notes a getter's value, which is as sensitive as the most sensitive of the values that it read. */
export function noteGetter(
  cell: Cell,
  reads: [Cell, unknown][],
  readsSecretOperand: boolean,
): void {
  const passedOn = reads.map(([read, readValue]) => {
    const sensitivity = sensitivityOf(read);
    const holdsSecret =
      read.field.secret ||
      (sensitivity === "expanded" && cell.run.sensitive.search?.holdsSecret(cell.run, readValue));
    return holdsSecret ? "secret" : sensitivity;
  });
  cell.madeFrom =
    readsSecretOperand || passedOn.includes("secret") ? "secret" : passedOn.find(Boolean);
  if (cell.madeFrom === "secret") noteSecret(cell.run, cell.field.default);
}

/** How sensitive a cell's whole value is. A list with a secret member is not: its other members may be shown. */
export function sensitivityOf(cell: Cell): Sensitivity | undefined {
  const { field, madeFrom } = cell;
  const hasParts = !!(field.item ?? field.members);
  if (field.secret && (!hasParts || Object(field.settings).secret)) return "secret";
  return madeFrom ?? (isExpanded(cell) ? "expanded" : undefined);
}

export function isExpanded({ run, field }: Cell): boolean {
  return run.sensitive.expanded.has(run.owner ?? field);
}
