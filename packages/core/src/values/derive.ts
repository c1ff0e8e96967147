import { cellOf } from "../cells";
import { rejection, report } from "../issues/report";
import type { Cell, Field, Getter } from "../model";
import { copy } from "./copy";

type Values = Record<string, unknown>;

/** What a getter sees as `this`: the group's values, and these getters in place of theirs. */
export function withGetters(values: object, getters: readonly Getter[]): Values {
  const self = { ...values };
  for (const [key, get] of getters) Object.defineProperty(self, key, { get, enumerable: true });
  return self;
}

/** Works out those of a group's getters that no layer, and no default item, has replaced. */
export function derive({ field, run }: Cell, group: Values, given: Values | undefined): void {
  const cellFor = (key: string): Cell =>
    cellOf(run, field.members?.find((one) => one.key === key) as Field);
  const due = (field.getters as Getter[]).filter(
    ([key]) => !cellFor(key).input && given?.[key] === undefined,
  );
  const self = withGetters(group, due);
  for (const [key] of due) {
    const cell = cellFor(key);
    cell.secret ||= run.schema.secrets?.isReadBy(key, self, field, run);
    try {
      group[key] = copy(self[key], key);
    } catch (thrown) {
      // After another mistake, it has probably met a value that is missing.
      if (!run.issues.length) report(cell, {}, rejection(run, thrown));
    }
  }
}
