// The two hosts of a handler: the process, and what a caller gives in its place.
import type { RunIo } from "../types";
import type { Host } from "./host";
import type { Endings, HandlerHost } from "./life";
import { flush, hangUpListeners } from "./process-io";
import { hearPendingSignals, watchSignals } from "./signals";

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
  const io = { ...given, env: given.env ?? {}, stdin: given.stdin ?? (async function* () {})() };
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

function watchProcess({ interrupt, hangUp, stall, exit }: Endings): () => Promise<void> {
  const unwatchSignals = watchSignals(interrupt, (code) => process.off("exit", exit).exit(code));
  process.on("beforeExit", stall).on("exit", exit);
  hangUpListeners.add(hangUp);

  return async () => {
    await hearPendingSignals();
    unwatchSignals();
    process.off("beforeExit", stall).off("exit", exit);
    hangUpListeners.delete(hangUp);
  };
}
