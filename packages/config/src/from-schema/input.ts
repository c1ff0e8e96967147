// Makes the schema's input from what the fields have read. What nobody gave is left out, so that the
// schema fills in its defaults itself: only it knows which are functions, and which skip a transform.
import type { Cell } from "@arglet/core/internal";
import { fieldDefault, isDefault, lacksMember, toObject, withDefaults } from "./defaults";
import type { EditedField } from "./json-members";
import { writtenText } from "./lenient";
import {
  CHANGES,
  FILLS_ITSELF_IN,
  HIDDEN_DEFAULT,
  OUTPUT_DEFAULT,
  PREPROCESSES,
} from "./libraries/marks";
import { isOptionalGroup, type Plan } from "./plan";
import { chooseInput } from "./preprocess";
import { retype } from "./retype";

type Values = Record<string, unknown>;

/** One group, field or item, in one parse. */
interface Part {
  plan: Plan;
  value: unknown;
  /** For a plain item, that of its list or record. A field that nothing has touched may have none. */
  cell: Cell | undefined;
  keys: string[];
  /** Something around it is transformed, so it may have no place in the output. */
  isInTransform: boolean;
}

/** Gives what stands for a part, once all that is inside it has been collected. */
type Visit = (part: Part, input: unknown) => unknown;

/** A default that is an output already, and that stands in the input only because a value must. */
export interface KeptDefault {
  keys: string[];
  value: unknown;
}

interface Collected {
  input: unknown;
  keptDefaults: KeptDefault[];
  edited: EditedField[];
}

export function collectInput(plan: Plan, values: Values, cell: Cell): Collected {
  const keptDefaults: KeptDefault[] = [];
  const edited: EditedField[] = [];
  const input = collect(rootPart(plan, values, cell), (part, given) => {
    const { plan, cell, keys } = part;
    if (holdsOutput(part) && !part.isInTransform)
      keptDefaults.push({ keys, value: structuredClone(fieldDefault(plan)) });
    if (plan.kind === "json" && cell?.items) edited.push({ union: plan, cell, keys });
    const trial = plan.annotations[PREPROCESSES];
    if (trial && given !== null) return chooseInput(trial, given, writtenText(cell, given));
    return plan.kind === "json" ? retype(plan, given) : given;
  });
  return { input, keptDefaults, edited };
}

/** What a file must hold to give the same result. */
export function toFileInput(plan: Plan, values: Values, cell: Cell): Values {
  const given = collect(rootPart(plan, values, cell), (part, input) => {
    if (holdsOutput(part)) return undefined;
    // These would lose their written text in a file, and the member may have needed that.
    const trial = /number|string/.test(typeof input) && part.plan.annotations[PREPROCESSES];
    return trial ? chooseInput(trial, input, writtenText(part.cell, input)) : input;
  });
  return withDefaults(plan, given) as Values;
}

function rootPart(plan: Plan, value: Values, cell: Cell): Part {
  return { plan, value, cell, keys: [], isInTransform: false };
}

function holdsOutput(part: Part): boolean {
  const { kind, inheritsDefault, changesDefault } = part.plan;
  return kind !== "group" && inheritsDefault && changesDefault && !isGiven(part);
}

function collect(part: Part, visit: Visit): unknown {
  const { plan, value } = part;
  if (value === undefined) return undefined;
  if (value === null || plan.kind === "scalar" || plan.kind === "json") return visit(part, value);
  if (plan.kind === "group") {
    const members = memberParts(part).map(
      ([key, one]) => [key, collectMember(one, visit)] as const,
    );
    return visit(part, toObject(members));
  }
  const items = Object.entries(value).map(([key, item]) => {
    const cell = part.cell?.items?.[key] ?? (plan.item.kind === "scalar" ? part.cell : undefined);
    return [key, collect(innerPart(part, key, plan.item, item, cell), visit)] as const;
  });
  return visit(part, plan.kind === "list" ? items.map(([, item]) => item) : toObject(items));
}

function collectMember(part: Part, visit: Visit): unknown {
  const { plan, value, cell } = part;
  if (isGiven(part)) return collect(part, visit);
  // A field with no default reads `null` as no value, which the schema would replace with one of its own.
  const isReplaced = plan.annotations[HIDDEN_DEFAULT] || plan.annotations[FILLS_ITSELF_IN];
  if (cell?.input && plan.nullable && isReplaced) return null;
  if (isOptionalGroup(plan) || isFilledIn(plan)) return undefined;
  // Inside an optional object the fields have no defaults, since they count only once it is there.
  const fallback = plan.kind === "group" ? (value ?? {}) : structuredClone(fieldDefault(plan));
  return collect({ ...part, value: fallback }, visit);
}

/** Whether the schema gives the member's default when it is absent. */
function isFilledIn(plan: Plan): boolean {
  if (plan.required || plan.inheritsDefault || plan.describesDefault) return false;
  // The help has promised the defaults of the members, and `null` for a nullable one. But zod gives
  // `.default({})` as it is, and refuses `.prefault({})` if that lacks a required member.
  const isOutput = !!plan.annotations[OUTPUT_DEFAULT];
  const isPromised = (member: Plan): boolean =>
    member.required || (isOutput && member.default !== undefined);
  return !lacksMember(plan, plan.default, isPromised);
}

/** A value that is not the default may also come from a default item, or from a command that declares the key again. */
function isGiven(part: Part): boolean {
  const { plan, value, cell } = part;
  if (value === undefined) return false;
  if (plan.kind === "group" && value)
    return memberParts(part).some(([, member]) => isGiven(member));
  return !!cell?.input || !isDefault(plan, value);
}

function memberParts(part: Part): [string, Part][] {
  const { plan, value, cell } = part;
  const cells = new Map(cell?.field.members?.map(({ key, index }) => [key, cell.run.cells[index]]));
  return [...(plan as Plan & { kind: "group" }).members].map(([key, member]) => {
    const own = Object.hasOwn(value as Values, key) ? (value as Values)[key] : undefined;
    return [key, innerPart(part, key, member, own, cells.get(key))];
  });
}

function innerPart(
  outer: Part,
  key: string,
  plan: Plan,
  value: unknown,
  cell: Cell | undefined,
): Part {
  const isInTransform = outer.isInTransform || CHANGES in outer.plan.annotations;
  return { plan, value, cell, keys: [...outer.keys, key], isInTransform };
}
