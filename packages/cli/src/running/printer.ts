import { maskerFor, printable } from "@arglet/core/internal";
import type { printThrown } from "../printing/failure/thrown";
import { wordingOf } from "../printing/wording";

type Printer = typeof printThrown;

/**
 * What prints a handler's error. Its file may be out of reach: the handler may have used up the file
 * descriptors, or have replaced the program on disk. The error must be seen all the same.
 */
export async function loadPrinter(): Promise<Printer> {
  try {
    return (await import("../printing/failure/thrown")).printThrown;
  } catch {
    return printMessage;
  }
}

const printMessage: Printer = (node, result, thrown, known, io) => {
  const say = wordingOf(node);
  const hint = known
    ? known.hint
    : say(
        "no details can be loaded: raise the limit on open files (ulimit -n), or install the program again",
      );
  const text = `${String(Object(thrown).message ?? thrown)}${hint ? `\n  ${hint}` : ""}`;
  const lines = maskerFor(result)(text).split(/\r?\n/).map(printable);
  io.stderr.write(`${say("error")}: ${lines.join("\n")}\n`);
};
