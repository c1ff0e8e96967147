import type { Field } from "@arglet/core";
import { getPath, isPlainObject, setPath } from "@arglet/path";
import type { Say } from "../wording";
import { isContainer, soleItemOf } from "./members";

/** A field's value, or one of its items, with each duration and size as a user would write it. */
export function asWritten(field: Field, value: unknown): unknown {
  const { format, item } = field;
  if (value === undefined || value === null || format?.name === "json") return value;
  const writeItem = (one: unknown): unknown => {
    const sole = soleItemOf(field);
    if (sole) return asWritten(sole, one);
    if (item) return writeMembers(item, one);
    return format && typeof one === "number" ? format.write(one) : one;
  };
  if (isContainer(field) && Array.isArray(value)) return value.map(writeItem);
  if (isContainer(field) && isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, writeItem(one)]));
  return writeItem(value);
}

function writeMembers(members: readonly Field[], item: unknown): object {
  const written = {};
  for (const member of members) {
    const value = getPath(item, member.keys);
    if (value !== undefined) setPath(written, member.keys, asWritten(member, value));
  }
  return written;
}

/** The word for what a field's flag takes, or each of its items. */
export function typeWordOf(field: Field, say: Say): string {
  const { format, item, type } = field;
  const sole = soleItemOf(field);
  if (sole && !sole.item && sole.kind !== "record") return typeWordOf(sole, say);
  if (item || format?.name === "json") return "json";
  if (format) return format.name === "bytes" ? say("size") : say("duration");
  return say(type === "custom" ? "value" : type);
}

/** What stands for a sample's value: `[{host: <string>, port: <number>}]`. */
export function outlineOf(field: Field, say: Say): string {
  const sole = soleItemOf(field);
  const members = field.item?.map((member) => `${member.path}: ${outlineOf(member, say)}`);
  let outline = members ? `{${members.join(", ")}}` : `<${typeWordOf(field, say)}>`;
  if (sole) outline = outlineOf(sole, say);
  return field.list ? `[${outline}]` : outline;
}
