import { createInterface } from "node:readline";
import { SplitError, split } from "@arglet/tokenizer";
import { detectScreen } from "./screen";
import type { Subject } from "./subject";
import { trace } from "./trace";

/** Traces each line of stdin, until it ends. */
export async function repl(subject: Subject): Promise<void> {
  const interactive = process.stdin.isTTY;
  const lines = createInterface({
    input: process.stdin,
    output: interactive ? process.stdout : undefined,
  });
  if (interactive) console.log("Type arguments, such as --watch --server.port 80. Ctrl+D ends.");
  lines.prompt();
  for await (const line of lines) {
    try {
      if (line.trim())
        console.log(`${trace(subject, split(line), detectScreen(process.stdout, process.env))}\n`);
    } catch (error) {
      if (!(error instanceof SplitError)) throw error;
      console.error(`error: ${error.message}`);
    }
    if (interactive) lines.prompt();
  }
}
