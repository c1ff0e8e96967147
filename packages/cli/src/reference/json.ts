import type { Field } from "@arglet/core";
import { pageOf, visibleChildren, visibleFields } from "../printing/help/page";
import { withoutColour } from "../printing/terminal/colour";
import type { Node } from "../routing/model";
import { type AnyCommand, nodeOf } from "./nodes";

/** The reference of a command and of those under it, as JSON text for other tools. */
export function toJson(command: AnyCommand): string {
  const node = nodeOf(command);
  const asText = (_key: string, value: unknown): unknown =>
    typeof value === "bigint" || value === Infinity || value === -Infinity ? String(value) : value;
  return `${JSON.stringify({ version: node.root.settings.version, ...describeCommand(node) }, asText, 2)}\n`;
}

function describeCommand(node: Node): object {
  const { describe, usage, examples, epilogue } = withoutColour(pageOf(node));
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
  const { path, name, flags, kind, type, list, env } = field;
  const {
    describe,
    placeholder,
    section,
    defaultText,
    required,
    min,
    max,
    arity,
    deprecated,
    secret,
  } = field.settings;
  const values = secret
    ? { secret }
    : { default: field.default, choices: field.settings.choices, shortcuts: field.shortcuts };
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
    min,
    max,
    arity,
    deprecated: withoutColour(deprecated),
    ...values,
  };
}
