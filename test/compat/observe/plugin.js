import { join } from "node:path";
import { inFolder } from "./folder.js";
import { loadEntry, loadTool } from "./load.js";
import { show, thrown } from "./outcome.js";

const PACKAGES = ["core", "config", "cli"];
const external = PACKAGES.map((name) => `@arglet/${name}`);
const tool = (name) => loadTool("unplugin", name);

// Each gives a program as CommonJS text.
const BUNDLERS = {
  async esbuild(path, plugin, root) {
    const { outputFiles } = await tool("esbuild").build({
      absWorkingDir: root,
      entryPoints: [path],
      plugins: [plugin],
      external,
      bundle: true,
      format: "cjs",
      write: false,
      logLevel: "silent",
    });
    return outputFiles[0].text;
  },
  async rollup(input, plugin) {
    const transform = async (code) =>
      (await tool("esbuild").transform(code, { loader: "ts" })).code;
    const plugins = [plugin, { name: "strip-types", transform }];
    const bundle = await tool("rollup").rollup({ input, plugins, external, logLevel: "silent" });
    return (await bundle.generate({ format: "cjs", interop: "auto" })).output[0].code;
  },
};

async function build(checkout, { typescript, bundler }) {
  const { default: plugin } = await loadEntry(checkout, `unplugin/${bundler}`);
  const code = await inFolder({ files: { "main.ts": typescript } }, (root) =>
    BUNDLERS[bundler](join(root, "main.ts"), plugin(), root),
  );
  const loaded = await Promise.all(PACKAGES.map((name) => loadEntry(checkout, name, "require")));
  const module = { exports: {} };
  const require = (name) => loaded[external.indexOf(name)];
  new Function("require", "module", "exports", code)(require, module, module.exports);
  return module.exports;
}

const built = new Map();

/** What the `main(argv, env)` of a TypeScript file gives, once it is built with the plugin. */
export async function observePlugin(checkout, input) {
  const key = input.bundler + input.typescript;
  if (!built.has(key)) built.set(key, build(checkout, input));
  try {
    const { main } = await built.get(key);
    return { main: { result: show(await main(input.argv, input.env)) } };
  } catch (error) {
    return { main: thrown(error) };
  }
}
