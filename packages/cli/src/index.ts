export { cli } from "./cli";
export { CliError } from "./cli-error";
export { command } from "./command";
export type {
  CliOptions,
  Command,
  CommandSettings,
  Context,
  FlagsOf,
  Handler,
  Io,
  Kept,
  MaybeLazy,
  OnDemand,
  Output,
  ProgramSettings,
  RunContext,
  RunIo,
  SetupResult,
  SharedBy,
} from "./types";
