// `APP_STORAGE_BUCKET`, where `storage` is a `json()` field. Only a field reads a variable, so each named
// member gets one. It is in no group and has no flag, and hands what it is offered to the member.
import {
  type Cell,
  cellOf,
  type DeclaredField,
  type DeclaredSchema,
  type Draft,
  type Input,
  isSet,
  itemOf,
  overridden,
  type Run,
} from "@arglet/core/internal";
import { fold } from "@arglet/path";
import { memberNames, type Union } from "./union";

/** The fields that read one member, as those of an item do. */
export type FindMember = (key: string) => DeclaredField[] | undefined;

/** One member on the way into a `json()` field. */
type Member = [key: string, fields: DeclaredField[]];

/** An object may contain itself, so the names must end somewhere. */
const DEEPEST = 3;

/** How to list the members of each `json()` field that has some. */
const listers = new WeakMap<DeclaredField, () => Member[]>();

export function addVariables(
  schema: Draft<DeclaredSchema>,
  owner: DeclaredField,
  union: Union,
  findMember: FindMember,
): void {
  listers.set(owner, () =>
    memberNames(union).flatMap((key): Member[] => {
      const fields = findMember(key);
      return fields ? [[key, fields]] : [];
    }),
  );
  schema.addFields = [...(schema.addFields ?? []), (whole) => addFields(whole, owner)];
}

function addFields({ fields }: Draft<DeclaredSchema>, owner: DeclaredField): void {
  // A declared name wins, in any spelling.
  const taken = new Set(fields.flatMap(({ path, name }) => [fold(path), fold(name)]));
  for (const way of listWays(owner, DEEPEST)) {
    const field = forwardingField(owner, way, fields.length);
    if (taken.has(fold(field.path))) continue;
    taken.add(fold(field.path));
    fields.push(field);
  }
}

function listWays(field: DeclaredField, depth: number): Member[][] {
  const members = depth ? (listers.get(field)?.() ?? []) : [];
  return members.flatMap((member) => {
    const inside = listWays(member[1][0] as DeclaredField, depth - 1);
    return [[member], ...inside.map((way) => [member, ...way])];
  });
}

function forwardingField(owner: DeclaredField, way: Member[], index: number): DeclaredField {
  const member = way.at(-1)?.[1][0] as DeclaredField;
  const path = [owner.path, ...way.map(([key]) => key)].join(".");
  return {
    ...member,
    index,
    key: path,
    path,
    name: "",
    hidden: true,
    stages: {
      ...member.stages,
      offer({ run }, data, input) {
        const cell = reach(run, owner, way, input);
        cell.field.stages.offer(cell, data, input);
      },
    },
    target: (run) =>
      way.reduce<Cell | undefined>((cell, [key]) => cell?.items?.[key], cellOf(run, owner)) ??
      cellOf(run, run.fields[index] as DeclaredField),
  };
}

/** The cell of a member. Beneath a layer that has given an object whole, it is only a stand-in. */
function reach(run: Run, owner: DeclaredField, way: Member[], input: Input): Cell {
  let cell = cellOf(run, owner);
  for (const [key, fields] of way) {
    if (isSet(cell) && (cell.valueFrom?.depth ?? 0) < (input.depth ?? 0)) cell = overridden(cell);
    cell.input ??= input;
    cell = itemOf(cell, key, fields);
  }
  return cell;
}
