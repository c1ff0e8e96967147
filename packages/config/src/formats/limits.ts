import type { Data, Note } from "@arglet/core/internal";
import { MAX_DEPTH } from "@arglet/path";
import { FileError } from "../reading/error";
import { builtin } from "../reading/node";

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new FileError(`it nests deeper than the limit of ${MAX_DEPTH}`);
}

/** Core reads each item of a shape as a small configuration. It needs at least this many bytes for that. */
const BYTES = { item: 400, key: 230 };
/** Fewer items than this fit in any heap, so nobody has to ask how large it is. */
const FEW_ITEMS = 50_000;

/** Refuses these items to a list or a record of shapes, if reading them would run out of memory. */
export function noteIfTooLarge(items: readonly Data[]): Note | undefined {
  // Bun's heap has no fixed limit.
  if (items.length < FEW_ITEMS || process.versions.bun) return undefined;
  const keys = items.reduce(
    (sum, item) => sum + (item.kind === "table" ? item.entries.length : 0),
    0,
  );
  const limit = builtin("node:v8").getHeapStatistics().heap_size_limit;
  if (items.length * BYTES.item + keys * BYTES.key < limit) return undefined;
  return {
    message: `has ${items.length} items, which need more than the heap limit of ${Math.round(limit / 2 ** 20)} MiB`,
    hint: "raise the limit with NODE_OPTIONS=--max-old-space-size=MIB",
    onlyFor: ["item"],
  };
}
