// What lies inside a list or a record, as fields that a dot path names.
import type { Field, Options } from "@arglet/core";

/** The item of a list or a record, if it is one value and no group. */
export function soleItemOf({ item }: Field): Field | undefined {
  return item?.[0]?.path === "" ? item[0] : undefined;
}

/** Whether a dot path can lead into it. */
export function isContainer({ list, kind }: Field): boolean {
  return list || kind === "record";
}

/** The fields of the item under `key`, with whole paths and flags: `--upstreams.0.port`. */
export function membersOf(container: Field, key: string): Field[] {
  const spell = (flag: string): string =>
    [container.name, key, flag.replace(/^--?/, "")].filter(Boolean).join(".");
  return (container.item ?? []).map((member) => ({
    ...member,
    path: [container.path, key, member.path].filter(Boolean).join("."),
    name: spell(member.path && member.name),
    flags: member.path ? member.flags.map(spell) : [spell("")],
    shortcuts: member.shortcuts.map(({ flag, value }) => ({ flag: spell(flag), value })),
  }));
}

/** What the text of a list's flag is split at, if it is split. */
export function separatorOf(field: Field, options: Options): string | undefined {
  const { list, item, flags, settings } = field;
  if (!list || item || !flags.length) return undefined;
  // With `arity` each word is an item.
  const usual = settings.arity === undefined ? (options.arraySeparator ?? ",") : undefined;
  return (settings.separator ?? usual) || undefined;
}
