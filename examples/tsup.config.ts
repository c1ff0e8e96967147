import arglet from "@arglet/unplugin/esbuild";
import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/*.ts", "src/todo/main.ts"],
  format: "esm",
  target: "es2022",
  // They import the packages as a user's program would.
  external: [/^@arglet\//],
  // Only build.ts needs it.
  esbuildPlugins: [arglet()],
  clean: true,
});
