import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename } from "node:path";
import { defineConfig, type Options } from "tsup";
import { library, minified } from "../../tsup.base";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const PARSERS = ["jsonc-parser", "yaml", "smol-toml", "dotenv"];
const LOADER = /load(-json)?\.cjs$/;

/** Keeps each loader a file of its own, since only CommonJS can load a module on demand and at once. */
const keepLoader: Plugin = {
  name: "keep-loader",
  setup(build) {
    build.onResolve({ filter: LOADER }, ({ path }) => ({
      path: `./parsers/${basename(path)}`,
      external: true,
    }));
  },
};

/**
 * As published, three of the libraries fail once a user bundles them into an ES module: they
 * `require` Node's modules, or their own files in a way that bundlers miss. So each is built here
 * into one file that requires nothing. Their parsing needs none of Node's modules.
 */
const oneFileEach: Plugin = {
  name: "one-file-each",
  setup(build) {
    build.onResolve({ filter: /./ }, ({ path, importer }) => {
      if (LOADER.test(importer)) return { path: `./${path}.cjs`, external: true };
      return isBuiltin(path) || path === "./cli.cjs" ? { path, namespace: "unused" } : undefined;
    });
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
    build.onEnd(({ outputFiles = [] }) => {
      for (const file of outputFiles.filter(({ path }) => !LOADER.test(path))) {
        if (/\brequire\("/.test(file.text)) throw new Error(`${file.path} still requires a module`);
      }
    });
  },
};

async function writeLicences(): Promise<void> {
  const notices = PARSERS.map((name) => {
    const file = `node_modules/${name}/${name === "jsonc-parser" ? "LICENSE.md" : "LICENSE"}`;
    return `${name}\n\n${readFileSync(file, "utf8")}`;
  });
  writeFileSync("dist/parsers/LICENSES.txt", notices.join("\n\n"));
}

rmSync("dist", { recursive: true, force: true });

const entries: Options = {
  ...library,
  ...minified,
  entry: ["src/index.ts", "src/json.ts"],
  clean: false,
  esbuildPlugins: [keepLoader],
};

export default defineConfig([
  // `import` takes a millisecond or two for each further file. `require` is quicker, so there the entries share one.
  { ...entries, format: "esm", splitting: false },
  { ...entries, format: "cjs", splitting: true },
  {
    entry: {
      load: "src/parsers/load.cjs",
      "load-json": "src/parsers/load-json.cjs",
      ...Object.fromEntries(PARSERS.map((name) => [name, `src/parsers/${name}.ts`])),
    },
    outDir: "dist/parsers",
    format: "cjs",
    platform: "browser",
    target: "es2022",
    minify: true,
    esbuildPlugins: [oneFileEach],
    onSuccess: writeLicences,
  },
]);
