import type { Plugin } from "esbuild";
import { watchLoads } from "./order";
import { plugin } from "./plugin";

/** The plugin for esbuild and tsup: casts and doc comments in Arglet's defaults become the command line. */
export default function arglet(): Plugin {
  const { name, setup } = plugin.esbuild() as Plugin;
  return {
    name,
    setup(build) {
      watchLoads(build);
      return setup(build);
    },
  };
}
