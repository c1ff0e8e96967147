import { inFolder } from "./folder.js";
import { evaluate, show, thrown } from "./outcome.js";

export async function observeFunction(api, { expression, document }) {
  try {
    const value = await evaluate(expression ?? document, api);
    return { call: { result: document ? value : show(value) } };
  } catch (error) {
    return { call: thrown(error) };
  }
}

/** An expression that needs files in its working folder. */
export const observeScene = (api, { files = {}, ...input }) =>
  inFolder({ files }, () => observeFunction(api, input));
