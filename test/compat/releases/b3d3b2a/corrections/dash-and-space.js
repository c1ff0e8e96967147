import { isCompatible, mended } from "../../../judge.js";

export const quote = "a word that starts with dashes and a space is no flag";

/** The word was reported as an unknown flag. Every other error stays. */
function isOperand({ before, after }) {
  const errors = before.errors.filter(({ message }) => message !== "unknown flag - ");
  return isCompatible({ errors }, after);
}

/** The word was ignored, and the flag before it stood for "prod". It is now that flag's value. */
function isValue({ call, before, after }) {
  const take = (steps) => [
    ...steps.slice(0, -2),
    mended(steps.at(-2), ["7 7 ", "7 8 "], ["['prod']", "['- item']"]),
  ];
  const expected = mended(before, ["'false', 'prod']", "'false', '- item']"]);
  const { result } = expected;
  if (call === "parse") Object.assign(result, { leftover: [], steps: take(result.steps) });
  if (call === "scan") expected.result = take(result);
  if (call === "toArgv") result[result.lastIndexOf("--level=prod")] = "--level=- item";
  return isCompatible(expected, after);
}

export function covers(one) {
  const { argv = [] } = one.input;
  if (one.before.errors) return argv.includes("- item") && isOperand(one);
  return argv[7] === "-c" && argv[8] === "- item" && isValue(one);
}
