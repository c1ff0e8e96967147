import { join } from "node:path";
import { parse } from "@arglet/core";
import { folder } from "../../../test/exec";

/** Parses with the sources that `make` gives for a folder of files. Messages have the folder taken out. */
export function load(files, declared, make, { argv = [], env = {}, ...options } = {}) {
  const cwd = folder(files);
  const at = (name) => join(cwd, name);
  const result = parse(declared, argv, {
    envPrefix: "APP",
    env: typeof env === "function" ? env(at) : env,
    sources: [make(at)].flat(),
    ...options,
  });
  const short = (text) => text.replaceAll(`${cwd}/`, "");
  const lines = (issues) =>
    issues.map(({ message, hint }) => short(hint ? `${message} (${hint})` : message));
  const origins = Object.entries(result.origins).map(([path, { kind, name = kind }]) => [
    path,
    short(name),
  ]);
  return {
    config: result.config,
    origins: Object.fromEntries(origins),
    issues: lines(result.issues),
    warnings: lines(result.warnings),
  };
}
