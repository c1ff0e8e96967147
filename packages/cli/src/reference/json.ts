import type { Field } from "@arglet/core";
import { maskCredentials } from "@arglet/core/internal";
import { buildPage, visibleChildren, visibleFields } from "../printing/help/page";
import { membersOf } from "../printing/shapes/members";
import { asWritten } from "../printing/shapes/written";
import { withoutColour } from "../printing/terminal/colour";
import type { Node } from "../routing/model";
import { type AnyCommand, unwrapCommand } from "./nodes";

/** The reference of a command and of those under it, as JSON text for other tools. */
export function toJson(command: AnyCommand): string {
  const node = unwrapCommand(command);
  return `${JSON.stringify({ version: node.root.settings.version, ...describeCommand(node) }, asText, 2)}\n`;
}

function describeCommand(node: Node): object {
  const { describe, usage, examples, epilogue } = withoutColour(buildPage(node));
  return {
    name: node.name,
    aliases: node.names.slice(1),
    default: node.settings.default,
    describe,
    usage: usage.map((words) => words.join(" ")),
    fields: visibleFields(node).map(describeField),
    commands: visibleChildren(node).map(describeCommand),
    examples,
    epilogue,
  };
}

function describeField(field: Field): object {
  const { path, name, flags, kind, type, list, env, secret, sample, derived } = field;
  const { describe, placeholder, section, defaultText, required, min, max, arity, deprecated } =
    field.settings;
  const write = (value: unknown): unknown => asWritten(field, value);
  const values = secret
    ? { secret }
    : {
        default: sample ? undefined : withoutCredentials(write(field.default)),
        choices: field.settings.choices?.map(write),
        bare: write(field.settings.bare),
        shortcuts: field.shortcuts.map(({ flag, value }) => ({ flag, value: write(value) })),
      };
  const members = field.item && membersOf(field, list ? "<n>" : "<key>");
  const wording = withoutColour({ describe, placeholder, section, defaultText });
  return {
    path,
    name,
    flags,
    kind,
    type,
    list,
    env,
    ...wording,
    required,
    min: write(min),
    max: write(max),
    arity,
    endsWhenAttached: field.settings.endsWhenAttached,
    format: field.format?.name,
    unit: field.settings.unit,
    base: field.settings.base,
    sample,
    derived,
    deprecated: withoutColour(deprecated),
    ...values,
    item: members?.filter(({ hidden }) => !hidden).map(describeField),
  };
}

function asText(_key: string, value: unknown): unknown {
  const isBeyondJson = typeof value === "bigint" || value === Infinity || value === -Infinity;
  return isBeyondJson ? String(value) : value;
}

function withoutCredentials(value: unknown): unknown {
  const text: string | undefined = JSON.stringify(value, asText);
  return text && JSON.parse(maskCredentials(text));
}
