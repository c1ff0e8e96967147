import type { Draft, Field, Secrets } from "../model";
import { concealOperands, takeSecret } from "../secrecy/arguments";
import { SEARCH } from "../secrecy/search";
import { BOOLEAN, type Checks, type IsLeaf, isLeaf, type Traits, type When } from "./setting";

export interface SecretSettings<F extends Traits = Traits> {
  /** Mask the value in errors, debug output, help and printed configs. */
  secret?: When<IsLeaf<F>, boolean, "a group has no value to mask: mark its fields">;
}

const SECRETS: Secrets = { take: takeSecret, conceal: concealOperands, search: SEARCH };

export const SECRET: Checks<SecretSettings> = {
  secret: {
    shape: BOOLEAN,
    suits: isLeaf,
    declare(field, wanted, schema) {
      if (!wanted) return;
      makeSecret(field);
      schema.secrets = SECRETS;
    },
  },
};

function makeSecret(field: Draft<Field>): void {
  field.secret = true;
  field.item?.fields.forEach(makeSecret);
}
