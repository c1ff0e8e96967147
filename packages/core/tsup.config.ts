import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";

const dts = library.dts as object;

export default defineConfig([
  {
    ...library,
    ...minified,
    // Both entries are one file, since each further file costs a program a millisecond or two.
    entry: { index: "src/bundle.ts" },
    dts: { ...dts, entry: "src/index.ts" },
    clean: ["!internal.d.*"],
    // This has Rollup write the CommonJS exports. esbuild names them in dead code, which minifying drops.
    treeshake: true,
  },
  // Built apart, so that the public declarations share no file with these.
  { ...library, entry: ["src/internal.ts"], dts: { ...dts, only: true }, clean: false },
]);
