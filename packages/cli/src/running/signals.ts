// SIGINT and SIGTERM: how they are heard, and how the process ends after one.

const CODES = { SIGINT: 130, SIGTERM: 143 } as const;
type Signal = keyof typeof CODES;

/** For so many milliseconds, a signal that comes again is taken for a launcher's copy of the first. */
const ECHO_TIME = 500;

/** Arglet's listeners, as against the program's. */
const ownListeners = new WeakSet<object>();
/** The last signal that interrupted a command. */
let heard: Signal | undefined;

/**
 * Tells of the first signal by `interrupt`, and of a second by `force`, if the system does not end
 * the process for it. Gives the function that stops listening.
 *
 * @param launcher The user agent of the package manager that started the program, if it is known.
 */
export function watchSignals(
  interrupt: (code: number) => void,
  force: (code: number) => void,
  launcher?: string,
): () => void {
  let isInterrupted = false;
  let isOver = false;
  /** The signals that may still come as a copy of the first, even after the command has ended. */
  let echoes: Signal[] = [];

  const release = (): void => {
    for (const [name, listener] of listeners) {
      // With no listener, the system ends even a program that is blocked, unless it is a container's first.
      const isLeftToSystem = process.listenerCount(name) === 1 && process.pid > 1;
      if (!echoes.includes(name) && (isOver || isLeftToSystem)) process.off(name, listener);
    }
  };
  const hear = (name: Signal): void => {
    if (isInterrupted) {
      if (!echoes.includes(name)) force(CODES[name]);
      return;
    }
    isInterrupted = true;
    heard = name;
    echoes = echoesOf(name, launcher);
    process.off("exit", dieBySignal).on("exit", dieBySignal);
    // This waits for the other listeners, as some end the process on finding themselves alone.
    queueMicrotask(release);
    // An older Deno's timer has no `unref`.
    setTimeout(async () => {
      await hearPendingSignals();
      echoes = [];
      release();
    }, ECHO_TIME).unref?.();
    interrupt(CODES[name]);
  };

  const listeners = (Object.keys(CODES) as Signal[]).map((name) => {
    const listener = (): void => hear(name);
    ownListeners.add(listener);
    process.on(name, listener);
    return [name, listener] as const;
  });
  return () => {
    isOver = true;
    release();
  };
}

/** `pnpm exec` passes Ctrl-C on as SIGTERM. Deno may have no permission to see who started it. */
function echoesOf(name: Signal, launcher: string | undefined): Signal[] {
  const mayBePnpm = launcher ? launcher.startsWith("pnpm/") : !!process.versions.deno;
  return name === "SIGINT" && mayBePnpm ? ["SIGINT", "SIGTERM"] : [name];
}

/** A signal that came during synchronous work is heard only after a whole turn of the event loop. */
export async function hearPendingSignals(): Promise<void> {
  for (let turn = 0; turn < 2; turn++)
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
}

/**
 * To a shell, a program that exits with 130 has dealt with Ctrl-C, so a script goes on. To systemd,
 * one that exits with 143 has failed. Both want to see it die by the signal.
 */
function dieBySignal(code: number): void {
  if (!heard || !canRaise() || !isUnclaimed(heard)) return;
  // No listener of `exit` can make itself the last, so this one calls those that come after it.
  const hooks = process.rawListeners("exit");
  for (const hook of hooks.slice(hooks.indexOf(dieBySignal) + 1)) hook.call(process, code);
  if (isUnclaimed(heard)) raise(heard);
  // Returning would run those hooks again.
  process.exit();
}

/** Whether the program has neither chosen another exit code nor listens for the signal itself. */
function isUnclaimed(name: Signal): boolean {
  const isOwn = (listener: object): boolean => ownListeners.has(listener);
  return Number(process.exitCode) === CODES[name] && process.listeners(name).every(isOwn);
}

/** Windows has no such death, and pid 1 is immune. An older Deno would ask for a permission. */
function canRaise(): boolean {
  const [major = Infinity, minor = 0] = process.versions.deno?.split(".").map(Number) ?? [];
  const isOldDeno = major === 2 ? minor < 9 : major < 2;
  return process.platform !== "win32" && process.pid > 1 && !isOldDeno;
}

function raise(name: Signal): void {
  // Node restores the terminal when it exits, but not when it is killed.
  // Any other stdin is best left alone: setting it up would leave a pipe non-blocking for the caller.
  const mayBeTerminal = process.getBuiltinModule?.("node:tty").isatty(0) ?? true;
  if (mayBeTerminal && process.stdin.isRaw) process.stdin.setRawMode(false);
  for (const listener of process.listeners(name)) process.off(name, listener);
  process.kill(process.pid, name);
  // Deno acts on it in another thread, which must come before the exit.
  if (process.versions.deno) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5000);
}
