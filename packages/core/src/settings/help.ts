import type { Slot } from "../model";
import { always, BOOLEAN, isField, type Setting, TEXT, takesValue } from "./setting";

/** Wording for a field or a group. */
export const sectionText: Setting<string> = { shape: TEXT, suits: always };

/** Wording for a field. */
export const text: Setting<string> = { shape: TEXT, suits: isField };

export const hidden: Setting<boolean> = {
  shape: BOOLEAN,
  suits: always,
  apply(slot, wanted) {
    if (wanted) hide(slot);
  },
};

export const complete: Setting<unknown> = {
  shape: {
    expects: '"file", "directory" or a function',
    accepts: (value) => value === "file" || value === "directory" || typeof value === "function",
  },
  suits: (slot) => takesValue(slot) || !!slot.label,
};

function hide(slot: Slot): void {
  slot.hidden = true;
  slot.children?.forEach(hide);
}
