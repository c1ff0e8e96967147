import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";

export default defineConfig({
  ...library,
  ...minified,
  entry: {
    index: "src/index.ts",
    locales: "src/locales/index.ts",
    reference: "src/reference/index.ts",
  },
  // Help, errors and completion become files of their own, which a successful parse never loads.
  splitting: true,
});
