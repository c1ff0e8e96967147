import type { Problem } from "../issues/issue";

export const UNEXPECTED_VALUE: Problem = {
  code: "unexpected-value",
  message: "{name} takes no value",
};
