import { rejection } from "../checks/validate";
import type { Problem } from "../issues/issue";
import type { Slot } from "../model";
import { isSwitch, take } from "../tokens/take";
import { BOOLEAN, type Setting, takesValue } from "./setting";

export const parse: Setting<(text: string) => unknown> = {
  shape: {
    expects: "a function",
    accepts: (value) => typeof value === "function",
  },
  suits: (slot) => !slot.children && slot.kind !== "count" && slot.kind !== "rest",
  apply(slot, read) {
    if (!isSwitch(slot)) slot.type = "custom";
    slot.read = (text, run) => {
      let reason: unknown;
      try {
        const value = read(text);
        if (!Number.isNaN(value instanceof Date ? +value : value)) return value;
      } catch (thrown) {
        reason = thrown;
      }
      throw { ...rejection(run, reason), hint: "got {text}", text } satisfies Problem;
    };
  },
};

export const separator: Setting<string | false> = {
  shape: {
    expects: "text or false",
    accepts: (value) => value === false || typeof value === "string",
  },
  suits: (slot) => takesValue(slot) && (slot.list || slot.kind === "record"),
  apply(slot, value) {
    slot.separator = value || "";
  },
};

export const allowDash: Setting<boolean> = {
  shape: BOOLEAN,
  suits: (slot) => takesValue(slot) && slot.settings.bare === undefined,
  apply(slot, allowed) {
    // `arity` takes its own words, and heeds this setting as it does.
    if (!allowed || slot.settings.arity !== undefined) return;
    slot.take = (step, lexer, run) => {
      if (!step.negated && !isSwitch(step.slot as Slot)) step.text ??= lexer.value(true);
      take(step, lexer, run);
    };
  },
};
