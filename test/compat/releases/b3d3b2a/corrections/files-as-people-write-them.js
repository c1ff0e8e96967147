import { isCompatible, mended } from "../../../judge.js";

export const quote = "In an argument file a lone `#` starts a comment";

/** The comment's words were arguments. Now only `--port 80` counts, and all else is as it was. */
export function covers({ input, before, after }) {
  if (input.files?.["args.txt"] !== "--port 80 # was --port 90\n" || !before.result?.steps)
    return false;
  const expected = mended(
    before,
    ["port: 90", "port: 80"],
    ["['#', 'was']", "[]"],
    ["port: argv --port 4", "port: argv --port 0"],
    [/^inputs: argv.*/g, "inputs: default"],
  );
  expected.result.steps = expected.result.steps.slice(0, 1);
  return isCompatible(expected, after);
}
