import { rmSync } from "node:fs";
import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";

rmSync("dist", { recursive: true, force: true });

const shared = { ...library, clean: false };
const dts = { ...(library.dts as object), only: true };
const code = { ...shared, ...minified, entry: { index: "src/bundle.ts" }, dts: false };
const terser = minified.terserOptions;

export default defineConfig([
  // Both entries are one file, since each further file costs a program a millisecond or two.
  { ...code, format: "esm" },
  // No bundler drops a part of a CommonJS file, so it needs no annotations.
  {
    ...code,
    format: "cjs",
    terserOptions: { ...terser, format: { ...terser?.format, preserve_annotations: false } },
  },
  { ...shared, format: "cjs", dts },
  // Only cli and config compile against these, so they are not packed.
  { ...shared, entry: ["src/internal.ts"], format: "esm", dts },
]);
