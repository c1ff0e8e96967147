import { join } from "node:path";
import { file } from "@arglet/config";
import { option, parse, record } from "@arglet/core";
import { folder } from "../../../test/exec";

export const defaults = {
  name: "app",
  dryRun: false,
  ratio: 1,
  big: 0n,
  since: Date,
  tags: ["a"],
  ids: [Number],
  note: null,
  server: { host: "localhost", maxAge: 1 },
  define: record(String),
  key: option(Number, { secret: true }),
};

/** Parses one file. `changed` is what it set; messages have the folder taken out. */
export function read(name, content, options = {}, declared = defaults) {
  const cwd = folder({ [name]: content });
  const result = parse(declared, [], {
    envPrefix: "APP",
    env: {},
    sources: [file(join(cwd, name))],
    ...options,
  });
  const before = parse(declared, []).config;
  const show = (value) =>
    JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? `${item}` : item));
  const lines = (issues) =>
    issues.map(({ message, hint }) =>
      `${message}${hint ? ` (${hint})` : ""}`.replaceAll(`${cwd}/`, ""),
    );
  return {
    changed: Object.fromEntries(
      Object.entries(result.config).filter(([key, value]) => show(value) !== show(before[key])),
    ),
    issues: lines(result.issues),
    warnings: lines(result.warnings),
  };
}
