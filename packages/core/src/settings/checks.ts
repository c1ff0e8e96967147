import { addValidation, refuseAsync } from "../checks/validate";
import { report } from "../issues/report";
import type { Run, Slot } from "../model";
import type { Validator } from "../types/validator";
import { BOOLEAN, isField, type Setting } from "./setting";

export const required: Setting<boolean> = {
  shape: BOOLEAN,
  suits: isField,
  apply(slot, wanted) {
    if (!wanted) return;
    addCheck(slot, (value, run) => {
      const given = run.inputs[slot.index] && value !== undefined && value !== null;
      if (given || run.failed[slot.index] || run.incomplete) return;
      const hint = slot.env && "it can also be set by {detail}";
      report(
        run,
        { slot },
        { code: "required", message: "{name} is required", hint, detail: slot.env },
      );
    });
  },
};

export const deprecated: Setting<boolean | string> = {
  shape: {
    expects: "true, false or a message",
    accepts: (value) => typeof value === "string" || BOOLEAN.accepts(value),
  },
  suits: isField,
  apply(slot, advice) {
    if (!advice) return;
    const hint = advice === true ? {} : { hint: "{detail}", detail: advice };
    addCheck(slot, (_value, run) => {
      const input = run.inputs[slot.index];
      if (input)
        report(run, input, { code: "deprecated", message: "{name} is deprecated", ...hint }, true);
    });
  },
};

export const validate: Setting<Validator<never>> = {
  shape: {
    expects: "a function or a Standard Schema",
    accepts: (value) => typeof value === "function" || "~standard" in Object(value),
  },
  suits: (slot) => isField(slot) || !!slot.children,
  apply(slot, validator) {
    // These two say so beforehand. Any other is found out when it returns a promise.
    const { async, [Symbol.toStringTag]: tag } = Object(validator);
    if (async === true || tag === "AsyncFunction") refuseAsync(slot);
    addValidation(slot, validator);
  },
};

function addCheck(slot: Slot, check: (value: unknown, run: Run) => void): void {
  const { finish } = slot;
  slot.finish = (given, run) => {
    const value = finish ? finish(given, run) : given;
    check(value, run);
    return value;
  };
}
