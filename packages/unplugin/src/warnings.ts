import type { Node } from "oxc-parser";

/** A place in the file whose type the plugin could not pass on to Arglet. */
export interface Warning {
  node: Node;
  message: string;
}

const RUN_TIME_FORMS = "run-time forms, such as [Number] or option(value, { choices })";

export const EMPTY_VALUE: string =
  "Arglet cannot tell the type of this empty value. Write its run-time form, such as [Number], Number, record(Number) or list({ port: Number }).";
export const OTHER_FILE: string =
  "Arglet cannot read these defaults or their type from this file alone, so choices and comments may be missing. Declare them here, or give choices through option().";
export const UNREADABLE_TYPE: string =
  'Arglet cannot read the type that is written for this value, so it goes by the default alone. Write option(value, { choices }) or option(value, { parse }). If the default says enough, check the type with "satisfies" instead.';
const INDIRECT_VALUE: string = `This value gets its type somewhere else, and Arglet cannot follow it there. Write the value and its cast here or in a const of this file, or use ${RUN_TIME_FORMS}.`;
const CAST_IN_LIST: string =
  "Arglet does not read the types of a list's single items. Cast the whole list, as in [...] as Item[].";
export const CAST_IN_BRANCH: string =
  "Arglet does not take choices from one side of a condition. Cast the whole expression, as in (a ?? b) as Mode.";
const CAST_IN_GETTER: string = `Arglet does not read the type of a getter. Return one of the ${RUN_TIME_FORMS}.`;
export const UNKNOWN_PARENT: string = `Arglet cannot tell whether this command is added to one of its own, so it does not read the casts in the config. Give the parent the type Command, import it by a relative path, or use ${RUN_TIME_FORMS}.`;
export const DYNAMIC_IMPORT: string = `Arglet does not read casts in a call that comes from require() or import(). Write an import statement, or use ${RUN_TIME_FORMS}.`;
export const MINI: string =
  "@arglet/mini has no builders, so the casts in these defaults are not read. Import arglet from @arglet/core instead.";
export const SEVERAL_RETURNS: string =
  "Arglet cannot read the casts and comments of a config function with several returns. Give it one return.";
export const HIDDEN_GLOBALS: string =
  'Arglet cannot read the casts and comments of a file that declares "globalThis", "global" and "self". Rename one of them.';

export const optionalGroup = (key: string): string =>
  `The optional group "${key}" is not in the defaults, so it has no flags. Add it, as in ${key}: { ... }, with a default for each required member.`;
export const unreadableMember = (key: string): string =>
  `Arglet cannot read the type of "${key}", so its flag is missing or has another type. Declare it in the defaults with option(value, { choices }), option(value, { parse }), list() or record().`;

/** The message for a value whose type is written in a place from which no hint can be applied. */
export function indirectMessage(node: Node): string {
  if (node.type === "ArrayExpression") return CAST_IN_LIST;
  return node.type === "Property" && node.kind === "get" ? CAST_IN_GETTER : INDIRECT_VALUE;
}

/** Each message once for a line, in the order of the file. */
export function formatWarnings(
  warnings: Warning[],
  code: string,
  path: string,
): { line: number; text: string }[] {
  const lines = new Map<number, Set<string>>();
  for (const { node, message } of warnings.toSorted((a, b) => a.node.start - b.node.start)) {
    const line = code.slice(0, node.start).split("\n").length;
    lines.set(line, (lines.get(line) ?? new Set<string>()).add(message));
  }
  return [...lines].flatMap(([line, messages]) => {
    // The warning about an empty value says more.
    if (messages.has(EMPTY_VALUE)) messages.delete(OTHER_FILE);
    return [...messages].map((message) => ({ line, text: `${path}:${line}: ${message}` }));
  });
}
