import { isPlainObject } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Stages } from "../model";
import { declaration, type Extensible } from "./declaration";
import { hasNamedEntries, nameEntries } from "./record-first-entries";
import { PLAIN_ENTRIES } from "./record-plain";
import { SHAPED_ENTRIES } from "./record-shaped";
import { holding, isShape } from "./shape";
import type { Builder } from "./signature";

/**
 * A field whose keys the user chooses. The first argument says what each value is: a type, a group,
 * a list or `json()`.
 *
 * @example
 * arglet({ define: record(String, { short: "D" }), services: record({ image: String }) });
 * // -Da=1 --define.b=2 --services.web.image=nginx
 * // { define: { a: "1", b: "2" }, services: { web: { image: "nginx" } } }
 */
export const record: Builder<"record"> = (value, settings) =>
  // With `parse`, a plain object is the type of one value.
  isShape(value) && !settings?.parse
    ? declaration(
        {},
        settings,
        holding(value, (field, schema) => {
          setUpRecord(field, SHAPED_ENTRIES);
          if (hasNamedEntries(field)) schema.addFields = [...(schema.addFields ?? []), nameEntries];
        }),
        value,
      )
    : declaration(value, withoutItemDefault(value, settings), (field) => {
        if (field.list || !field.type) {
          throw new DefinitionError(
            field.path,
            "a record takes the type of one value, such as String",
          );
        }
        setUpRecord(field, PLAIN_ENTRIES);
      });

/** As in `record(1)`, the default in `record(duration("1s"))` only shows the type. */
function withoutItemDefault(value: unknown, settings: object | undefined): object | undefined {
  const inner = (value as Partial<Extensible> | undefined)?.settings?.default;
  return inner == null || isPlainObject(inner) ? settings : { default: {}, ...settings };
}

function setUpRecord(field: Draft<Field>, stages: Stages): void {
  field.kind = "record";
  field.members = undefined;
  field.default = {};
  field.stages = stages;
}
