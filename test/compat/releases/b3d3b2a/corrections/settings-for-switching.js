import { isDeepStrictEqual } from "node:util";

export const quote = "`toArgv` avoids that form";

const detach = (argv) => argv.flatMap((word) => /^(-[^=]+)=(.*)/s.exec(word)?.slice(1) ?? [word]);

/** The same words, except that a list's first value stands apart from its flag. */
export const covers = ({ call, input, before, after }) =>
  call === "toArgv" &&
  input.defaults.includes("arity") &&
  Array.isArray(before.result) &&
  Array.isArray(after.result) &&
  isDeepStrictEqual(detach(before.result), detach(after.result));
