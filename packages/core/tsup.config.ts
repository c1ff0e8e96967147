import { rmSync } from "node:fs";
import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";

rmSync("dist", { recursive: true, force: true });

const shared = { ...library, clean: false };
const dts = { ...(library.dts as object), only: true };

export default defineConfig([
  // Both entries are one file, since each further file costs a program a millisecond or two.
  { ...shared, ...minified, entry: { index: "src/bundle.ts" }, dts: false },
  { ...shared, format: "cjs", dts },
  // Only cli and config compile against these, so they are not packed.
  { ...shared, entry: ["src/internal.ts"], format: "esm", dts },
]);
