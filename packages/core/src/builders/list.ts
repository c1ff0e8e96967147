import { isSet, itemOf } from "../cells";
import { isDeclaration } from "../fields/declaration";
import type { Cell, Stages } from "../model";
import { VALIDATE_ITEM } from "../settings/setting";
import { CONFIGURED, finish } from "../settings/stages";
import { finishValue } from "../values/plain";
import { declaration, type Extensible, withoutUndefined } from "./declaration";
import { holding, isShape } from "./shape";
import type { Builder } from "./signature";

/**
 * A list that starts empty. The first argument is any default, and says what each item is.
 *
 * @example
 * arglet({ users: list({ name: option(String, { required: true }), admin: false }) });
 * // --users '{"name":"root"}' --users.0.admin: { users: [{ name: "root", admin: true }] }
 */
export const list: Builder<"list"> = (item, settings) => {
  const inner = isDeclaration(item) ? (item as unknown as Extensible) : undefined;
  if (isShape(item) || inner?.setUp) {
    return declaration(
      [],
      settings,
      holding(item, (field) => {
        field.stages = LISTED;
      }),
      item,
    );
  }
  // A list reads plain items itself, so it takes over their settings.
  const { required: _, validate, ...ofItem } = inner?.settings ?? {};
  const own = { ...ofItem, [VALIDATE_ITEM]: validate, default: [], ...withoutUndefined(settings) };
  return declaration([inner ? inner.base : item], own, () => {}, item);
};

const LISTED: Stages = /* @__PURE__ */ Object.assign({}, CONFIGURED, {
  finish: (cell, given) => finish(cell, given, mergeLayers),
} satisfies Partial<Stages>);

/** The items of a default are completed and checked as any others are. */
function mergeLayers(cell: Cell, given: unknown): unknown {
  const fallback = (given === undefined ? cell.field.default : given) as
    | unknown[]
    | null
    | undefined;
  if (!isSet(cell)) for (const index of fallback?.keys() ?? []) itemOf(cell, index);
  return finishValue(cell, given);
}
