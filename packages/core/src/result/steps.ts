import { MASK } from "../issues/text";
import type { Run, Step as RunStep } from "../model";
import type { Step } from "../types/result";

/** The public account of each token. Secrets are masked, so it is safe to log. */
export function describeSteps({ steps, argv }: Pick<Run, "steps" | "argv">): Step[] {
  return steps.map((step) => {
    const { token, end, field, text, issue } = step;
    const described: Step = { token, index: token.index, end, status: statusOf(step) };
    if (field) described.path = field.path;
    if (field && !issue && step.value !== undefined) described.value = step.value;
    if (issue) described.issue = issue;

    if (text !== undefined && (end === token.index || step.words)) {
      described.valueAt = (argv[token.index] as string).length - text.length;
    }
    if (step.shown) described.token = { kind: "positional", index: token.index, value: step.shown };
    if (field?.secret) {
      if ("value" in token && token.value) described.token = { ...token, value: MASK };
      if ("value" in described) described.value = MASK;
    }
    return described;
  });
}

function statusOf({ token, field, issue, problem, skipped }: RunStep): Step["status"] {
  if (issue || problem) return "refused";
  return field || skipped || token.kind === "option-terminator" ? "applied" : "ignored";
}

/** Every word that nothing took, as it was typed. */
export function leftoverOf({ steps, argv }: Run): string[] {
  const words: string[] = [];
  // `--` is kept only before a word that is left over, which it goes on protecting.
  let terminator = false;
  for (const { token, field, problem, skipped, text = "" } of steps) {
    if (token.kind === "option-terminator") terminator = true;
    else if (!field && !problem && !skipped) {
      if (terminator) words.push("--");
      terminator = false;
      if (token.kind === "positional") words.push(text);
      // The rest of `-x-v` has no spelling of its own: `--v` would be another flag.
      else if (token.rawName === "--") words.push(argv[token.index] as string);
      else words.push(token.rawName + (token.inlineValue ? "=" : "") + text);
    }
  }
  return words;
}
