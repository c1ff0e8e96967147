// What can be wrong with a key: it is unknown, ambiguous or given twice.
import { rootOf } from "../cells";
import type { Entry } from "../data";
import { report, say, sourceProblem } from "../issues/report";
import { closest, didYouMean, meant } from "../issues/suggest";
import { excerpt, printable } from "../issues/text";
import type { Cell, Field, Input } from "../model";
import { programOf } from "../program";
import type { Problem } from "../types/issue";
import { isSettable } from "./keys";

/** `path` starts at the whole result or at the item, and `message` is a template. */
interface KeyProblem {
  path: string;
  message: string;
  detail?: string;
}

/** A key as its place has it: with its section, and the way to its item. */
function writtenPath({ run }: Cell, { section = "" }: Input, path: string): string {
  return `${section}${run.path && `${run.path}.`}${excerpt(path, 100)}`;
}

export function givenTwice(cell: Cell, input: Input, path: string, first: string): KeyProblem {
  if (path === first) return { path, message: "{name} is given twice" };
  const detail = writtenPath(cell, input, first);
  return { path, message: "{name} is given twice (also as {detail})", detail };
}

export function describeKey(cell: Cell, input: Input, problem: KeyProblem): Problem {
  const name = `${input.place}: ${writtenPath(cell, input, problem.path)}`;
  return sourceProblem(say(cell.run, problem.message, { name, detail: problem.detail }));
}

/** In a file it is an error, since nobody can tell which value was meant. Elsewhere it is a warning. */
export function reportKey(cell: Cell, input: Input, problem: KeyProblem): void {
  report(cell, input, describeKey(cell, input, problem), !input.fromFile);
  cell.run.incomplete ||= !!input.fromFile;
}

export function reportUnknownKey(
  group: Cell,
  { key, path, value, isTemplate }: Entry & { path: string },
  input: Input,
  isGiven: (field: Field) => boolean,
): void {
  const { run } = group;
  const { options, strict } = run.schema;
  const written = writtenPath(group, input, path);
  const name = printable(say(run, "{name} in {detail}", { name: written, detail: input.place }));
  const candidates = (): { name: string; field: Field }[] =>
    run.fields.filter(isSettable).map((field) => ({ name: field.path, field }));

  if (isTemplate) {
    // `x-` is the customary way to say that a key is no setting.
    const isOpen = (field: Field): boolean =>
      !field.hidden && !isGiven(field) && !field.members?.some(isGiven);
    const near =
      !/^x[-_]/i.test(key) &&
      closest(path, candidates(), (one) => (isOpen(one.field) ? one.name : ""));
    if (!near) return;
    const problem = sourceProblem(
      say(run, "{name} only defines an anchor, and sets nothing", { name }),
    );
    report(rootOf(run), input, { ...problem, ...didYouMean(near.name) }, true);
    return;
  }

  const whole = run.path ? `${run.path}.${path}` : (input.section ?? "") + path;
  const program = programOf(options);
  if (options.ignoreKey?.(whole) || program?.isSharedKey?.(whole)) return;
  const parentPath = path.replace(/\.[^.]*$/, "");
  const near = (): string | undefined => {
    const found = meant(run, path, candidates);
    return found && (run.path ? found.name : writtenPath(group, input, found.name));
  };
  const advice =
    (parentPath !== path && suggestRecord(run.fields.find((field) => field.path === parentPath))) ||
    didYouMean(near() ?? program?.findMeantSection?.(whole, value));
  const problem: Problem = { code: "unknown-key", message: "unknown key {name}", name, ...advice };
  report(rootOf(run), input, problem, !strict);
}

/** A default of `{}` looks as if it took any key, but it is a group with no fields. */
export function suggestRecord(field: Field | undefined): Partial<Problem> | undefined {
  if (field?.members?.length !== 0) return undefined;
  const hint = "to take entries, the program must declare {suggestion} with record()";
  return { hint, suggestion: field.path };
}
