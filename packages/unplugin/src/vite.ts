import type { Plugin } from "vite";
import { plugin } from "./plugin";

/** The plugin for Vite and vitest: casts and doc comments in Arglet's defaults become the command line. */
export default function arglet(): Plugin {
  return plugin.vite() as Plugin;
}
