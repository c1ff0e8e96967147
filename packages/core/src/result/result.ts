import type { Origin } from "../issues/issue";
import { originOf } from "../issues/report";
import type { Run } from "../model";
import type { ParseResult } from "../types/result";
import { describeSteps, leftoverOf } from "./steps";

/** What `parse` returns. */
export function createResult(run: Run, config: unknown): ParseResult<unknown> {
  const { issues, warnings } = run;
  let origins: Record<string, Origin> | undefined;
  let leftover: string[] | undefined;
  let steps: ParseResult<unknown>["steps"] | undefined;
  return {
    ok: issues.length === 0,
    config,
    issues,
    warnings,
    get origins() {
      origins ??= originsOf(run);
      return origins;
    },
    get leftover() {
      leftover ??= leftoverOf(run);
      return leftover;
    },
    get steps() {
      steps ??= describeSteps(run);
      return steps;
    },
  } as ParseResult<unknown>;
}

function originsOf({ schema, inputs }: Run): Record<string, Origin> {
  const fields = schema.slots.filter((slot) => slot.read);
  return Object.fromEntries(
    fields.map(({ path, index }) => {
      const input = inputs[index];
      return [path, (input && originOf(input)) ?? { kind: "default" }];
    }),
  );
}
