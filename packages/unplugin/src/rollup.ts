import type { Plugin } from "rollup";
import { plugin } from "./plugin";

/** The plugin for Rollup: casts and doc comments in Arglet's defaults become the command line. */
export default function arglet(): Plugin {
  return plugin.rollup() as Plugin;
}
