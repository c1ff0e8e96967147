import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig, type Options } from "tsup";
import { library, minified } from "../../tsup.base";
import { licencesOf } from "../../tsup.licences";

/** fast-string-width is inlined: it is only an ES module, which jest and an early Node 22 cannot require. */
function writeLicences(): void {
  const licences = licencesOf("fast-string-width", resolve("package.json"));
  writeFileSync("dist/LICENSES.txt", licences.join("\n\n"));
}

/**
 * In a one-file bundle, Rollup puts a file that is only imported on demand after the user's program,
 * where a top-level `await` keeps it from ever running. It puts the file first if a plain import names
 * it too. Run-times do not know the `module` condition, which leads here, so they load no more for it.
 */
function writeBundlerEntry(): void {
  const lazy = new Set(readFileSync("dist/index.js", "utf8").match(/(?<=\bimport\()"[^"]+"/g));
  // esbuild drops an unused name quietly, but warns of an import that has none.
  const imports = [...lazy].map((path, index) => `import * as unused${index} from ${path};\n`);
  writeFileSync("dist/bundler.js", `${imports.join("")}export * from "./index.js";\n`);
}

/** tsup leaves `import()` in the CommonJS files, where jest cannot run it. */
const requireInCommonJs: NonNullable<Options["plugins"]>[number] = {
  name: "require-in-commonjs",
  renderChunk(code) {
    if (this.format !== "cjs") return undefined;
    const lazy = /\bimport\(("[^"]+")\)/g;
    return { code: code.replace(lazy, "Promise.resolve().then(() => require($1))") };
  },
};

export default defineConfig({
  ...library,
  ...minified,
  entry: {
    index: "src/index.ts",
    locales: "src/locales/index.ts",
    reference: "src/reference/index.ts",
  },
  // Help, errors and completion become files of their own, which a successful parse never loads.
  splitting: true,
  plugins: [requireInCommonJs],
  async onSuccess() {
    writeLicences();
    writeBundlerEntry();
  },
  esbuildPlugins: [
    {
      // A module that the entry shared with those files would be one more file for every run to load.
      name: "own-copy-for-the-entry",
      setup(build) {
        build.onResolve(
          { filter: /^@arglet\/path$|\/printing\/wording$/ },
          async ({ path, importer, resolveDir, kind }) => {
            if (!/[/\\](routing|running)[/\\][^/\\]+$/.test(importer)) return undefined;
            return { ...(await build.resolve(path, { resolveDir, kind })), suffix: "?entry" };
          },
        );
      },
    },
  ],
});
