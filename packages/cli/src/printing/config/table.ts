import type { Origin } from "@arglet/core";
import { type Leaf, MASK, maskCredentials, printable } from "@arglet/core/internal";
import widthOf from "fast-string-width";
import type { Invocation } from "../../routing/model";
import { asWritten, outlineOf } from "../shapes/written";
import { showValue } from "../terminal/text";
import { padding } from "../terminal/wrap";
import { type Say, wordingOf } from "../wording";

/** One long value should not push every origin off the screen. */
const WIDEST_VALUE = 40;

/** Prints each leaf's path, value and origin. */
export function printTable({ route, io }: Invocation, leaves: readonly Leaf[]): number {
  const say = wordingOf(route.node);
  const rows = leaves
    .filter(({ origin, isHidden }) => origin.kind !== "default" || !isHidden)
    .map((leaf) => [leaf.path, showLeaf(leaf, say), describeOrigin(leaf.origin, say)])
    .map((row) => row.map(printable) as [string, string, string]);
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

function showLeaf({ field, value, secret, isSample }: Leaf, say: Say): string {
  if (value === undefined) return "-";
  if (secret) return MASK;
  if (isSample) return outlineOf(field, say);
  if (field.format?.name === "json") return maskCredentials(JSON.stringify(value));
  return maskCredentials(showValue(asWritten(field, value)));
}

function describeOrigin({ kind, name, key }: Origin, say: Say): string {
  if (kind === "default") return say("default");
  if (name === undefined) return say("argument");
  if (key) return say("{name} in {detail}", { name: key, detail: name });
  return kind === "source"
    ? name
    : say(kind === "env" ? "variable {name}" : "flag {name}", { name });
}
