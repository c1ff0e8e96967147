import type { Field, Options } from "@arglet/core";
import { maskCredentials, printable } from "@arglet/core/internal";
import { isContainer, membersOf, separatorOf, soleItemOf } from "../shapes/members";
import { asWritten, typeWordOf } from "../shapes/written";
import { COLOUR } from "../terminal/colour";
import { showValue } from "../terminal/text";
import type { Say } from "../wording";

/** One entry of a section: what to type, what it does, and short facts about it. */
export interface Row {
  term: string;
  describe: string;
  notes: string[];
}

/** A field's row, one for each of its shortcuts, and those of its items' members. */
export function buildRows(field: Field, say: Say, options: Options): Row[] {
  const term = field.flags.length ? flagTerm(field, say) : operandTerm(field);
  const shortcuts = field.shortcuts.map(({ flag, value }) => {
    const detail = `${field.name}=${field.secret ? "…" : [asWritten(field, value)].flat().map(showData)}`;
    return { term: flag, describe: say("Same as {detail}", { detail }), notes: [] };
  });
  return [
    { term, describe: field.settings.describe ?? "", notes: buildNotes(field, say, options) },
    ...shortcuts,
    ...listShownMembers(field, say).flatMap((member) => buildRows(member, say, options)),
  ];
}

/** An item that is one plain value has nothing to add to its list's row, unless it is described. */
function listShownMembers(field: Field, say: Say): Field[] {
  const sole = soleItemOf(field);
  if (!field.flags.length || (sole && !isContainer(sole) && !sole.settings.describe)) return [];
  return membersOf(field, field.list ? "<n>" : `<${say("key")}>`).filter(({ hidden }) => !hidden);
}

/** `<file>`, `[file]` or `[files]...`, as in the usage line. */
export function operandTerm({ name, list, settings }: Field): string {
  return (settings.required ? name : `[${name.slice(1, -1)}]`) + (list ? "..." : "");
}

/** Whether the `--no-` form is worth showing. */
export function isNegatable({ settings, switch: isSwitch, default: value }: Field): boolean {
  return !!settings.clearable || (isSwitch ? value === true : settings.bare === true);
}

function flagTerm(field: Field, say: Say): string {
  const { kind, settings } = field;
  const names = field.flags
    .map((flag) => (isNegatable(field) ? flag.replace(/^--/, "--[no-]") : flag))
    .join(", ");
  if (field.switch) return names;

  const placeholder = settings.placeholder ?? typeWordOf(field, say);
  const word = `<${placeholder}>`;
  const value = kind === "record" && !settings.placeholder ? `<${say("key")}>=${word}` : word;
  if (settings.arity === undefined)
    return settings.bare === undefined ? `${names} ${value}` : `${names}[=${value}]`;

  const [min = 0, max = min] = [settings.arity].flat();
  if (!isContainer(field) && max === 1 && settings.bare !== undefined)
    return `${names} [${placeholder}]`;
  const needed = settings.bare === undefined ? min : 0;
  const more = max > needed ? [`[${value}${max > needed + 1 ? "..." : ""}]`] : [];
  return [names, ...Array<string>(needed).fill(value), ...more].join(" ");
}

function buildNotes(field: Field, say: Say, options: Options): string[] {
  const { required, choices, min, max, deprecated, repeat, unit, base } = field.settings;
  const note = (phrase: string, detail: string | undefined): string | undefined =>
    detail === undefined ? undefined : say(phrase, { detail });
  const show = (value: unknown): string | undefined =>
    value === undefined ? undefined : showData(asWritten(field, value));
  const separator = separatorOf(field, options);
  const repeats =
    field.list || field.kind === "count" || field.kind === "record" || typeof repeat === "function";
  // An operand has no placeholder to show its type.
  const hasType =
    !field.flags.length &&
    !choices &&
    !!(field.format ?? field.item ?? !["string", "custom"].includes(field.type));

  return [
    hasType && typeWordOf(field, say),
    required && say("required", {}, "required-note"),
    repeats && repeat !== "error" && field.flags.length > 0 && say("repeatable"),
    separator === ","
      ? say("comma-separated")
      : note("separated by {detail}", separator && JSON.stringify(separator)),
    !field.secret && note("choices: {detail}", choices?.map(show).join(", ")),
    note("default unit: {detail}", unit),
    base && `1k = ${base}`,
    note("min: {detail}", show(min)),
    note("max: {detail}", show(max)),
    note("default: {detail}", describeDefault(field)),
    note("env: {detail}", field.env),
    deprecated === true
      ? say("deprecated", {}, "deprecated-note")
      : note("deprecated: {detail}", deprecated || undefined),
  ].filter((text) => typeof text === "string");
}

/** A colour code in a value is part of the value, so it is shown and not obeyed. */
function showData(value: unknown): string {
  return maskCredentials(showValue(value)).replace(COLOUR, printable);
}

/** The default in words, unless it is a secret or says nothing. */
function describeDefault(field: Field): string | undefined {
  const { default: value, kind, settings } = field;
  if (settings.defaultText !== undefined) return settings.defaultText;
  const shown = showData(asWritten(field, value));
  const isBlank =
    [undefined, null, false, ""].includes(value as string) || shown === "[]" || shown === "{}";
  if (field.secret || settings.required || isBlank || (kind === "count" && value === 0))
    return undefined;
  if (field.format?.name === "json") return maskCredentials(JSON.stringify(value));
  return Array.isArray(value) ? shown.slice(1, -1) : shown;
}
