import { rejection } from "../checks/validate";
import { DefinitionError } from "../issues/errors";
import type { Problem } from "../issues/issue";
import type { Slot } from "../model";
import { merge } from "../values/arguments";
import { identityOf, itemsOf, textOf } from "./items";
import { isOption, type Setting } from "./setting";

type Fold = (previous: unknown, next: unknown) => unknown;

export const repeat: Setting<"error" | "unique" | Fold> = {
  shape: {
    expects: '"error", "unique" or a function',
    accepts: (value) => value === "error" || value === "unique" || typeof value === "function",
  },
  suits: isOption,
  apply(slot, policy) {
    if (policy === "unique") {
      keepLastOfEach(slot);
      return;
    }
    slot.merge = (previous, step, run) => {
      if (!run.inputs[slot.index]) return merge(previous, step, run);
      if (policy === "error") {
        if (run.failed[slot.index]) return previous;
        throw { code: "repeated", message: "{name} may be given only once" } satisfies Problem;
      }
      let folded: unknown;
      try {
        folded = policy(previous, step.value);
      } catch (thrown) {
        throw rejection(run, thrown);
      }
      // Reading it back applies the limits. What `parse` made has no text to read.
      if (!slot.settings.parse)
        for (const item of itemsOf(slot, folded)) slot.read?.(textOf(item), run);
      return folded;
    };
  },
};

function keepLastOfEach(slot: Slot): void {
  if (!slot.list) throw new DefinitionError(slot.path, 'repeat: "unique" needs a list');
  slot.finish = (value) => {
    if (!Array.isArray(value)) return value;
    const last = new Map(value.map((item, at) => [identityOf(item), at]));
    return value.filter((item, at) => last.get(identityOf(item)) === at);
  };
}
