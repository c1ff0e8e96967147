import { defineConfig } from "tsup";
import { library } from "../../tsup.base";

export default defineConfig({
  ...library,
  entry: ["src/vite.ts", "src/esbuild.ts", "src/rollup.ts"],
});
