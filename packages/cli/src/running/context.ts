import { DefinitionError } from "@arglet/core";
import { isPlainObject } from "@arglet/path";
import type { Node, Success } from "../routing/model";
import type { RunContext } from "../types";
import type { Host } from "./host";
import type { Life } from "./life";

/** Streams, origins and leftovers take time, so each is fetched only when the handler asks for it. */
export function createContext(node: Node, result: Success, io: Host["io"], life: Life): RunContext {
  const context = {
    env: io.env,
    command: node.path.slice(1),
    defer(work: () => unknown) {
      // `defer(db.close())` would otherwise come to light only at the end.
      if (typeof work !== "function") throw new TypeError("defer takes a function");
      life.defer(work);
    },
  };
  const defineLazy = <From>(
    from: From,
    key: keyof From & keyof RunContext,
    enumerable = true,
  ): void => {
    let replaced: unknown;
    Object.defineProperty(context, key, {
      get: () => replaced ?? from[key],
      set: (value) => {
        replaced = value;
      },
      enumerable,
      configurable: true,
    });
  };
  defineLazy(io, "stdout");
  defineLazy(io, "stderr");
  defineLazy(result, "origins");
  defineLazy(result, "leftover");
  // Reading these changes how the process behaves, which a spread should not.
  defineLazy(io, "stdin", false);
  defineLazy(life, "signal", false);
  return context as unknown as RunContext;
}

/** Adds what the `setup` of `node` returned. */
export function addToContext(context: RunContext, shared: unknown, node: Node): void {
  if (shared === undefined) return;
  const refuse = (problem: string): never => {
    throw new DefinitionError(node.path.join(" "), `setup ${problem}`);
  };
  // An instance would lose its methods.
  if (!isPlainObject(shared)) refuse("must return a plain object, such as { db }, or nothing");
  for (const name of Object.keys(shared as object))
    if (name in context) refuse(`returns "${name}", which the context has already`);
  Object.defineProperties(context, Object.getOwnPropertyDescriptors(shared));
}
