// The rules of the differences that several libraries share. explain.ts says what each rule means.
import { isSwitch, looksLikeFlag, takesValue } from "./places";

export const isAbout = (issue, code, at) => issue?.code === code && issue.origin?.index === at;

/** The value that this use of a flag has, attached or in the next word. */
export const valueAt = ({ tail, next }) => (tail ? tail.replace(/^=/, "") : next);

export const isInherited = (field, { inherited }) =>
  inherited.some(({ key }) => key === field?.path);

export function withCommandFirst({ field, at, argv, env, program }) {
  const start = argv.indexOf("go");
  if (!field || at > start || isInherited(field, program)) return;
  return { env, argv: ["go", ...argv.filter((_, index) => index !== start)] };
}

/** The list takes the command's name for an item. `complaint` is what the library then says. */
export const listBeforeCommand = (complaint: RegExp) => ({
  example: { inherited: ["tag"] },
  refusal: ({ field, at, argv, error }) =>
    field?.path === "tag" &&
    at < argv.indexOf("go") &&
    !argv.slice(at + 1, argv.indexOf("go")).some(looksLikeFlag) &&
    complaint.test(error),
});

export const otherSpelling = {
  readsAs: ({ head, tail, field, isShort, isNegated, replace }) =>
    field && !isShort && !isNegated && head !== field.name && replace(field.name + tail),
};

/** `complaint` is how the library refuses an operand. */
export const wordAfterSwitch = (complaint: RegExp) => ({
  example: { operands: [] },
  refusal: ({ field, tail, next, program, error }) =>
    isSwitch(field) &&
    !tail &&
    /^(true|false|off|1)$/.test(next) &&
    !program.rows.some(({ isOperand }) => isOperand) &&
    complaint.test(error),
});

export const notANumber = {
  refusal: (place) =>
    place.field?.type === "number" &&
    isAbout(place.issue, "invalid-value", place.at) &&
    !/^-?\d/.test(valueAt(place)),
};

export const emptyVariable = { readsAs: ({ text, set }) => text === "" && set(undefined) };

export const emptyItem = {
  result: (value, key) =>
    ["tag", "include"].includes(key) ? value.filter((item) => item !== "") : value,
};

export const letterWithTwoDashes = {
  rewrite: ({ word, head, tail, replace }) =>
    /^--\w(=|$)/.test(word) && replace(head.slice(1) + tail),
};

export const attachedToLetter = {
  readsAs({ head, tail, field, isShort, replace }) {
    if (!isShort || !takesValue(field) || !tail) return;
    if (/^=./.test(tail) && head.length === 2) return;
    const switches = head.length > 2 ? [head.slice(0, -1)] : [];
    return replace(...switches, `${field.name}=${valueAt({ tail })}`);
  },
};

export const standsAlone = ({ isPlain, next }) =>
  isPlain && (next === undefined || looksLikeFlag(next));

export const valueLeftOut = (type) => ({
  cure({ field, ...place }) {
    const suits =
      takesValue(field) && field.type === type && !field.list && !field.settings.choices;
    return suits && standsAlone(place) && field.path;
  },
});

export const negatedValue = {
  refusal: ({ field, isNegated, issue, at }) =>
    isNegated && takesValue(field) && isAbout(issue, "invalid-negation", at),
};

export const repeatedValue = {
  result: (value, key) =>
    ["out", "port", "user", "size"].includes(key) && Array.isArray(value) ? value.at(-1) : value,
};

export const valueOfUnknownFlag = {
  example: { options: { unknown: "ignore" } },
  rewrite: ({ word, next, splice }) =>
    /^(--other|-x)$/.test(word) &&
    next !== undefined &&
    !looksLikeFlag(next) &&
    splice(2, `${word}=${next}`),
};

const MEANS = { 1: "true", off: "false" };

export const otherBooleanWord = {
  readsAs(place) {
    const { field, head, tail, variable, text } = place;
    if (variable === "APP_FORCE") return MEANS[text] && place.set(MEANS[text]);
    const meant = field?.type === "boolean" && tail && MEANS[valueAt(place)];
    return meant && place.replace(`${head}=${meant}`);
  },
};
