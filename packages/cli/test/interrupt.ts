// Each of these acts when the program has printed `ready`, and resolves when all its output has ended.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";

async function whenReady([file, ...args], { cwd, env }, act) {
  const child = spawn(file, args, { cwd, env: { PATH: process.env.PATH, ...env }, detached: true });
  let isClosed = false;
  onTestFinished(() => void (isClosed || process.kill(-child.pid, "SIGKILL")));
  const printed = { stdout: "", stderr: "" };
  child.stderr.on("data", (text) => {
    printed.stderr += text;
  });
  child.stdout.on("data", (text) => {
    const wasReady = printed.stdout.includes("ready");
    printed.stdout += text;
    if (!wasReady && printed.stdout.includes("ready")) act(child);
  });
  const [status, signal] = await once(child, "close");
  isClosed = true;
  return { ...(signal ? { signal } : { status }), ...printed };
}

/** Sends SIGINT to a command and to all that it has started, as a terminal does for Ctrl-C. */
export const interrupt = (words, place) =>
  whenReady(words, place, ({ pid }) => process.kill(-pid, "SIGINT"));

/** Runs a shell's line on a terminal, and types the keys. */
export const typeAt = (line, keys, place) =>
  whenReady(["script", "-qec", line, "/dev/null"], place, ({ stdin }) => stdin.write(keys));
