// `@arglet/core/internal`: what cli and config need of core. It is not public, and changes with any
// release, so those packages need the same version of core as their own.
export { closest } from "./issues/suggest";
export { excerpt, printable } from "./issues/text";
export { PROGRAM, type Program } from "./program";
export { type OperandFacts, operandsOf, variablesUsedBy } from "./result/inspect";
export { fieldsForHelp, listVariables } from "./result/inspect-fields";
export type { InternalContext, InternalLayer, Preview, Variable } from "./sources/types";
