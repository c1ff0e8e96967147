export { cli } from "./cli";
export { command } from "./command";
export type {
  CliOptions,
  Command,
  CommandSettings,
  Context,
  Handler,
  Io,
  ProgramSettings,
} from "./types";
