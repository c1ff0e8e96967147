import { parse } from "@arglet/core";

/** The messages of a parse's issues. */
export const messages = (defaults, argv, options) =>
  parse(defaults, argv, options).issues.map((issue) => issue.message);

export const hints = (defaults, argv, options) =>
  parse(defaults, argv, options).issues.map((issue) => issue.hint);
