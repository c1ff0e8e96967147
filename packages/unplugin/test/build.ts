import * as cli from "@arglet/cli";
import * as config from "@arglet/config";
import * as core from "@arglet/core";
import { transformSync } from "esbuild";
import { transform } from "../src/transform";

const MODULES = {
  "@arglet/core": core,
  arglet: core,
  "arglet/cli": cli,
  "arglet/config": config,
  "arglet/config/json": config,
  "@arglet/cli": cli,
  "@arglet/config": config,
  "@arglet/config/json": config,
};
export const HEAD = 'import arglet, { compile, option, parse, positional } from "@arglet/core"\n';

/** Transforms and runs a module, and gives its export `result` and the plugin's warnings. */
export function build(source, standIns = {}, path = "cli.ts") {
  const warnings = [];
  const output = transform(source, path, (message) => warnings.push(message))?.code ?? source;
  const module = { exports: {} };
  const { code } = transformSync(output, { loader: "ts", format: "cjs" });
  new Function("module", "require", code)(module, (name) => ({
    __esModule: true,
    URL,
    ...MODULES[name],
    ...standIns[name],
  }));
  return { result: module.exports.result, warnings };
}
