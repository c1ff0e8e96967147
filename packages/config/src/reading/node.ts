// Node's modules, without `import`. An import runs every getter of its module, and those of `node:fs` load
// its streams and promises. That took a fifth of the start-up of a program with one small file.
import { createRequire } from "node:module";

/** Node 22 has had `getBuiltinModule` only since 22.3. */
export const builtin: typeof process.getBuiltinModule = (name: string) =>
  process.getBuiltinModule?.(name) ?? createRequire(process.execPath)(name);

export const fs: typeof import("node:fs") = builtin("node:fs");
