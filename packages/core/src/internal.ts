// `@arglet/core/internal`: what cli and config need of core. It is not public, and changes with any
// release, so those packages need the same version of core as their own.
export type { Data, Entry, Expansion, List, Note, Scalar, Table } from "./data";
export { closest } from "./issues/suggest";
export { excerpt, printable } from "./issues/text";
export { PROGRAM, type Program } from "./program";
export { maskArguments, type OperandFacts, operandsOf, variablesUsedBy } from "./result/inspect";
export { fieldsForHelp, listVariables } from "./result/inspect-fields";
export { type Leaf, leavesOf, maskerFor } from "./result/leaves";
export { MASK, maskCredentials } from "./secrecy/mask";
export type { InternalContext, InternalLayer, Preview, Variable } from "./sources/types";
