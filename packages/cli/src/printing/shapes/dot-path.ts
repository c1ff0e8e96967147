// Follows a typed flag such as `--upstreams.0.port` into the fields. A step tells only of its list.
import type { Field } from "@arglet/core";
import { fold, MAX_DEPTH } from "@arglet/path";
import { isHolder, membersOf, soleItemOf } from "./members";

/** The innermost list or record that a flag leads into. */
interface Place {
  holder: Field;
  /** The flag up to the holder's name, as it was typed. */
  typed: string;
  /** The index or key, which may be empty or wrong. */
  key: string;
  /** What follows the key and its dot. */
  rest: string | undefined;
}

export function placeOf(fields: readonly Field[], flag: string): Place | undefined {
  const holders = fields.filter(isHolder);
  // No field lies deeper, and each dot costs a look at all that comes before it.
  let dot = flag.indexOf(".");
  for (let depth = 0; dot > 0 && depth < MAX_DEPTH; depth++, dot = flag.indexOf(".", dot + 1)) {
    const typed = flag.slice(0, dot);
    const holder = holders.find((field) => isNamed(field, typed));
    if (!holder) continue;
    const inside = flag.slice(dot + 1);
    const end = keyEndsAtDot(holder) ? inside.indexOf(".") : -1;
    if (end < 0) return { holder, typed, key: inside, rest: undefined };
    const place = { holder, typed, key: inside.slice(0, end), rest: inside.slice(end + 1) };
    return placeOf(membersAt(place), flag) ?? place;
  }
  return undefined;
}

/** The fields of the item at a place, spelled as the user began to. */
export function membersAt({ holder, typed, key }: Place): Field[] {
  return membersOf({ ...holder, name: typed }, key);
}

/** The one value that a dot path names. A whole item that is a group is none. */
export function memberNamed(fields: readonly Field[], flag: string): Field | undefined {
  const place = placeOf(fields, flag);
  if (!place) return undefined;
  if (!place.holder.item) return { ...place.holder, kind: "option", list: false };
  return membersAt(place).find((member) => isNamed(member, flag));
}

function isNamed({ flags }: Field, typed: string): boolean {
  const folded = fold(typed);
  return flags.some((flag) => fold(flag) === folded);
}

/** The key of a plain value or of a plain list is whole, as in `--paths.@app/*.js`. */
function keyEndsAtDot(holder: Field): boolean {
  const sole = soleItemOf(holder);
  return holder.list || (!!holder.item && (!sole || !!sole.item || sole.kind === "record"));
}
