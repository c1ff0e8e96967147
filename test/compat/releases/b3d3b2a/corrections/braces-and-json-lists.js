import { isCompatible, keeps, mended } from "../../../judge.js";

export const quote = "A comma inside braces does not split a list";

const GLOB = "*.{ts,js}";

/** The glob was cut in two, and is now one item, which `toArgv` quotes. */
function joinsGlob({ input, call, before, after }) {
  const change = call === "toArgv" ? [GLOB, `"${GLOB}"`] : ["'*.{ts', 'js}'", `'${GLOB}'`];
  return JSON.stringify(input).includes(GLOB) && isCompatible(mended(before, change), after);
}

/** A source's `"[]"` was the one item of a list that does not name it, and is now no item. */
function emptiesList({ input, call, before, after }) {
  if (!input.options?.includes('"[]"') || /choices|parse|separator/.test(input.defaults))
    return false;
  if (call !== "toArgv") return isCompatible(mended(before, ["['[]']", "[]"]), after);
  return keeps([...(after?.result ?? []), "--", "[]"], before.result);
}

/** An array of numbers was refused, which hid that the flag was given twice. */
function findsRepeat({ input, before, after }) {
  const [error, ...others] = before.errors ?? [];
  return (
    !others.length &&
    /^got "\[1,8]"/.test(error?.hint) &&
    input.defaults.includes('repeat: "error"') &&
    keeps([{ code: "repeated", path: error.path }], after?.errors)
  );
}

export const covers = (one) => joinsGlob(one) || emptiesList(one) || findsRepeat(one);
