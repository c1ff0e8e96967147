import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";
import privateNames from "./private-names.json" with { type: "json" };

/** The commonest in minified code come first, since those compress best. */
const LETTERS = "tneriosacufldphmgvybwxkjqzOSANECTIDPRMLFUVBJHWYZGKQX";

const { terserOptions } = minified;

export default defineConfig({
  ...library,
  ...minified,
  terserOptions: {
    ...terserOptions,
    // With all the functions together, a user's bundle compresses better.
    compress: { ...(terserOptions?.compress as object), hoist_funs: true },
  },
  // This has Rollup write the CommonJS exports. esbuild names them in dead code, which minifying drops.
  treeshake: true,
  esbuildOptions(options) {
    // This finds a kilobyte that terser does not.
    options.minifySyntax = true;
    // Properties that never leave the package get short names. The list has the most used first.
    // They are the same in both formats, since a field that one made may be given to the other.
    options.mangleProps = new RegExp(`^(${privateNames.join("|")})$`);
    options.mangleCache = Object.fromEntries(
      privateNames.map((name, at) => [name, LETTERS[at] ?? `_${LETTERS[at - LETTERS.length]}`]),
    );
  },
});
