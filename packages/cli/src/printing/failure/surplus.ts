// A word that nothing took may have been meant for the flag before it.
import type { Field, Step } from "@arglet/core";
import type { Invocation } from "../../routing/model";
import { withWrittenNames } from "../help/spelling";
import { isContainer, separatorOf } from "../shapes/members";
import { wordingOf } from "../wording";

/** In `--inspect 9230 build`, the word was probably meant for the flag, whose value must be attached. */
export function suggestAttaching(invocation: Invocation, index: number): string | undefined {
  const [step, field] = findFlagBefore(invocation, index);
  const isBare = step?.end === step?.index && step?.valueAt === undefined;
  if (!isBare || field?.settings.bare === undefined) return undefined;
  return wordingOf(invocation.route.node)("write it as {name}=…", { name: field.name });
}

/** In `--tags a b`, the list takes one word with each use. */
export function suggestRepeating(invocation: Invocation, index: number): string | undefined {
  const { node } = invocation.route;
  const [step, field] = findFlagBefore(invocation, index);
  if (!step || !field || !isContainer(field)) return undefined;
  const { arity = 1, repeat } = field.settings;
  const hasValue = step.end > step.index || step.valueAt !== undefined;
  if (!hasValue || [arity].flat().at(-1) !== 1) return undefined;

  const say = wordingOf(node);
  const { name } = field;
  if (repeat !== "error") return say("repeat {name} for each item", { name });
  const separator = separatorOf(field, node.options);
  return separator && say("write it as {name}={detail}", { name, detail: `…${separator}…` });
}

function findFlagBefore({ parser, argv }: Invocation, index: number): [Step?, Field?] {
  const step = parser.scan(argv.slice(0, index)).at(-1);
  const field = parser.fields.find(({ path, flags }) => path === step?.path && flags.length);
  return step && field ? [step, withWrittenNames(field)] : [];
}
