import { createUnplugin, type UnpluginInstance } from "unplugin";
import { transform } from "./transform";

export const plugin: UnpluginInstance<undefined> = createUnplugin(() => ({
  name: "arglet",
  // It has to see the types before another plugin strips them.
  enforce: "pre",
  transform: {
    // A file that does not import Arglet is not even parsed.
    filter: {
      id: { include: /\.[cm]?[jt]sx?(\?|$)/, exclude: /[/\\]node_modules[/\\]/ },
      code: /from\s*["'](arglet|@arglet\/(core|cli|config))["']/,
    },
    handler(code, id) {
      return transform(code, id.replace(/\?.*/, ""), (message) => this.warn(message));
    },
  },
}));
