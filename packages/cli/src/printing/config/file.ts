import type { Options } from "@arglet/core";
import { type Leaf, printable } from "@arglet/core/internal";
import type { Invocation } from "../../routing/model";
import { printWarnings } from "../failure/print";
import { screenOf } from "../terminal/screen";
import { wordingOf } from "../wording";
import { toJsonValue, toObject } from "./data";

/** `fileFrom` leaves the path of its field on its source, under this key. */
const NAMED_BY = Symbol.for("arglet.namedBy");

/** Prints a JSON file that loads to the same values, but for the secrets. It fails for one that no file gives. */
export function printFile(invocation: Invocation, leaves: readonly Leaf[]): number {
  const { route, io } = invocation;
  const lost: Leaf[] = [];
  const entries = leaves.map((leaf) => {
    const isWritten = isWanted(leaf, route.node.options);
    const input = isWritten ? leaf.input() : undefined;
    // Part of a list cannot be given, so what an edit left of a sample is missing.
    const isPart = leaf.isSample && isInItem(leaf) && (leaf.value ?? null) !== null;
    if (isPart || (isWritten && !input && isSet(leaf))) lost.push(leaf);
    return [leaf, input && toJsonValue(leaf, input.value)] as const;
  });
  io.stdout.write(`${JSON.stringify(toObject(entries), null, 2)}\n`);

  const say = wordingOf(route.node);
  const undeclared = leaves.filter(
    (leaf) => leaf.secret && leaf.secret !== "declared" && isSet(leaf),
  );
  printWarnings(
    invocation,
    undeclared.map(({ path }) => {
      const message = printable(say("{name} holds a secret, and is left out", { name: path }));
      return { code: "inexpressible", message, path };
    }),
  );
  const label = screenOf(io.stderr, io.env).error(`${say("error")}:`);
  for (const { path } of lost) {
    const message = say("{name} cannot be written to a file, and is left out", { name: path });
    io.stderr.write(`${label} ${printable(message)}\n`);
  }
  return lost.length ? 1 : 0;
}

function isWanted(leaf: Leaf, { sources = [], exclusive = [], requires = {} }: Options): boolean {
  const { field, path, secret, isSample } = leaf;
  if (secret || isSample) return false;
  // The files that a field named have been read into the values, and a file cannot name them again.
  if (isSet(leaf)) return !sources.some((source) => Reflect.get(source, NAMED_BY) === path);
  // A default that a file repeats counts as given, which a rule may forbid.
  const ruled = [...exclusive.flat(), ...Object.keys(requires)];
  if (!isInItem(leaf) && ruled.some((other) => `${path}.`.startsWith(`${other}.`))) return false;
  return !(field.derived || field.hidden || field.settings.deprecated);
}

function isSet({ origin }: Leaf): boolean {
  return origin.kind !== "default";
}

function isInItem({ keys, field }: Leaf): boolean {
  return keys.length > field.keys.length;
}
