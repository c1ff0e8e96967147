// What changes in the fields of a getter when it gives another result for the user's values. Only
// their defaults do: the arguments have been read by then, with the types and limits as declared.
import { isPlainObject } from "@arglet/path";
import { cellOf } from "../cells";
import { DefinitionError } from "../issues/errors";
import type { Field, Run } from "../model";
import { copy } from "../values/copy";
import { isDeclaration } from "./declaration";

/** Declares a default under the getter's key, without adding it to the schema. */
export type Redeclare = (given: unknown) => Field;

/** For a getter that gave a plain value for the defaults. It may give a builder now. */
export function followValue(field: Field, redeclare: Redeclare): NonNullable<Field["follow"]> {
  return (result, run) => {
    const value = copy(result, field.path);
    if (!hasBuilder(value)) return [{ ...field, default: value }];
    return [{ ...field, default: finishApart(declareResult(field, result, redeclare, run), run) }];
  };
}

/** For a getter that gave a builder, a constructor or a group for the defaults. */
export function followDeclaration(
  field: Field,
  redeclare: Redeclare,
  handedOn: readonly string[],
): NonNullable<Field["follow"]> {
  return (result, run) => {
    const withDefaults = (old: Field, fresh: Field | undefined): Field[] => {
      if (handedOn.includes(old.path)) return [];
      if (!old.members) {
        const getter = old.follow && fresh?.follow ? fresh.getter : old.getter;
        return [{ ...old, default: fresh?.default, getter }];
      }
      if (!fresh?.members) {
        // It is no group any more, as in `this.useDb ? { … } : null`. What the user gave is kept all the same.
        if (allFields(old).some((inner) => run.cells[inner.index]?.input)) return [];
        return [{ ...old, members: undefined, default: fresh && finishApart(fresh, run) }];
      }
      const freshMembers = new Map(fresh.members.map((member) => [member.key, member]));
      const copies = old.members.flatMap((member) => {
        const counterpart = freshMembers.get(member.key);
        freshMembers.delete(member.key);
        return withDefaults(member, counterpart);
      });
      // A new member has no flag, but it is part of the value.
      const added = [...freshMembers].map(([key, member]) => [key, finishApart(member, run)]);
      const template = { ...(old.default as object), ...Object.fromEntries(added) };
      return [{ ...old, default: template }, ...copies];
    };
    return withDefaults(field, declareResult(field, result, redeclare, run));
  };
}

/** What is wrong with the result is thrown, to become an issue of the getter's field. */
function declareResult(field: Field, result: unknown, redeclare: Redeclare, run: Run): Field {
  const overridden = allFields(field)
    .filter(({ index, members }) => !members && run.cells[index]?.input)
    .map(({ path }) => path);
  let given = result;
  for (;;) {
    try {
      return redeclare(given);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      // A default outside its limits does no harm in a member that the user has set.
      const index = error.path === field.path ? -1 : overridden.indexOf(error.path);
      if (index < 0) throw new Error(error.message.replace(`${field.path}: `, ""));
      overridden.splice(index, 1);
      given = withoutDefault(given, field.path, error.path);
    }
  }
}

/** A copy of the group at `path`, in which the member at `target` is `undefined`. */
function withoutDefault(given: unknown, path: string, target: string): unknown {
  if (path === target) return undefined;
  if (!isPlainObject(given) || !target.startsWith(`${path}.`)) return given;
  if (isDeclaration(given)) return { ...given, base: withoutDefault(given.base, path, target) };
  const members: PropertyDescriptorMap = { ...Object.getOwnPropertyDescriptors(given) };
  for (const [key, member] of Object.entries(members)) {
    if (!member.get) member.value = withoutDefault(member.value, `${path}.${key}`, target);
  }
  return Object.defineProperties({}, members);
}

function hasBuilder(value: unknown): boolean {
  return isDeclaration(value) || (isPlainObject(value) && Object.values(value).some(hasBuilder));
}

/** The final value of a field that is in no schema, so that no layer can have set it. */
function finishApart(field: Field, run: Run): unknown {
  return field.stages.finish(cellOf({ ...run, fields: allFields(field), cells: [] }, field));
}

/** A field and all that are inside it, parents first. */
export function allFields(field: Field): Field[] {
  return [field, ...(field.members ?? []).flatMap(allFields)];
}
