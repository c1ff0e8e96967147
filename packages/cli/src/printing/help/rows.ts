import type { Field } from "@arglet/core";
import { COLOUR } from "../terminal/colour";
import { printable, showValue } from "../terminal/text";
import type { Say } from "../wording";

/** One entry of a section: what to type, what it does, and short facts about it. */
export interface Row {
  term: string;
  describe: string;
  notes: string[];
}

/** A field's row, and one for each of its shortcuts. */
export function rowsOf(field: Field, say: Say): Row[] {
  const term = field.flags.length ? flagTerm(field, say) : operandTerm(field);
  const shortcuts = field.shortcuts.map(({ flag, value }) => {
    const detail = `${field.name}=${field.settings.secret ? "…" : [value].flat().map(showData)}`;
    return { term: flag, describe: say("Same as {detail}", { detail }), notes: [] };
  });
  return [
    { term, describe: field.settings.describe ?? "", notes: notesOf(field, say) },
    ...shortcuts,
  ];
}

/** `<file>`, `[file]` or `[files]...`, as in the usage line. */
export function operandTerm({ name, list, settings }: Field): string {
  return (settings.required ? name : `[${name.slice(1, -1)}]`) + (list ? "..." : "");
}

/** Whether the `--no-` form is worth showing. */
export function isNegatable({ settings, switch: isSwitch, default: value }: Field): boolean {
  return !!settings.clearable || (isSwitch && value === true);
}

function flagTerm(field: Field, say: Say): string {
  const { kind, type, settings } = field;
  const names = field.flags
    .map((flag) => (isNegatable(field) ? flag.replace(/^--/, "--[no-]") : flag))
    .join(", ");
  if (field.switch) return names;

  const word = `<${settings.placeholder ?? say(type === "custom" ? "value" : type)}>`;
  const value = kind === "record" && !settings.placeholder ? `<${say("key")}>=${word}` : word;
  if (settings.arity === undefined)
    return settings.bare === undefined ? `${names} ${value}` : `${names}[=${value}]`;

  const [min = 0, max = min] = [settings.arity].flat();
  const due = settings.bare === undefined ? min : 0;
  const more = max > due ? [`[${value}${max > due + 1 ? "..." : ""}]`] : [];
  return [names, ...Array<string>(due).fill(value), ...more].join(" ");
}

function notesOf(field: Field, say: Say): string[] {
  const { required, choices, min, max, secret, deprecated, repeat } = field.settings;
  const note = (phrase: string, detail: string | undefined): string | false =>
    detail !== undefined && say(phrase, { detail });
  const show = (value: unknown): string | undefined =>
    value === undefined ? undefined : showData(value);
  const repeats =
    field.list || field.kind === "count" || field.kind === "record" || typeof repeat === "function";
  // An operand has no placeholder to show its type.
  const hasType = !field.flags.length && !choices && !["string", "custom"].includes(field.type);

  return [
    hasType && say(field.type),
    required && say("required", {}, "required-note"),
    repeats && repeat !== "error" && field.flags.length > 0 && say("repeatable"),
    !secret && note("choices: {detail}", choices?.map(showData).join(", ")),
    note("min: {detail}", show(min)),
    note("max: {detail}", show(max)),
    note("default: {detail}", defaultOf(field)),
    note("env: {detail}", field.env),
    deprecated === true
      ? say("deprecated", {}, "deprecated-note")
      : note("deprecated: {detail}", deprecated || undefined),
  ].filter((text) => typeof text === "string");
}

/** A colour code in a value is part of the value, so it is shown and not obeyed. */
function showData(value: unknown): string {
  return showValue(value).replace(COLOUR, printable);
}

/** The default in words, unless it is a secret or says nothing. */
function defaultOf({ default: value, kind, settings }: Field): string | undefined {
  if (settings.defaultText !== undefined) return settings.defaultText;
  const shown = showData(value);
  const isBlank =
    [undefined, null, false, ""].includes(value as string) || shown === "[]" || shown === "{}";
  if (settings.secret || settings.required || isBlank || (kind === "count" && value === 0))
    return undefined;
  return Array.isArray(value) ? shown.slice(1, -1) : shown;
}
