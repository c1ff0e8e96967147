import { defineConfig } from "tsup";

// Everything is bundled, so that the tarball installs alone.
export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "es2022",
  removeNodeProtocol: false,
  clean: true,
});
