import { isCompatible } from "../../../judge.js";

export const quote = "was passed through, and is now a field";

const isNewField = ({ path, kind, list }) =>
  /['.]extra'$/.test(path) && kind === "'option'" && list === "true";
const isNewOrigin = (origin) => /(^|\.)extra: default$/.test(origin);

/** The list is now among the fields and the origins. Its value, and all else, is as it was. */
export function covers({ input, call, before, after }) {
  if (!/extra: (\[\{ id: 1 }, \{ id: 2 }]|\[\[1], \[2]])/.test(input.defaults)) return false;
  if (!before.result || !after?.result) return false;
  const { result } = after;
  if (call === "fields") {
    return isCompatible(before, { ...after, result: result.filter((one) => !isNewField(one)) });
  }
  if (call !== "parse") return false;
  const origins = result.origins.filter((origin) => !isNewOrigin(origin));
  return isCompatible(before, { ...after, result: { ...result, origins } });
}
