import { DefinitionError } from "@arglet/core";
import type { Node, Success } from "../routing/model";
import type { Context, Handler, Io } from "../types";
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

/** Streams, origins and leftovers take time, so each is fetched only when the handler asks for it. */
function contextOf(result: Success, io: Required<Io>): Context {
  const context = { env: io.env };
  const lend = <From>(from: From, key: keyof From & keyof Context): void => {
    let replaced: unknown;
    Object.defineProperty(context, key, {
      get: () => replaced ?? from[key],
      set: (value) => {
        replaced = value;
      },
      enumerable: true,
      configurable: true,
    });
  };
  lend(io, "stdout");
  lend(io, "stderr");
  lend(result, "origins");
  lend(result, "leftover");
  return context as Context;
}
