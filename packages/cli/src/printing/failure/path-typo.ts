import type { Field } from "@arglet/core";
import { closest } from "@arglet/core/internal";
import { followDotPath, membersAt } from "../shapes/dot-path";
import { isContainer } from "../shapes/members";

/** A path with more wrong names than this is no typo. */
const MOST_TYPOS = 3;
/** In parts between dots. Each is compared with every field. */
const LONGEST_NAME = 8;

/** The dot path that an unknown flag was probably meant to be. */
export function findMeantPath(
  fields: readonly Field[],
  flag: string,
  isKnown: (flag: string) => boolean,
): string | undefined {
  let meant: string | undefined = flag;
  for (let fixes = 0; meant && fixes < MOST_TYPOS; fixes++) {
    meant = fixFirstTypo(fields, meant);
    if (meant && isKnown(meant)) return meant;
  }
  return undefined;
}

/** Puts the first wrong part right: a name, or an index that is missing. */
function fixFirstTypo(fields: readonly Field[], flag: string): string | undefined {
  const place = followDotPath(fields, flag);
  if (place?.container.list && !/^\d+$/.test(place.key))
    return `${place.typed}.0${flag.slice(place.typed.length)}`;

  const start = place ? `${place.typed}.${place.key}.` : "--";
  const offered = (place ? membersAt(place) : fields).filter(({ hidden }) => !hidden);
  const parts = flag.slice(start.length).split(".");
  for (let length = 1; length <= Math.min(parts.length, LONGEST_NAME); length++) {
    const after = parts.slice(length);
    const names = offered
      .filter((field) => !after.length || isContainer(field))
      .flatMap(({ flags }) => flags.filter((name) => name.startsWith(start)))
      .map((name) => name.slice(start.length));
    const name = closest(parts.slice(0, length).join("."), names);
    if (name) return start + [name, ...after].join(".");
  }
  return undefined;
}
