// The two hosts of a handler: the process, and what a caller gives in its place.
import type { RunIo } from "../types";
import type { Host } from "./host";
import type { Endings, HandlerHost } from "./life";
import { flush, hangUpListeners } from "./process-io";
import { hearPendingSignals, watchSignals } from "./signals";

export function watchedProcess(host: Host): HandlerHost {
  return {
    ...host,
    watch: (endings) => watchProcess(endings, host.own.env.npm_config_user_agent),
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

function watchProcess(
  { interrupt, hangUp, stall, exit }: Endings,
  launcher: string | undefined,
): () => Promise<void> {
  const force = (code: number): void => process.off("exit", exit).exit(code);
  const unwatchSignals = watchSignals(interrupt, force, launcher);
  process.on("beforeExit", stall).on("exit", exit);
  hangUpListeners.add(hangUp);

  return async () => {
    await hearPendingSignals();
    unwatchSignals();
    process.off("beforeExit", stall).off("exit", exit);
    hangUpListeners.delete(hangUp);
  };
}
