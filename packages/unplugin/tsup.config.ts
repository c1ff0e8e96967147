import { defineConfig } from "tsup";
import { library } from "../../tsup.base";

export default defineConfig({
  ...library,
  entry: ["src/vite.ts", "src/esbuild.ts", "src/rollup.ts"],
  // Without this, each CommonJS entry has its own copy of the plugin.
  splitting: true,
});
