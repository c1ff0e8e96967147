// The values of a result one by one, also those inside items, each with its origin.
import type { Field, Origin } from "@arglet/core";
import { getPath } from "@arglet/path";
import { isWhollySecret } from "./members";

type Origins = Readonly<Record<string, Origin | undefined>>;

export interface Leaf {
  field: Field;
  /** The keys that lead to it from the config. An index is a number. */
  keys: readonly (string | number)[];
  path: string;
  value: unknown;
  origin: Origin;
  secret: boolean;
  /** The value is still a sample's, which may hold passwords. */
  sampled: boolean;
}

const DEFAULT: Origin = { kind: "default" };

/** A field's leaves. A list or a record is one itself if it is plain, empty, secret or an untouched sample. */
export function leavesOf(field: Field, config: unknown, origins: Origins): Leaf[] {
  const visit = (own: Field, keys: Leaf["keys"], value: unknown, inSample: boolean): Leaf[] => {
    const path = keys.join(".");
    const origin = (Object.hasOwn(origins, path) && origins[path]) || DEFAULT;
    const secret = isWhollySecret(own) || !!origin.secret;
    const isDefault = origin.kind === "default";
    const isEdited = own.list && !isDefault && isOnlyEdited(path, origins);
    // A plain list has a sample's values only inside an item of that sample.
    const sampled = !!own.sample && (inSample || own.item !== undefined) && (isDefault || isEdited);
    const leaf = { field: own, keys, path, value, origin, secret, sampled };
    const entries = Object.entries(value ?? {});
    if (secret || (sampled && isDefault) || !(own.item ?? sampled) || !entries.length)
      return [leaf];

    const members = own.item ?? [{ ...own, keys: [], list: false }];
    return entries.flatMap(([key, item]) =>
      members.flatMap((member) =>
        visit(
          member,
          [...keys, own.list ? +key : key, ...member.keys],
          member.keys.length ? getPath(item, member.keys) : item,
          sampled,
        ),
      ),
    );
  };
  return visit(field, field.keys, getPath(config, field.keys), false);
}

/** Whether all that is set in a list came through an index, so that the rest is what it began with. */
function isOnlyEdited(path: string, origins: Origins): boolean {
  // Indexes are counted, and not dots, since an alias may stand for a longer path.
  const indexes = (text: string): number => text.match(/\.\d+(?![^.])/g)?.length ?? 0;
  const isEdit = ({ kind, name = "" }: Origin): boolean =>
    kind === "default" || (kind === "argv" && indexes(name) > indexes(path));
  return (
    isEdit(origins[path] as Origin) &&
    Object.entries(origins).every(
      ([inner, origin = DEFAULT]) => !inner.startsWith(`${path}.`) || isEdit(origin),
    )
  );
}
