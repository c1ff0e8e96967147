// Follows a typed flag such as `--upstreams.0.port` into the fields. A step tells only of its list.
import type { Field } from "@arglet/core";
import { fold, MAX_DEPTH } from "@arglet/path";
import { isContainer, membersOf, soleItemOf } from "./members";

/** The innermost list or record that a flag leads into. */
interface DotPath {
  container: Field;
  /** The flag up to the container's name, as it was typed. */
  typed: string;
  /** The index or key, which may be empty or wrong. */
  key: string;
  /** What follows the key and its dot. */
  rest: string | undefined;
}

export function followDotPath(fields: readonly Field[], flag: string): DotPath | undefined {
  const containers = fields.filter(isContainer);
  // No field lies deeper, and each dot costs a look at all that comes before it.
  let dot = flag.indexOf(".");
  for (let depth = 0; dot > 0 && depth < MAX_DEPTH; depth++, dot = flag.indexOf(".", dot + 1)) {
    const typed = flag.slice(0, dot);
    const container = containers.find((field) => isNamed(field, typed));
    if (!container) continue;
    const inside = flag.slice(dot + 1);
    const end = keyEndsAtDot(container) ? inside.indexOf(".") : -1;
    if (end < 0) return { container, typed, key: inside, rest: undefined };
    const place = { container, typed, key: inside.slice(0, end), rest: inside.slice(end + 1) };
    return followDotPath(membersAt(place), flag) ?? place;
  }
  return undefined;
}

/** The fields of the item at a place, spelled as the user began to. */
export function membersAt({ container, typed, key }: DotPath): Field[] {
  return membersOf({ ...container, name: typed }, key);
}

/** The one value that a dot path names. A whole item that is a group is none. */
export function memberNamed(fields: readonly Field[], flag: string): Field | undefined {
  const place = followDotPath(fields, flag);
  if (!place) return undefined;
  if (!place.container.item) return { ...place.container, kind: "option", list: false };
  return membersAt(place).find((member) => isNamed(member, flag));
}

function isNamed({ flags }: Field, typed: string): boolean {
  const folded = fold(typed);
  return flags.some((flag) => fold(flag) === folded);
}

/** The key of a plain value or of a plain list is whole, as in `--paths.@app/*.js`. */
function keyEndsAtDot(container: Field): boolean {
  const sole = soleItemOf(container);
  return container.list || (!!container.item && (!sole || !!sole.item || sole.kind === "record"));
}
