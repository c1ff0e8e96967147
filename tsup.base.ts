import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, relative } from "node:path";
import type { Options } from "tsup";

/** tsup names a file by its absolute path in the map of each step that follows esbuild's. */
const relativeMaps: NonNullable<Options["plugins"]>[number] = {
  name: "relative-maps",
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles.filter((file) => file.name.endsWith(".map"))) {
      const map: { sources: string[] } = JSON.parse(readFileSync(name, "utf8"));
      const sources = map.sources.map((path) =>
        isAbsolute(path) ? relative(dirname(name), path).replaceAll("\\", "/") : path,
      );
      writeFileSync(name, JSON.stringify({ ...map, file: basename(name, ".map"), sources }));
    }
  },
};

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
  terserOptions: {
    module: true,
    // More inlining than this makes a user's own bundle larger.
    compress: { passes: 3, inline: 1, reduce_funcs: false, sequences: false },
    // An uncaught error prints its class and its line of source, and bundlers need the annotations.
    keep_classnames: true,
    mangle: { reserved: ["arglet", "ArgletError", "DefinitionError", "issues"] },
    format: { semicolons: false, max_line_len: 100, preserve_annotations: true, ascii_only: true },
    // Without a map of its own step, the file's map would describe the code before minifying.
    sourceMap: true,
  },
  sourcemap: true,
  plugins: [relativeMaps],
};
