// A getter in the defaults is a default that follows the other members of its group.
import { cellOf, isSet, pathOf } from "../cells";
import { rejection, report } from "../issues/report";
import type { Cell, Draft, Field, GetterCall, Run } from "../model";
import { programOf } from "../program";
import { noteGetter } from "../secrecy/sensitivity";
import type { Options } from "../types/options";
import { getterRunner, memberAt } from "./getter-calls";

type Values = Record<string, unknown>;

/** Finishes the members of a group that are getters. `group` has the final values of the others. */
export function applyGetters(cell: Cell, group: Values, given: Values | undefined): void {
  const finalValue = memberFinisher(cell, given, (member) => group[member.key]);
  for (const member of cell.field.members as Field[]) {
    if (member.follow) group[member.key] = finalValue(member);
  }
}

/**
 * Makes a function that gives the final value of one of a group's members. It works out only what
 * that member needs, and each value once.
 *
 * @param given What a default item has for the group.
 * @param finishOther Gives the final value of a member that is no getter.
 * @param fill Gives a member's cells their input, if they do not have it yet.
 */
export function memberFinisher(
  { field, run }: Cell,
  given: Values | undefined,
  finishOther: (member: Field) => unknown,
  fill?: (member: Field) => void,
): (member: Field) => unknown {
  const members = new Map(field.members?.map((member) => [member.key, member]));
  const declared = new Map<string, GetterCall>();
  for (const [key, member] of members) {
    if (member.follow) declared.set(key, cellOf(run, member).field.getter as GetterCall);
  }
  const operands = parentOperands(run.schema.options, pathOf(cellOf(run, field)));
  const keys = [...new Set([...Object.keys(operands), ...members.keys()])];
  const runGetter = getterRunner(
    { group: field, keys, read },
    new Map([...declared].map(([key, call]) => [key, call.getter])),
    // Each item of a list has a value of its own.
    run.path ? [] : callsWith(run, declared.values()),
  );
  const values = new Map<Field, unknown>();
  const failures = new Map<Field, unknown>();

  const isDerived = (member: Field): boolean =>
    members.get(member.key) === member &&
    declared.has(member.key) &&
    needsDefault(cellOf(run, member), given?.[member.key]);

  function read(key: string): unknown {
    const member = members.get(key);
    if (!member) return operands[key];
    const value = finalValue(member);
    if (failures.has(member)) throw failures.get(member);
    return value;
  }

  function finalValue(member: Field): unknown {
    if (!values.has(member)) {
      fill?.(member);
      values.set(member, member.follow ? finishGetter(member) : finishOther(member));
    }
    return values.get(member);
  }

  function finishGetter(member: Field): unknown {
    const cell = cellOf(run, member);
    const finish = (): unknown => cell.field.stages.finish(cell, given?.[member.key]);
    if (!isDerived(member)) return finish();

    const call = runGetter(member.key);
    let changed: readonly Field[] = [];
    try {
      if ("thrown" in call) throw call.thrown;
      if (call !== member.getter) changed = member.follow?.(call.value, run) ?? [];
    } catch (thrown) {
      if (isSet(cell)) return finish();
      failures.set(member, thrown);
    }
    return withFields(run, changed, () => {
      const reads = call.reads.flatMap(({ keys: path, value }): [Cell, unknown][] => {
        const sibling = memberAt(field, path);
        return sibling ? [[cellOf(run, sibling), value]] : [];
      });
      const readsOperand = readsSecretOperand(run.schema.options, field, call);
      for (const leaf of derivedCells(cell)) noteGetter(leaf, reads, readsOperand);
      // After another mistake, it has probably met a value that is missing.
      if (failures.has(member) && !run.issues.length) {
        report(cell, {}, rejection(run, failures.get(member)));
      }
      return finish();
    });
  }

  return finalValue;
}

/** Whether a field's default has a part in its value. Layers add to a record, and flags may edit a list. */
function needsDefault(cell: Cell, given: unknown): boolean {
  const { members, kind, list, settings } = cell.field;
  if (members || kind === "record") return true;
  const mayBeEdited = list && !!Object(settings).clearable;
  return given === undefined && (!isSet(cell) || mayBeEdited);
}

/** The cells, in and under this one, whose default a getter gives and no layer has replaced. */
function derivedCells(cell: Cell): Cell[] {
  const { members, getter } = cell.field;
  if (members) return members.flatMap((member) => derivedCells(cellOf(cell.run, member)));
  return getter && needsDefault(cell, undefined) ? [cell] : [];
}

/** Lets these copies of fields, which have other defaults, stand in their cells for the time of `finish`. */
function withFields(run: Run, copies: readonly Field[], finish: () => unknown): unknown {
  const originals = copies.map((copy) => cellOf(run, run.fields[copy.index] as Field).field);
  const install = (field: Field): void => {
    (cellOf(run, field) as Draft<Cell>).field = field;
  };
  copies.forEach(install);
  const value = finish();
  originals.forEach(install);
  return value;
}

/** The calls that this parse may use again, which include those for the defaults. */
function callsWith(run: Run, declared: Iterable<GetterCall>): GetterCall[] {
  run.getterCalls ??= [];
  for (const call of declared) if (!("thrown" in call)) run.getterCalls.push(call);
  return run.getterCalls;
}

/** An inherited getter, in the group at this path, still sees its own command's operands. */
export function parentOperands(options: Options, path: string): Readonly<Values> {
  return (path ? undefined : programOf(options)?.parentOperands?.()) ?? {};
}

export function readsSecretOperand(options: Options, group: Field, { reads }: GetterCall): boolean {
  const isSecret = group.path ? undefined : programOf(options)?.isSecretOperand;
  return reads.some(({ keys }) => !memberAt(group, keys) && isSecret?.(keys[0] as string));
}
