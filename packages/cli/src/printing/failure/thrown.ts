import { maskerFor, printable } from "@arglet/core/internal";
import { isPlainObject } from "@arglet/path";
import type { CliError } from "../../cli-error";
import type { Node, Success } from "../../routing/model";
import type { Io } from "../../types";
import { screenOf } from "../terminal/screen";
import { linesOf, showValue } from "../terminal/text";
import { wordingOf } from "../wording";

/** These are mistakes in the program, whose author needs to know the place. */
const BUGS = [TypeError, ReferenceError, SyntaxError, RangeError];

/** Prints what a handler threw, with its causes and with no secret. `known` is the same, if it is a `CliError`. */
export function printThrown(
  node: Node,
  result: Success,
  thrown: unknown,
  known: CliError | undefined,
  io: Required<Io>,
): void {
  const say = wordingOf(node);
  const mask = maskerFor(result);
  const causes = known ? [] : causesOf(thrown);
  const lines = [
    ...linesOf(mask((!causes.length && stackOf(thrown, node)) || messageOf(thrown))),
    ...(known?.hint ? linesOf(mask(`${known.hint}`)).map((line) => `  ${line}`) : []),
    ...causes.map((cause) => {
      const detail = printable(mask(messageOf(cause)).replace(/\s*\n\s*/g, " "));
      return `  ${say("caused by: {detail}", { detail })}`;
    }),
  ];
  const label = screenOf(io.stderr, io.env).error(`${say("error")}:`);
  io.stderr.write(`${label} ${lines.join("\n")}\n`);
}

/** All that lies beneath an error, each once, depth first. */
function causesOf(thrown: unknown): unknown[] {
  const seen = new Set<unknown>();
  const pending = [thrown];
  while (pending.length) {
    const error = pending.pop();
    if (seen.has(error)) continue;
    seen.add(error);
    const beneath = attempt(() => {
      const { name, cause, errors, error: latest, suppressed } = Object(error);
      if (name === "SuppressedError") return [latest, suppressed];
      const isAggregate = error instanceof AggregateError || name === "AggregateError";
      return isAggregate ? [...errors, cause] : [cause];
    });
    for (const cause of beneath?.reverse() ?? []) if (cause != null) pending.push(cause);
  }
  return [...seen].slice(1);
}

function messageOf(thrown: unknown): string {
  const message = attempt(() => {
    const { message, position } = Object(thrown);
    // Bun gives the place of a module's syntax error apart from the message.
    if (position?.file) return `${message} (${position.file}:${position.line}:${position.column})`;
    return String(message || (isPlainObject(thrown) ? showValue({ ...thrown }) : thrown));
  });
  return message ?? attempt(() => JSON.stringify(thrown)) ?? `[${typeof thrown}]`;
}

function stackOf(thrown: unknown, { settings }: Node): string | undefined {
  return attempt(() => {
    const { name, message, stack } = thrown as Error;
    if (!stack || !BUGS.some((kind) => thrown instanceof kind || name === kind.name)) return;
    const text = stack.includes(message) ? stack : `${name}: ${message}\n${stack}`;
    // Node does not say which ES module it could not compile, but the text of `load` leads to it.
    const hasNoPlace = /^SyntaxError.*\n +at .*node:internal\/modules\/esm/.test(text);
    return hasNoPlace && settings.load
      ? text.replace("\n", () => `\n    at ${settings.load}\n`)
      : text;
  });
}

/** Anything can be thrown, also what throws in turn when it is read. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
