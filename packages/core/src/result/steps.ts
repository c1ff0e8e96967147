import type { Run, Step as RunStep } from "../model";
import { secretSteps } from "../secrecy/arguments";
import { MASK } from "../secrecy/mask";
import type { Issue } from "../types/issue";
import type { Step } from "../types/result";

/** The steps of a parse. Whatever may be a secret is masked, so they are safe to log. */
export function describeRun({ schema, steps, argv, issues }: Run): Step[] {
  const secrets = secretSteps(schema, steps, argv, !!schema.secrets);
  // A word that fills an ordinary field is in the result anyway.
  const isSecret = (step: RunStep): boolean => step.field?.secret ?? secrets.has(step);
  return describeSteps(steps, argv, issues, isSecret);
}

/** The public account of each token. */
export function describeSteps(
  steps: readonly RunStep[],
  argv: readonly string[],
  issues: readonly Issue[] = [],
  isSecret = (step: RunStep): boolean => !!step.field?.secret,
): Step[] {
  // An issue about a part of a flag's JSON knows only the flag's place.
  const inParts = new Map(issues.map((issue) => [issue.origin?.index, issue]));
  return steps.map((step) => {
    const { token, end, flag, field, text } = step;
    const isStructure = field?.item ?? (field?.type && field.members);
    const issue = step.issue ?? (isStructure ? inParts.get(token.index) : undefined);
    const described: Step = {
      token,
      index: token.index,
      end,
      status: issue ? "refused" : statusOf(step),
    };
    if (field) described.path = (flag?.container ?? field).path;
    const value = isStructure && step.cell ? text : step.value;
    if (field && !issue && value !== undefined) described.value = value;
    if (issue) described.issue = issue;

    if (text !== undefined && (end === token.index || step.words)) {
      described.valueAt = (argv[token.index] as string).length - text.length;
    }
    if (step.masked)
      described.token = { kind: "positional", index: token.index, value: step.masked };
    if (isSecret(step)) {
      if ("value" in token && token.value) described.token = { ...token, value: MASK };
      if ("value" in described) described.value = MASK;
    }
    return described;
  });
}

function statusOf({ token, field, problem, skipped }: RunStep): Step["status"] {
  if (problem) return "refused";
  return field || skipped || token.kind === "option-terminator" ? "applied" : "ignored";
}

/** Every word that nothing took, as it was typed. */
export function leftoverOf({ steps, argv }: Run): string[] {
  const words: string[] = [];
  // `--` is kept only before a word that is left over, which it goes on protecting.
  let terminator = false;
  for (const { token, end, field, problem, skipped, text = "" } of steps) {
    if (token.kind === "option-terminator") terminator = true;
    else if (!field && !problem && !skipped) {
      if (terminator) words.push("--");
      terminator = false;
      if (token.kind === "positional") words.push(text);
      else if (end > token.index) words.push(...argv.slice(token.index, end + 1));
      // The rest of `-x-v` has no spelling of its own: `--v` would be another flag.
      else if (token.rawName === "--") words.push(argv[token.index] as string);
      else words.push(token.rawName + (token.inlineValue ? "=" : "") + text);
    }
  }
  return words;
}
