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
