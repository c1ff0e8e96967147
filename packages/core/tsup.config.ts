import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";

export default defineConfig({
  ...library,
  ...minified,
  // This has Rollup write the CommonJS exports. esbuild names them in dead code, which minifying drops.
  treeshake: true,
});
