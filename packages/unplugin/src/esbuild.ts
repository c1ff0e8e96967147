import type { Plugin } from "esbuild";
import { plugin } from "./plugin";

/** The plugin for esbuild and tsup: casts and doc comments in Arglet's defaults become the command line. */
export default function arglet(): Plugin {
  return plugin.esbuild() as Plugin;
}
