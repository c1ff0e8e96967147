export { arglet, arglet as default } from "./arglet";
export { count } from "./builders/count";
export { json } from "./builders/json";
export { list } from "./builders/list";
export { option } from "./builders/option";
export { positional, rest } from "./builders/positional";
export { record } from "./builders/record";
export type { Builder, Built, TraitsOf, UnitBuilder } from "./builders/signature";
export { bytes, duration } from "./builders/units";
export { compile, type Parser, type UseOptions } from "./compile";
export { userArguments } from "./host";
export { ArgletError, DefinitionError } from "./issues/errors";
export { type LooseOptions, type LooseResult, type LooseValue, loose } from "./loose";
export { parse } from "./parse";
export type { Field } from "./result/fields";
export type { CommonSettings } from "./settings/all";
export type { CheckSettings } from "./settings/checks";
export type { DefaultSetting } from "./settings/default";
export type { ChoiceSettings } from "./settings/limits";
export type { ParseSettings } from "./settings/reading";
export { source } from "./sources/source";
export type { Layer, SourceContext } from "./sources/types";
export { toArgv } from "./to-argv/to-argv";
export type { Config, FieldPath, PartialConfig, Value } from "./types/config";
export type { Declared } from "./types/declared";
export type {
  Count,
  Group,
  Marked,
  Option,
  Positional,
  RecordOf,
  Rest,
  WithSchema,
} from "./types/fields";
export type { Details, Issue, IssueCode, Messages, Origin } from "./types/issue";
export type { Options, Source, Validated } from "./types/options";
export type { ParseFailure, ParseResult, ParseSuccess, Step } from "./types/result";
