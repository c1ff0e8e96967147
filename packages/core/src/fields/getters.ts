// What a getter in the defaults declares.
import { BRAND } from "../brand";
import { DefinitionError } from "../issues/errors";
import { refuse } from "../issues/report";
import type { Draft, Field, Getter, GetterCall, Schema } from "../model";
import { programOf } from "../program";
import { getterRunner, memberAt } from "../values/getter-calls";
import { parentOperands, readsSecretOperand } from "../values/getters";
import { overridden, PLAIN } from "../values/plain";
import { type Declaration, declaresType, isDeclaration } from "./declaration";
import { allFields, followDeclaration, followValue, type Redeclare } from "./follow";
import { type Declared, restoreHandedOn } from "./handed-on";

type Values = Record<string, unknown>;

/**
 * A copy of the group, with a declaration in place of each getter.
 * @param declareApart Declares a default as this group, or as its member, without adding it to the schema.
 */
export function readGetters(
  schema: Draft<Schema>,
  group: Values,
  declareApart: (given: unknown, key?: string) => Field,
): Values {
  const getters = findGetters(group);
  if (!getters.size) return { ...group };

  schema.getterCalls ??= (programOf(schema.options)?.getterCalls ?? []) as GetterCall[];
  const template = Object.fromEntries(
    Object.keys(group).map((key) => [key, getters.has(key) ? undefined : group[key]]),
  );
  const siblings = declareApart(template);
  const values = {
    ...parentOperands(schema.options, siblings.path),
    ...(siblings.default as Values),
  };
  const runGetter = getterRunner(
    { group: siblings, keys: Object.keys(values), read },
    getters,
    schema.getterCalls,
  );

  // The group as it was written, in which a getter gives what it declares without being called again.
  const written = { ...template };
  for (const key of getters.keys()) {
    Object.defineProperty(written, key, { get: () => declaredBy(key).given });
  }
  const declarations = new Map<string, Declared>();
  const fields = new Map<string, Field>();

  function declaredBy(key: string): Declared {
    if (!declarations.has(key)) {
      const call = runGetter(key);
      // Stands in while the getter is called as written, in case another one reads it then.
      declarations.set(key, { given: call.value, handedOn: [] });
      const needsType = !("thrown" in call) && (declaresType(call.value) || isEmpty(call.value));
      if (needsType) declarations.set(key, restoreHandedOn(call, written));
    }
    return declarations.get(key) as Declared;
  }

  function fieldFor(key: string): Field {
    if (!fields.has(key)) fields.set(key, declareApart(declaredBy(key).given, key));
    return fields.get(key) as Field;
  }

  function read(key: string): unknown {
    if (!getters.has(key)) return values[key];
    const call = runGetter(key);
    if ("thrown" in call) throw call.thrown;
    return declaresType(call.value) ? fieldFor(key).default : call.value;
  }

  const readsSecret = (call: GetterCall): boolean =>
    readsSecretOperand(schema.options, siblings, call) ||
    call.reads.some(({ keys }) => {
      const member = memberAt(siblings, keys);
      return !!member && isSecret(member);
    });
  const isSecret = (one: Field): boolean =>
    one.secret ||
    (!!siblings.members?.includes(one) &&
      getters.has(one.key) &&
      (readsSecret(runGetter(one.key)) ||
        (declaresType(runGetter(one.key).value) &&
          allFields(fieldFor(one.key)).some(({ secret }) => secret))));

  for (const key of getters.keys()) {
    const call = runGetter(key);
    // Anything else that it throws shows that it needs a value that has no default. It is then text.
    if (call.thrown instanceof DefinitionError) throw call.thrown;
    const declared = declaredBy(key);
    const derivation: Derivation = {
      call,
      redeclare: (given) => declareApart(given, key),
      isSecret: () => readsSecret(call),
    };
    const isHandedOn = declared.handedOn.includes(call.path);
    if (!declaresType(call.value)) {
      template[key] = derivedValue(derivation, isHandedOn ? fieldFor(key) : undefined);
    } else if (isHandedOn || !call.reads.length) template[key] = declared.given;
    else template[key] = derivedDeclaration(derivation, declared);
  }
  return template;
}

function findGetters(group: Values): Map<string, Getter> {
  const getters = new Map<string, Getter>();
  for (const key in group) {
    const getter = Object.getOwnPropertyDescriptor(group, key)?.get;
    // A getter that never mentions `this` cannot follow another field, so it is a plain value.
    if (getter && /this/.test(`${getter}`)) getters.set(key, getter);
  }
  return getters;
}

function isEmpty(value: unknown): boolean {
  return value == null || (Array.isArray(value) && !value.length);
}

/** What makes a field follow its getter. */
interface Derivation {
  /** The call for the defaults. */
  readonly call: GetterCall;
  readonly redeclare: Redeclare;
  /** Whether that call read a secret. */
  isSecret(): boolean;
}

/**
 * Declares a getter that gives a plain value.
 * @param sibling The field with no value that it returns, as `get idle() { return this.wait }` does.
 */
function derivedValue(derivation: Derivation, sibling: Field | undefined): Declaration {
  const { call, redeclare } = derivation;
  return {
    base: call.value,
    [BRAND](member) {
      member.getter = call;
      member.follow = followValue(member, redeclare);
      member.secret = derivation.isSecret();
      if (sibling?.type && sibling.kind !== "record") readLike(member, sibling);
    },
  };
}

/** Declares a getter that makes a builder, a constructor or a group from its siblings' values. */
function derivedDeclaration(derivation: Derivation, { given, handedOn }: Declared): Declaration {
  const { call, redeclare } = derivation;
  const builder = isDeclaration(given) ? given : undefined;
  const markDerived = (field: Draft<Field>): void => {
    if (handedOn.includes(field.path)) return;
    if (field.members) field.members.forEach(markDerived);
    else {
      field.getter ??= call;
      field.secret ||= derivation.isSecret();
    }
  };
  return {
    base: builder ? builder.base : given,
    [BRAND](member, schema, trail) {
      builder?.[BRAND](member, schema, trail);
      member.getter = call;
      member.follow = followDeclaration(member, redeclare, handedOn);
      markDerived(member);
    },
  };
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
