import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";
import privateNames from "./private-names.json" with { type: "json" };

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

export default defineConfig({
  ...library,
  ...minified,
  // This has Rollup write the CommonJS exports. esbuild names them in dead code, which minifying drops.
  treeshake: true,
  // Properties that never leave the package get short names. They are the same in both formats,
  // since a field that one made may be given to the other.
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${privateNames.join("|")})$`);
    options.mangleCache = Object.fromEntries(
      privateNames.map((name, at) => [name, LETTERS[at] ?? `_${LETTERS[at - LETTERS.length]}`]),
    );
  },
});
