import { isCompatible } from "../../../judge.js";

export const quote = "`steps` masks the value of an unknown flag";

/** Only the token's value differs, and only in a step that nothing took. */
function isMasked(then, now) {
  const [head, tail] = now.split(/ '\*\*\*'(?= \w+ \/ undefined$)/);
  return then.includes(" 'ignored' ") && !!tail && then.startsWith(head) && then.endsWith(tail);
}

const withMaskedSteps = ({ input, before, after }) => {
  if (!input.defaults?.includes("secret: true") || !before.result?.steps) return before;
  const steps = before.result.steps.map((then, at) => {
    const now = after.result?.steps[at] ?? "";
    return isMasked(then, now) ? now : then;
  });
  return { ...before, result: { ...before.result, steps } };
};

export const covers = (difference) => isCompatible(withMaskedSteps(difference), difference.after);
