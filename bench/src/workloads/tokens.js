import { parseArgs } from "node:util";
import { tokenize } from "@arglet/tokenizer";
import { parseArgs as argsTokens } from "args-tokens";

/** @param {{ name?: string, value?: string }[]} all */
const reshape = (all) =>
  all.map(({ name, value }) => [name, value].filter(Boolean).join("=")).join(" ");

/** @type {import("../throughput.js").Workload} */
export const tokens = {
  title: "Tokens of the same twelve arguments",
  argv: "--input lib --output=build --port 8080 --workers=4 --watch --no-cache --dry-run -v --tags=a --tags=b".split(
    " ",
  ),
  expected: "input lib output=build port 8080 workers=4 watch no-cache dry-run v tags=a tags=b",
  contenders: {
    "arglet, tokenize": { parse: tokenize, reshape },
    "args-tokens": { parse: argsTokens, reshape },
    "util.parseArgs": {
      parse: (args) => parseArgs({ args, strict: false, tokens: true }).tokens,
      reshape,
    },
  },
};
