// `@arglet/core/internal`: what cli and config need of core. It is not public, and changes with any
// release, so those packages need the same version of core as their own.
export type { Data, Entry, Expansion, List, Note, Scalar, Table } from "./data";
export { onlyQuotesValue } from "./issues/report";
export { closest } from "./issues/suggest";
export { excerpt, printable } from "./issues/text";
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
export type { InternalContext, InternalLayer, Preview } from "./sources/types";
