import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";
import { licencesOf } from "../../tsup.licences";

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
  // fast-string-width is inlined: it is only an ES module, which jest and an early Node 22 cannot require.
  async onSuccess() {
    const licences = licencesOf("fast-string-width", resolve("package.json"));
    writeFileSync("dist/LICENSES.txt", licences.join("\n\n"));
  },
  esbuildPlugins: [
    {
      // A module that the entry shared with those files would be one more file for every run to load.
      name: "own-copy-for-the-entry",
      setup(build) {
        build.onResolve(
          { filter: /^@arglet\/path$/ },
          async ({ path, importer, resolveDir, kind }) => {
            if (!/[/\\](routing|running)[/\\][^/\\]+$/.test(importer)) return undefined;
            return { ...(await build.resolve(path, { resolveDir, kind })), suffix: "?entry" };
          },
        );
      },
    },
  ],
});
