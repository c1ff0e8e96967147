import { DefinitionError } from "@arglet/core";
import type { Node, Success } from "../routing/model";
import type { Context, Handler, Io, Output } from "../types";
import type { Host } from "./host";
import { isHangUp } from "./process-io";

/** Carries out a command, prints what it throws, and gives the exit code. */
export async function runHandler(node: Node, result: Success, host: Host): Promise<number> {
  try {
    const handler = node.settings.load ? await loadHandler(node) : node.settings.run;
    await handler?.(result.config as object, contextOf(result, host.io));
    return 0;
  } catch (error) {
    const { printThrown } = await import("../printing/failure/thrown");
    if (isHangUp(error)) return 0;
    printThrown(node, result.config, error, host.own);
    return host.chosenCode?.() || 1;
  }
}

async function loadHandler({ settings, path }: Node): Promise<Handler<unknown>> {
  const loaded = await settings.load?.();
  const handler = loaded && "default" in loaded ? loaded.default : loaded;
  if (typeof handler === "function") return handler;
  throw new DefinitionError(
    path.join(" "),
    "load must give a function, or a module whose default is one",
  );
}

/** A stream is fetched only when the handler asks for it. */
function contextOf({ origins, leftover }: Success, io: Required<Io>): Context {
  let stdout: Output | undefined;
  let stderr: Output | undefined;
  return {
    get stdout() {
      return stdout ?? io.stdout;
    },
    set stdout(stream) {
      stdout = stream;
    },
    get stderr() {
      return stderr ?? io.stderr;
    },
    set stderr(stream) {
      stderr = stream;
    },
    env: io.env,
    origins,
    leftover,
  };
}
