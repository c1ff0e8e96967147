import type { Input, Io } from "../types";
import { flush, outputTo, watchStreams } from "./process-io";

type Env = Required<Io>["env"];
type ExitCode = typeof process.exitCode;

/** What a program runs in: the process, or a stand-in for it. */
export interface Host {
  /** What the parser and the handler are given. */
  io: Required<Io> & { stdin: Input };
  /** The same for Arglet's own printing, which asks for no permission. */
  own: Required<Io>;
  /** The exit code that the program has set itself, or 0. */
  chosenCode?(): number;
}

/** The part of Deno's global that tells what may be read without a prompt. */
export interface DenoGlobal {
  Deno?: {
    noColor: boolean;
    permissions: {
      querySync(what: { name: string; variable?: string; path?: string }): { state: string };
    };
  };
}

/** What the last run made of `process.exitCode`, so that the next can take it back. */
let last: { before: ExitCode; after: ExitCode } | undefined;

/** Runs `work` in the process, and resolves to the exit code once the output has left. */
export async function inProcess(work: (host: Host) => Promise<number>): Promise<number> {
  if (last && last.after === process.exitCode && last.before !== last.after) restore(last.before);
  last = undefined;
  const before = process.exitCode;
  watchStreams();
  const code = await work(processHost());
  if (code) process.exitCode = code;
  last = { before, after: process.exitCode };
  await flush();
  return chosenCode();
}

function restore(code: ExitCode): void {
  // Not 0: Node reports an `await` that never ends only while there is no code.
  process.exitCode = code;
  // Bun cannot unset it.
  if (process.exitCode && !code) process.exitCode = 0;
}

function chosenCode(): number {
  return Number(process.exitCode ?? 0);
}

export function processHost(): Host {
  const { Deno } = globalThis as DenoGlobal;
  const env = Deno ? permittedEnv(Deno) : process.env;
  return {
    io: {
      get stdin() {
        return process.stdin;
      },
      get stdout() {
        return process.stdout;
      },
      get stderr() {
        return process.stderr;
      },
      env: process.env,
    },
    own: { stdout: outputTo("stdout"), stderr: outputTo("stderr"), env },
    chosenCode,
  };
}

/** The variables that can be read freely. For any other, Deno would prompt or throw. */
function permittedEnv(Deno: NonNullable<DenoGlobal["Deno"]>): Env {
  const isGranted = (which?: { variable: string }): boolean =>
    Deno.permissions.querySync({ name: "env", ...which }).state === "granted";
  if (isGranted()) return process.env;
  return new Proxy<Env>(Deno.noColor ? { NO_COLOR: "1" } : {}, {
    get: (known, variable: string) =>
      isGranted({ variable }) ? process.env[variable] : known[variable],
  });
}
