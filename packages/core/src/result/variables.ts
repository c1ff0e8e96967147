import type { Schema } from "../model";
import { settingsOf } from "../settings/setting";
import { variableNames } from "../values/layers";

/** A variable that a parse reads. */
export interface Variable {
  readonly name: string;
  /** The path of its field. For a member of an item, that of the list or the record. */
  readonly path: string;
  readonly isInItem: boolean;
  readonly isSecret: boolean;
  readonly isRequired: boolean;
}

export function collectVariables({ fields }: Schema, outerPath?: string): Variable[] {
  return fields.flatMap((field) => {
    const { secret, required } = settingsOf(field);
    const facts = {
      path: outerPath ?? field.path,
      isInItem: outerPath !== undefined,
      isSecret: field.item ? !!secret : field.secret,
      isRequired: !!required,
    };
    const own = variableNames(field).map((name) => ({ name, ...facts }));
    return field.item ? [...own, ...collectVariables(field.item, facts.path)] : own;
  });
}
