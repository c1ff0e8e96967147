import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "tsup";
import { licencesOf } from "../../tsup.licences";

// Everything is bundled, so that the tarball installs alone.
export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "es2022",
  removeNodeProtocol: false,
  clean: true,
  async onSuccess() {
    const parsers = readFileSync("node_modules/@arglet/config/dist/parsers/LICENSES.txt", "utf8");
    const width = licencesOf("fast-string-width", join(process.cwd(), "package.json"));
    writeFileSync("dist/LICENSES.txt", [parsers, ...width].join("\n\n"));
  },
});
