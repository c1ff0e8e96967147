// Writes a plan with the builders, as an author would have.
import { list, option, record } from "@arglet/core";
import { fieldDefault, formatValue } from "./defaults";
import { jsonField } from "./json-field";
import { withMemberFlags } from "./json-members";
import { readLeniently } from "./lenient";
import { CATCHES } from "./libraries/marks";
import { isOptionalGroup, type Limits, type Plan, planJsonMember, type ScalarType } from "./plan";
import { switchSettings, withSwitchWords } from "./switches";

type Build = (base: unknown, settings: object) => unknown;

// The plans are known only at run time, so the builders' types have nothing to infer from.
const BUILDERS = { option, list, record } as unknown as Record<"option" | "list" | "record", Build>;

const CONSTRUCTORS: Record<ScalarType, unknown> = {
  string: String,
  number: Number,
  boolean: Boolean,
  bigint: BigInt,
  date: Date,
};

/** What holds for everything inside an object. */
interface Within {
  /** The object may be left out, so nothing in it is required or has a value until it is given. */
  optional?: boolean;
  secret?: boolean;
  /** A fallback replaces the whole if the schema refuses any part of it. */
  isCaught?: boolean;
}

export function declareMembers(members: Map<string, Plan>, within: Within = {}): object {
  return Object.fromEntries([...members].map(([key, plan]) => [key, declareMember(plan, within)]));
}

function declareMember(plan: Plan, within: Within): unknown {
  const { required, nullable, annotations } = plan;
  const describe = annotations.description ?? annotations.title;
  if (plan.kind === "group") {
    const optional = within.optional || isOptionalGroup(plan);
    return declareField(plan, { describe }, { ...within, optional });
  }
  const value = fieldDefault(plan);
  const deprecated = annotations.deprecated || undefined;
  const settings = { describe, deprecated, ...switchSettings(plan) };
  if (within.optional) {
    const isShown = value !== undefined && !(within.secret || plan.secret);
    const defaultText = isShown ? formatValue(value) : undefined;
    return declareField(plan, { ...settings, default: undefined, defaultText }, within);
  }
  const isNeeded = required && !nullable && plan.default === undefined;
  return declareField(
    plan,
    { ...settings, default: value, required: isNeeded || undefined },
    within,
  );
}

function declareField(plan: Plan, given: object, within: Within, values?: unknown[]): unknown {
  const secret = within.secret || plan.secret;
  const isCaught = !!(within.isCaught || plan.annotations[CATCHES]);
  if (plan.kind === "group")
    return BUILDERS.option(declareMembers(plan.members, { ...within, secret, isCaught }), given);

  const settings = secret ? { ...given, secret } : given;
  const field = readLeniently(plan, declareLeaf(plan, settings, isCaught, values), isCaught);
  if (plan.kind !== "json") return "bare" in given ? withSwitchWords(plan, field) : field;
  return withMemberFlags(plan, field, (description, location) =>
    declareMember(planJsonMember(description, location), { secret }),
  );
}

/** @param values The items of the default of the list or the record that it is the item of. */
function declareLeaf(
  plan: Exclude<Plan, { kind: "group" }>,
  given: object,
  isCaught: boolean,
  values?: unknown[],
): unknown {
  if (plan.kind === "json") return jsonField(plan, given);
  const value = "default" in given ? given.default : undefined;
  if (plan.kind === "scalar") {
    // A schema may exempt its default from its limits, which a builder does not. It checks them anyway.
    const fits = (values ?? [value]).every((one) => isWithin(plan.limits, one));
    return BUILDERS.option(CONSTRUCTORS[plan.type], { ...(fits && plan.limits), ...given });
  }
  const item = declareField(plan.item, {}, { isCaught }, Object.values(value ?? {}));
  return BUILDERS[plan.kind](item, given);
}

function isWithin({ choices, integer, min, max }: Limits, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  if (choices) return choices.includes(value);
  const number = value as number;
  return !((integer && number % 1) || number < (min ?? number) || number > (max ?? number));
}
