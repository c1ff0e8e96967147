export { cli } from "./cli";
export { CliError } from "./cli-error";
export { command } from "./command";
export type {
  CliOptions,
  Command,
  CommandSettings,
  Context,
  Handler,
  Io,
  Output,
  ProgramSettings,
  RunContext,
  RunIo,
} from "./types";
