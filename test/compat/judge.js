/** Whether `now` has all that `then` had. Only an object may have gained something. */
export function keeps(then, now) {
  if (then !== Object(then) || now !== Object(now)) return then === now;
  if (Array.isArray(then) && then.length !== now.length) return false;
  return Object.keys(then).every((key) => keeps(then[key], now[key]));
}

function keepsWarnings(then = [], now = []) {
  const left = [...now];
  // A warning that had no path may gain one, as any other member. Those with a path choose first.
  const ordered = [...then.filter(({ path }) => path), ...then.filter(({ path }) => !path)];
  return ordered.every(({ code, path }) => {
    const at = left.findIndex((one) => one.code === code && (!path || one.path === path));
    return at >= 0 && left.splice(at, 1);
  });
}

const codesOf = ({ errors }) => errors.map(({ code }) => code).sort();

/** The rule: whether a call that had the outcome `before` may have the outcome `after`. */
export function isCompatible(before, after, strict) {
  if (strict) return keeps(before, after);
  if (before.errors) return !after?.errors || keeps(codesOf(before), codesOf(after));
  if (!after || after.errors) return false;
  return keeps(before.result, after.result) && keepsWarnings(before.warnings, after.warnings);
}

/** Each call of each case that breaks the rule. */
export function differences(suite, cases, observed, strict) {
  return cases.flatMap(({ input, outcomes }, at) =>
    Object.entries(outcomes)
      .map(([call, before]) => ({ suite, input, call, before, after: observed[at][call] }))
      .filter(({ before, after }) => !isCompatible(before, after, strict)),
  );
}

const MOST_SHOWN = 4;

/** The first few cases that differ, for people. It is empty if there are none. */
export function report(found) {
  const firstOfEach = found.filter(({ input }, at) => input !== found[at - 1]?.input);
  const shown = firstOfEach.slice(0, MOST_SHOWN).map(({ input, call, before, after }) => {
    const calls = found.filter((other) => other.input === input).map((other) => other.call);
    return Object.entries({ ...input, differs: calls.join(", "), call, before, after })
      .map(([key, value]) => `${key}: ${typeof value === "string" ? value : JSON.stringify(value)}`)
      .join("\n");
  });
  const summary = `Cases that differ: ${firstOfEach.length}. See test/compat/README.md.`;
  return found.length ? [summary, ...shown].join("\n\n") : "";
}

/** An outcome with these `[old, new]` replacements in each of its texts, for a correction to expect. */
export function mended(outcome, ...replacements) {
  const mend = (text) => replacements.reduce((now, pair) => now.replaceAll(...pair), text);
  return JSON.parse(JSON.stringify(outcome), (_, one) =>
    typeof one === "string" ? mend(one) : one,
  );
}
