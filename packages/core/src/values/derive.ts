import { cellOf } from "../cells";
import { rejection, report } from "../issues/report";
import type { Cell, Field } from "../model";
import { copy } from "./copy";

type Values = Record<string, unknown>;

/** A key of a group, and the getter that stands under it. */
export type Derived = Pick<Field, "key" | "getter">;

/** What a getter sees as `this`: the group's values, and these getters in place of theirs. */
export function withGetters(values: object, derived: readonly Derived[]): Values {
  const self = { ...values };
  for (const { key, getter } of derived) {
    Object.defineProperty(self, key, { get: getter as () => unknown, enumerable: true });
  }
  return self;
}

/** Works out those of a group's getters that no layer, and no default item, has replaced. */
export function derive({ field, run }: Cell, group: Values, given: Values | undefined): void {
  const due = (field.members as Field[]).filter(
    (member) => member.getter && !cellOf(run, member).input && given?.[member.key] === undefined,
  );
  const self = withGetters(group, due);
  for (const member of due) {
    const { key } = member;
    const cell = cellOf(run, member);
    cell.secret ||= run.schema.secrets?.isReadBy(key, self, field, run);
    try {
      group[key] = copy(self[key], key);
    } catch (thrown) {
      // After another mistake, it has probably met a value that is missing.
      if (!run.issues.length) report(cell, {}, rejection(run, thrown));
    }
  }
}
