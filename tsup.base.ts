import type { Options } from "tsup";

/**
 * How every library is built. Siblings listed as devDependencies are inlined, types included:
 * one file loads in half the time of four, and the tarball installs with nothing beside it.
 */
export const library: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  dts: { resolve: [/^@arglet\/(tokenizer|coerce|path)$/] },
  removeNodeProtocol: false,
  clean: true,
};

/** For the packages that every run of a program loads: most of their start-up is reading the file. */
export const minified: Options = {
  minify: "terser",
  minifySyntax: true,
  terserOptions: {
    module: true,
    // More inlining than this makes a user's own bundle larger.
    compress: { passes: 3, inline: 1, reduce_funcs: false, sequences: false },
    // No source maps are packed, so a stack trace must be readable as it is: real names, and short lines.
    keep_classnames: true,
    keep_fnames: true,
    // Node shows the line that throws an uncaught error, so `throw new ArgletError(issues)` stays whole.
    mangle: { reserved: ["ArgletError", "DefinitionError", "issues"] },
    // Bundlers need the annotations to drop what a program does not import.
    format: { semicolons: false, max_line_len: 100, preserve_annotations: true, ascii_only: true },
  },
  // This has Rollup write the CommonJS exports. esbuild names them in dead code, which minifying drops.
  treeshake: true,
};
