import { createUnplugin, type UnpluginInstance } from "unplugin";
import { DEPENDENCY, MAY_USE_ARGLET, orderWarning, SOURCE_FILE } from "./order";
import { transform } from "./transform";

export const plugin: UnpluginInstance<undefined> = createUnplugin((_, { framework }) => ({
  name: "arglet",
  // It has to see the types before another plugin strips them.
  enforce: "pre",
  transform: {
    // Any other file is not even parsed.
    filter: { id: { include: SOURCE_FILE, exclude: DEPENDENCY }, code: MAY_USE_ARGLET },
    async handler(code, id) {
      // Vite has turned such a file into one string.
      if (/[?&]raw\b/.test(id)) return undefined;
      const path = id.replace(/\?.*/, "");
      // Given no place, esbuild shows the line of another file that imports this one.
      const warn = (message: string, line = 1): void =>
        this.warn(
          framework === "esbuild" ? { message, loc: { file: path, line, column: 0 } } : message,
        );
      const late = await orderWarning(path, code);
      if (late) warn(late);
      return transform(code, path, warn);
    },
  },
}));
