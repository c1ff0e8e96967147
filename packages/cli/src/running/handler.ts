import { DefinitionError } from "@arglet/core";
import type { Node, Success } from "../routing/model";
import type { Handler, RunContext } from "../types";
import { addToContext, createContext } from "./context";
import { type HandlerHost, Life, type Report } from "./life";
import { reportThrown } from "./outcome";
import { isHangUp } from "./process-io";

/** Carries out a command: each `setup` on the way, its handler, and what they defer. Gives the exit code. */
export function runHandler(node: Node, result: Success, host: HandlerHost): Promise<number> {
  const reporter =
    (reached: readonly Node[]): Report =>
    async (thrown, signal) => {
      if (isHangUp(thrown)) return 0;
      const code = await reportThrown(thrown, {
        node,
        result,
        context,
        io: host.own,
        signal,
        reached,
      });
      return code ?? (host.chosenCode?.() || 1);
    };
  const life = new Life(host, reporter([]));
  const context = createContext(node, result, host.io, life);
  const config = result.config as object;
  const reached: Node[] = [];

  return life.run(async () => {
    for (const next of node.lineage) {
      reached.push(next);
      if (next.settings.setup)
        addToContext(context, await next.settings.setup(config, context), next);
      if (life.interruption) return;
    }
    const handler = node.settings.load ? await loadHandler(node) : node.settings.run;
    if (!life.interruption) await handler?.(config, context);
  }, reporter(reached));
}

async function loadHandler({ settings, path }: Node): Promise<Handler<unknown, RunContext>> {
  const exported = defaultOf(await settings.load?.());
  // To `import`, the default of a module that was compiled to CommonJS is all of its exports.
  const handler = typeof exported === "function" ? exported : defaultOf(exported);
  if (typeof handler === "function") return handler as Handler<unknown, RunContext>;
  throw new DefinitionError(
    path.join(" "),
    "load must give a function, or a module whose default is one",
  );
}

function defaultOf(loaded: unknown): unknown {
  return "default" in Object(loaded) ? (loaded as { default: unknown }).default : loaded;
}
