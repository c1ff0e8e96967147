export { arglet, arglet as default } from "./arglet";
export { ArgletError, DefinitionError } from "./issues/errors";
export type { Issue, IssueCode, Messages, Origin } from "./issues/issue";
export { parse } from "./parse";
export type { Config } from "./types/config";
export type { Options } from "./types/options";
export type { ParseResult, Step } from "./types/result";
