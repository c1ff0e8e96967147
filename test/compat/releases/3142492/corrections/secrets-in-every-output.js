import { isCompatible } from "../../../judge.js";

export const quote = "its origin says `expanded` and not `secret`";

/** These getters read only values that `${WORKERS}` gave. */
const OVER_EXPANDED = ["deadline", "url", "health"];

export const covers = ({ call, before, after }) => {
  if (call !== "secrecy" || !before.result) return false;
  const marks = Object.entries(before.result.marks).map(([path, mark]) => [
    path,
    mark.secret && OVER_EXPANDED.includes(path) ? { expanded: true } : mark,
  ]);
  return isCompatible({ result: { ...before.result, marks: Object.fromEntries(marks) } }, after);
};
