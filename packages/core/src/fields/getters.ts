// What a getter in the defaults declares.
import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import { DefinitionError } from "../issues/errors";
import { refuse } from "../issues/report";
import type { Draft, Field, Getter, GetterCall } from "../model";
import { programOf } from "../program";
import type { Options } from "../types/options";
import { getterRunner, readsSecret, withParentOperands } from "../values/getters";
import { overridden, PLAIN } from "../values/plain";
import { type Declaration, isConstructor } from "./declaration";

type Values = Record<string, unknown>;

/**
 * A copy of the group, with a declaration in place of each getter.
 * @param declareApart Declares some values as this group, without adding them to the schema.
 */
export function readGetters(
  options: Options,
  group: Values,
  declareApart: (values: Values) => Field,
): Values {
  const getters = new Map<string, Getter>();
  for (const key in group) {
    const getter = Object.getOwnPropertyDescriptor(group, key)?.get;
    // A getter that never mentions `this` cannot follow another field, so it is a plain value.
    if (getter && /this/.test(`${getter}`)) getters.set(key, getter);
  }
  if (!getters.size) return { ...group };

  const template = Object.fromEntries(
    Object.keys(group).map((key) => [key, getters.has(key) ? undefined : group[key]]),
  );
  const siblings = declareApart(template);
  const calls = (programOf(options)?.getterCalls ?? []) as GetterCall[];
  const values = withParentOperands(options, siblings.path, siblings.default as Values);
  const runGetter = getterRunner(siblings, values, getters, calls);
  const isSecret = (one: Field): boolean =>
    one.secret ||
    (!!siblings.members?.includes(one) &&
      getters.has(one.key) &&
      readsSecret(runGetter(one.key), siblings, isSecret));

  for (const key of getters.keys()) {
    const call = runGetter(key);
    const { value: base, thrown } = call;
    if (!calls.includes(call)) calls.push(call);
    // Anything else that it throws shows that it needs a value that has no default. It is then text.
    if (thrown instanceof DefinitionError) throw thrown;
    const isEmpty = !("thrown" in call) && (base == null || (Array.isArray(base) && !base.length));
    const model = isEmpty ? siblingHandedOn(siblings, group, key) : undefined;
    const declaration: Declaration = {
      base,
      [BRAND](member) {
        member.getter = call;
        member.secret = readsSecret(call, siblings, isSecret);
        if (model) readLike(member, model);
      },
    };
    // One that declares something does so from the defaults as they were written.
    template[key] =
      isPlainObject(base) || isConstructor([base].flat()[0]) ? group[key] : declaration;
  }
  return template;
}

/** The field whose own declaration a getter returns, as `get idle() { return this.wait }` does. */
function siblingHandedOn(siblings: Field, group: Values, key: string): Field | undefined {
  const find = ({ members = [] }: Field, values: Values, result: unknown): Field[] =>
    members.flatMap((member) => {
      const declared = Object.getOwnPropertyDescriptor(values, member.key)?.value;
      if (member.members) return find(member, declared ?? {}, result);
      return declared === result && member.type && member.kind !== "record" ? member : [];
    });
  try {
    const result = group[key];
    return result ? find(siblings, group, result)[0] : undefined;
  } catch {
    return undefined;
  }
}

const LIMITS = ["choices", "min", "max", "integer"];

/** Gives a field the type of a sibling. The limits are the sibling's alone, so a value outside them only warns. */
function readLike(field: Draft<Field>, model: Field): void {
  const settings = Object(model.settings);
  const limits = LIMITS.filter((limit) => settings[limit] !== undefined);
  const unlimited = { ...model, settings: { ...settings } };
  for (const limit of limits) delete unlimited.settings[limit];

  field.type = model.type;
  field.list = model.list;
  field.item = model.item;
  field.stages = {
    ...PLAIN,
    read(cell, text, input) {
      const value = model.stages.read({ ...cell, field: unlimited }, text, input);
      try {
        if (limits.length) model.stages.read({ ...cell, field: model }, text, input);
      } catch (thrown) {
        refuse(overridden(cell), { ...input }, thrown);
      }
      return value;
    },
  };
}
