// The two hosts of a handler: the process, and what a caller gives in its place.
import type { RunIo } from "../types";
import type { Host } from "./host";
import type { Endings, HandlerHost } from "./life";
import { flush, hangUpListeners } from "./process-io";

export function watchedProcess(host: Host): HandlerHost {
  return {
    ...host,
    watch: watchProcess,
    setCode(code) {
      process.exitCode = code;
    },
    async quit(code) {
      await flush();
      return process.exit(code);
    },
  };
}

export function givenHost(given: RunIo): HandlerHost {
  const io = { env: {}, ...given, stdin: given.stdin ?? (async function* () {})() };
  return {
    io,
    own: io,
    watch({ interrupt }) {
      const onAbort = (): void => interrupt(130);
      if (io.signal?.aborted) onAbort();
      io.signal?.addEventListener("abort", onAbort);
      return () => io.signal?.removeEventListener("abort", onAbort);
    },
  };
}

function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
}

function watchProcess({ interrupt, hangUp, stall, exit }: Endings): () => Promise<void> {
  let isInterrupted = false;
  const onSignal = (code: number) => (): void => {
    if (isInterrupted) {
      process.off("exit", exit);
      process.exit(code);
    }
    isInterrupted = true;
    // With no listener, the system ends even a program that is blocked, unless it is a container's
    // first. This waits for the other listeners, as some end the process on finding themselves alone.
    queueMicrotask(() => {
      for (const [name, listener] of signals)
        if (process.listenerCount(name) === 1 && process.pid > 1) process.off(name, listener);
    });
    interrupt(code);
  };
  const signals = Object.entries({ SIGINT: onSignal(130), SIGTERM: onSignal(143) });
  const listeners = [...signals, ...Object.entries({ beforeExit: stall, exit })];
  for (const [name, listener] of listeners) process.on(name, listener);
  hangUpListeners.add(hangUp);

  return async () => {
    // A signal that came during synchronous work is heard only after a whole turn of the event loop.
    await nextTurn();
    await nextTurn();
    for (const [name, listener] of listeners) process.off(name, listener);
    hangUpListeners.delete(hangUp);
  };
}
