// What becomes of a value that a handler, a `setup` or deferred work has thrown.
import type { CliError } from "../cli-error";
import type { Node, Success } from "../routing/model";
import type { Io, RunContext } from "../types";
import { loadPrinter } from "./printer";

/** The run in which it was thrown. */
interface Scene {
  node: Node;
  result: Success;
  context: RunContext;
  io: Required<Io>;
  signal: AbortSignal | undefined;
  /** The commands whose `onError` is to see it, from the root down. */
  reached: readonly Node[];
}

/** Prints it unless it is no failure. Gives the exit code, if the error settles that. */
export async function reportThrown(thrown: unknown, scene: Scene): Promise<number | undefined> {
  const { node, result, context, io, signal, reached } = scene;
  if (signal?.aborted && isCausedBy(thrown, (error) => isAbort(error, signal.reason))) return 0;

  let error = thrown;
  const further: unknown[] = [];
  for (const { settings } of reached.toReversed()) {
    try {
      await settings.onError?.(error, context);
    } catch (next) {
      if (foreseen(next)) error = next;
      // A crash reporter that fails must not hide the crash.
      else if (next !== error) further.push(next);
    }
  }
  // At a prompt, Ctrl-C is a key and no signal. So `onError` has seen it, and may have replaced it.
  const isCancelled = isCausedBy(error, isCtrlC);
  for (const each of isCancelled ? further : [error, ...further]) {
    const known = foreseen(each);
    if (!known || known.message || known.hint) (await loadPrinter())(node, result, each, known, io);
  }
  if (isCancelled) return 130;

  const code = foreseen(error)?.exitCode;
  // The system keeps one byte of it, so 256 would be a success.
  return code === undefined || code === (code & 255) ? code : 1;
}

/** The error, if it is a `CliError`, of this copy of the class or of another. */
function foreseen(thrown: unknown): CliError | undefined {
  try {
    return Symbol.for("arglet.CliError") in Object(thrown) ? (thrown as CliError) : undefined;
  } catch {
    // Anything can be thrown, also what throws in turn when it is read.
    return undefined;
  }
}

/** Node wraps the signal's reason as a cause, `fetch` throws it as it is, and some only take its name. */
function isAbort(error: Error, reason: unknown): boolean {
  return error === reason || (error.name === "AbortError" && error.cause === undefined);
}

/** What `readline/promises` and Inquirer throw for that key. Only the message tells it from Ctrl-D. */
function isCtrlC({ name, message }: Error): boolean {
  return /^(AbortError .*Ctrl\+C|ExitPromptError .*SIGINT)$/.test(`${name} ${message}`);
}

/** Whether the error or one of its causes passes the test. A `CliError` hides its causes. */
function isCausedBy(thrown: unknown, test: (error: Error) => boolean): boolean {
  const seen = new Set<unknown>();
  try {
    for (let error = thrown; error && !seen.has(error) && !foreseen(error); ) {
      seen.add(error);
      if (test(error as Error)) return true;
      error = (error as Error).cause;
    }
  } catch {
    // What throws when it is read passes no test.
  }
  return false;
}
