import type { Schema, Slot } from "../model";
import { isSwitch } from "../tokens/take";

/** All there is to know about one setting. */
export interface Setting<Value> {
  shape: Shape;
  /** Whether it makes sense for this field. */
  suits(slot: Slot): boolean;
  /** Wraps the slot's hooks. */
  apply?(slot: Slot, value: Value, schema: Schema): void;
}

/** What a setting's value must be. */
export interface Shape {
  /** In words, for the error when it is not. */
  expects: string;
  accepts(value: unknown): boolean;
}

export const BOOLEAN: Shape = { expects: "true or false", accepts: (value) => value === !!value };
export const TEXT: Shape = { expects: "text", accepts: (value) => typeof value === "string" };
export const ANYTHING: Shape = { expects: "a value", accepts: () => true };

export const always = (): boolean => true;
export const isField = (slot: Slot): boolean => !!slot.read;
export const isOption = (slot: Slot): boolean => isField(slot) && slot.kind === "option";
export const hasFlag = (slot: Slot): boolean => isField(slot) && !slot.label;
export const takesValue = (slot: Slot): boolean =>
  hasFlag(slot) && slot.kind !== "count" && !isSwitch(slot);
