import { inFolder } from "./folder.js";
import { attempt, evaluate } from "./outcome.js";
import { outcomeOf } from "./parse.js";

export function observeFiles(api, input) {
  return inFolder(input, (root) => ({
    parse: attempt(() => {
      const scope = { ...api, root };
      const argv = api.expandArgFiles(input.argv);
      return outcomeOf(
        api.parse(evaluate(input.defaults, scope), argv, evaluate(input.options, scope)),
      );
    }),
  }));
}
