import { createUnplugin, type UnpluginInstance } from "unplugin";
import { DEPENDENCY, IMPORTS_ARGLET, orderWarning, SOURCE_FILE } from "./order";
import { transform } from "./transform";

export const plugin: UnpluginInstance<undefined> = createUnplugin(() => ({
  name: "arglet",
  // It has to see the types before another plugin strips them.
  enforce: "pre",
  transform: {
    // A file that does not import Arglet is not even parsed.
    filter: { id: { include: SOURCE_FILE, exclude: DEPENDENCY }, code: IMPORTS_ARGLET },
    async handler(code, id) {
      const path = id.replace(/\?.*/, "");
      const late = await orderWarning(path, code);
      if (late) this.warn(late);
      return transform(code, path, (message) => this.warn(message));
    },
  },
}));
