// A getter in the defaults is a default that follows the other members of its group.
import { isPlainObject } from "@arglet/path";
import { cellOf, pathOf } from "../cells";
import { DefinitionError } from "../issues/errors";
import { rejection, report } from "../issues/report";
import type { Cell, Field, Getter, GetterCall } from "../model";
import { programOf } from "../program";
import type { Options } from "../types/options";
import { copy } from "./copy";
import { isSame } from "./same";

type Values = Record<string, unknown>;

/**
 * Makes a function that works out one of a group's getters. They see `values` as `this`, and each
 * other in place of their keys.
 *
 * A getter may do work, such as making a folder. So one of the `earlier` calls is used again if the
 * getter would read the same values now.
 */
export function getterRunner(
  group: Field,
  values: Values,
  getters: ReadonlyMap<string, Getter>,
  earlier: readonly GetterCall[],
): (key: string) => GetterCall {
  const done = new Map<string, GetterCall>();
  const pending = new Set<string>();

  const read: Read = ([key = "", ...keys]) => {
    const call = getters.has(key) ? run(key) : undefined;
    if (call && "thrown" in call) throw call.thrown;
    return keys.reduce((inner, next) => Object(inner)[next], call ? call.value : values[key]);
  };

  const run = (key: string): GetterCall => {
    const known = done.get(key);
    if (known) return known;
    const path = group.path ? `${group.path}.${key}` : key;
    if (pending.has(key)) throw new DefinitionError(path, "the value is circular");
    pending.add(key);
    const getter = getters.get(key) as Getter;
    let call = earlier.find((one) => one.getter === getter && one.path === path);
    if (!call || !isCurrent(call, read)) {
      const reads: GetterCall["reads"] = [];
      try {
        const value = copy(getter.call(watch(group, values, [], read, reads)), path);
        call = { getter, path, reads, value };
      } catch (thrown) {
        call = { getter, path, reads, thrown };
      }
    }
    pending.delete(key);
    done.set(key, call);
    return call;
  };
  return run;
}

/** Gives the value under these keys of `this`. */
type Read = (keys: readonly string[]) => unknown;

function isCurrent(call: GetterCall, read: Read): boolean {
  try {
    return !("thrown" in call) && call.reads.every(({ keys, value }) => isSame(read(keys), value));
  } catch {
    return false;
  }
}

/** A copy of a group's values that adds each read to `reads`. It is no proxy, which `structuredClone` refuses. */
function watch(
  group: Field,
  values: Values,
  outer: readonly string[],
  read: Read,
  reads: GetterCall["reads"],
): Values {
  const self = { ...values };
  for (const key of Object.keys(values)) {
    const keys = [...outer, key];
    Object.defineProperty(self, key, {
      get() {
        const value = read(keys);
        reads.push({ keys, value });
        const member = memberAt(group, keys);
        return member?.members && isPlainObject(value)
          ? watch(group, value, keys, read, reads)
          : value;
      },
      set: (value) => Object.defineProperty(self, key, { value, writable: true }),
    });
  }
  return self;
}

function memberAt(group: Field, keys: readonly string[]): Field | undefined {
  return keys.reduce<Field | undefined>(
    (outer, key) => outer?.members?.find((member) => member.key === key),
    group,
  );
}

/** Whether a getter has read a secret among the members of its group, or of the groups inside that. */
export function readsSecret(
  { reads }: GetterCall,
  group: Field,
  isSecret: (field: Field) => boolean,
): boolean {
  return reads.some(({ keys }) => {
    const field = memberAt(group, keys);
    return !!field && isSecret(field);
  });
}

/** Works out those of a group's getters that no layer, and no default item, has replaced. */
export function applyGetters(cell: Cell, group: Values, given: Values | undefined): void {
  const { field, run } = cell;
  const due = (field.members as Field[]).filter(
    (member) => member.getter && !cellOf(run, member).input && given?.[member.key] === undefined,
  );
  const declared = due.map((member) => member.getter as GetterCall);
  const getters = new Map(due.map(({ key }, at) => [key, declared[at]?.getter as Getter]));
  const values = withParentOperands(run.schema.options, pathOf(cell), group);
  // Each item of a list has a value of its own.
  const runGetter = getterRunner(field, values, getters, run.path ? [] : declared);
  const isSecret = (one: Field): boolean =>
    one.secret ||
    !!run.cells[one.index]?.secret ||
    (due.includes(one) && readsSecret(runGetter(one.key), field, isSecret));

  for (const member of due) {
    const cell = cellOf(run, member);
    const call = runGetter(member.key);
    const { secrets } = run.schema;
    if (secrets?.note && readsSecret(call, field, isSecret)) {
      cell.secret = true;
      secrets.note(run, call.value);
    }
    if (!("thrown" in call)) group[member.key] = copy(call.value, member.path);
    // After another mistake, it has probably met a value that is missing.
    else if (!run.issues.length) report(cell, {}, rejection(run, call.thrown));
  }
}

/** What the getters of the group at this path see. An inherited getter still sees its own command's operands. */
export function withParentOperands(options: Options, path: string, values: Values): Values {
  return { ...(!path && programOf(options)?.parentOperands?.()), ...values };
}
