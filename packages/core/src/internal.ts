// `@arglet/core/internal`: what cli and config need of core. It is not public, and changes with any
// release, so those packages need the same version of core as their own.

export { cellOf, isSet, itemOf } from "./cells";
export type { Data, Entry, Expansion, List, Note, Scalar, Table } from "./data";
export { declareSchema } from "./fields/declare";
export { onlyQuotesValue, report, toProblem } from "./issues/report";
export { closest } from "./issues/suggest";
export { excerpt, printable } from "./issues/text";
export type {
  Cell,
  Draft,
  Field as DeclaredField,
  Flag,
  Input,
  Run,
  Schema as DeclaredSchema,
  Stages,
} from "./model";
export { PROGRAM, type Program } from "./program";
export { fieldsForHelp } from "./result/help-fields";
export {
  describeOperands,
  listVariables,
  maskArguments,
  type OperandFacts,
  unreadLinesIn,
  variablesUsedBy,
} from "./result/inspect";
export { type Leaf, listLeaves, maskerFor } from "./result/leaves";
export type { Variable } from "./result/variables";
export { MASK, maskCredentials } from "./secrecy/mask";
export { finish } from "./settings/stages";
export type { InternalContext, InternalLayer, Preview } from "./sources/types";
export { findInItem } from "./values/items";
export { overridden } from "./values/plain";
