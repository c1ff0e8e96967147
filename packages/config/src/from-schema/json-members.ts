// `--storage.bucket=b`, where `storage` is a `json()` field. As `--tags.0` does for a list, the flag sets
// an item of the field's cell, and the items are put into the value that the layers leave.
import { DefinitionError } from "@arglet/core";
import {
  type Cell,
  type DeclaredField,
  type DeclaredSchema,
  declareSchema,
  findInItem,
  finish,
  isSet,
  report,
} from "@arglet/core/internal";
import { fold, getPath, isPlainObject } from "@arglet/path";
import { toObject } from "./defaults";
import type { Description, Location } from "./flatten";
import { addVariables, type FindMember } from "./json-variables";
import { withStages } from "./stages";
import {
  allowsAnything,
  describeMember,
  memberNames,
  narrow,
  objectsIn,
  readUnion,
  type Union,
} from "./union";

type Declare = (description: Description, location: Location) => unknown;

/** A `json()` field in which some member was set by itself. */
export interface EditedField {
  union: Union;
  cell: Cell;
  keys: string[];
}

/** A member that may be anything needs no quotes for text. */
const ANYTHING: Description = { type: ["string", "number", "boolean", "null", "array", "object"] };

export function withMemberFlags(union: Union, declaration: unknown, declare: Declare): unknown {
  if (!objectsIn(union).length) return declaration;
  return withStages(declaration, (base, field, schema) => {
    const findMember = memberFinder(union, schema, declare);
    addVariables(schema, field, union, findMember);
    return {
      findInside(owner, path) {
        const [key, rest] = splitPath(union, path) ?? [];
        const fields = key && findMember(key);
        return fields ? findInItem(owner, fields, key, rest) : undefined;
      },
      use(cell, step) {
        // The last flag wins, also over the members that earlier ones have set.
        cell.items = undefined;
        base.use(cell, step);
      },
      finish: (cell, given) =>
        cell.items
          ? finish(cell, given, () => mergeMembers(union, cell, given))
          : base.finish(cell, given),
    };
  });
}

/** Members are declared when they are asked for, since an open object has no end of them. */
function memberFinder(union: Union, { options }: DeclaredSchema, declare: Declare): FindMember {
  const names = memberNames(union);
  const known = new Map<string, DeclaredField[]>();
  return (key) => {
    const description = key !== "__proto__" && describeMember(union, key);
    if (!description) return undefined;
    const location = { ...union.location, path: `${union.location.path}.${key}`, entered: [] };
    const isAny = allowsAnything(readUnion(description, location));
    try {
      const fields =
        known.get(key) ??
        declareSchema(declare(isAny ? ANYTHING : description, location), options).fields;
      if (names.includes(key)) known.set(key, fields);
      return fields;
    } catch (error) {
      // No flag can give its type, and the whole field was accepted without looking inside.
      if (error instanceof DefinitionError) return undefined;
      throw error;
    }
  };
}

/** The member that a flag names, in any spelling, and what follows it. Any other key stays as it is written. */
function splitPath(union: Union, path: string): [key: string, rest?: string] | undefined {
  const names = memberNames(union);
  const find = (written: string): string | undefined =>
    names.find((name) => name === written) ?? names.find((name) => fold(name) === fold(written));
  const [first = "", rest] = path.split(/\.(.+)/s);
  const whole = find(path);
  if (whole && !(rest && find(first))) return [whole];
  // Core asks again without the `no-`.
  if (!find(first) && /^no-/.test(first) && find(first.slice("no-".length))) return undefined;
  return [find(first) ?? first, rest];
}

function mergeMembers(union: Union, cell: Cell, given: unknown): unknown {
  const fallback = given === undefined ? cell.field.default : given;
  const whole = structuredClone(isSet(cell) ? cell.value : fallback);
  const before = isPlainObject(whole) ? whole : {};
  const set = toObject(
    Object.entries(cell.items ?? {}).map(([key, item]) => [
      key,
      item.failed ? undefined : item.field.stages.finish(item, getPath(before, [key])),
    ]),
  );
  // `--storage.kind=s3` leaves behind what only the other kind has.
  const after = { ...before, ...set };
  const [old, current] = [memberNames(narrow(union, before)), memberNames(narrow(union, after))];
  for (const key of old) if (!current.includes(key) && !Object.hasOwn(set, key)) delete after[key];
  return after;
}

/** How many of these keys lead to members that were set by themselves. */
export function countEdited(cell: Cell | undefined, [key, ...keys]: string[]): number {
  const item = key === undefined ? undefined : cell?.items?.[key];
  return item ? 1 + countEdited(item, keys) : 0;
}

/** A schema drops a member that the chosen alternative does not have, and does not say so. */
export function reportDroppedMembers({ union, cell, keys }: EditedField, output: unknown): void {
  const value = getPath(output, keys);
  if (!isPlainObject(value)) return;
  for (const [key, item] of Object.entries(cell.items ?? {})) {
    if (Object.hasOwn(value, key)) {
      const member = readUnion(describeMember(union, key) ?? true, union.location);
      reportDroppedMembers({ union: member, cell: item, keys: [...keys, key] }, output);
      continue;
    }
    // A transform may have renamed it instead, and then the output is none of the alternatives.
    const isDropped = objectsIn(narrow(union, value)).some(
      ({ properties = {} }) =>
        !Object.hasOwn(properties, key) &&
        Object.keys(value).every((one) => Object.hasOwn(properties, one)),
    );
    if (!isDropped) continue;
    report(item, item.input ?? {}, {
      code: "validation",
      message: "{name} does not go with the other values of {detail}",
      hint: "leave it out, or change those values",
      detail: keys.join("."),
      isVariant: true,
    });
  }
}
