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
  OnDemand,
  Output,
  ProgramSettings,
  RunContext,
  RunIo,
  SharedBy,
} from "./types";
