import type { Origin } from "@arglet/core";
import { getPath } from "@arglet/path";
import widthOf from "fast-string-width";
import type { Invocation, Success } from "../routing/model";
import { MASK, printable, showValue } from "./terminal/text";
import { padding } from "./terminal/wrap";
import { type Say, wordingOf } from "./wording";

/** One long value should not push every origin off the screen. */
const WIDEST_VALUE = 40;

/** Prints each field's path, value and origin. */
export function printConfig(
  { route, parser, io }: Invocation,
  { config, origins }: Success,
  _flag?: string,
): number {
  const say = wordingOf(route.node);
  const rows = parser.fields.flatMap(({ path, keys, hidden, settings }) => {
    const origin = origins[path] as Origin;
    if (hidden && origin.kind === "default") return [];
    const value = getPath(config, keys);
    const shown = value === undefined ? "-" : settings.secret ? MASK : showValue(value);
    return [[path, shown, describeOrigin(origin, say)].map(printable) as [string, string, string]];
  });
  const widest = (column: 0 | 1): number =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0);
  const [paths, values] = [widest(0), Math.min(widest(1), WIDEST_VALUE)];
  const lines = rows.map(
    ([path, value, origin]) =>
      `${path}${padding(path, paths)}  ${value}${padding(value, values)}  ${origin}\n`,
  );
  io.stdout.write(lines.join(""));
  return 0;
}

function describeOrigin({ kind, name }: Origin, say: Say): string {
  if (kind === "default") return say("default");
  if (name === undefined) return say("argument");
  return kind === "source"
    ? name
    : say(kind === "env" ? "variable {name}" : "flag {name}", { name });
}
