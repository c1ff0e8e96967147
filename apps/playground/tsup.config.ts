import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { defineConfig } from "tsup";

/** The licences of a bundled package and of all that it depends on. */
function licencesOf(name: string, from: string): string[] {
  const folder = dirname(dirname(createRequire(from).resolve(name)));
  const manifest = join(folder, "package.json");
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  const others = Object.keys(dependencies).flatMap((dependency) =>
    licencesOf(dependency, manifest),
  );
  return [`${name}\n\n${readFileSync(join(folder, "license"), "utf8")}`, ...others];
}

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
