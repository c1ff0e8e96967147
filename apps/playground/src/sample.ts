import { fileFrom } from "@arglet/config";
import { count, duration, option } from "@arglet/core";

/** The configuration that the playground parses, unless `--defaults` names another. */
export const sample = {
  input: option("src", { describe: "Folder to read", complete: "directory" }),
  output: option("dist", { describe: "Folder to write", complete: "directory" }),
  watch: option(false, { short: "w", describe: "Rebuild on changes" }),
  cache: option(true, { describe: "Reuse earlier results" }),
  tags: option([String], { describe: "A list of text" }),
  ids: option([Number], { describe: "A list of numbers" }),
  server: { host: "localhost", port: 3000 },
  mode: option("development", {
    short: "m",
    choices: ["development", "production"],
    describe: "What to build for",
  }),
  verbose: count({ short: "v", describe: "Say more" }),
  since: option(Date, { describe: "Skip files that are older than this date" }),
  timeout: duration("30s", { describe: "How long to wait" }),
  config: option(String, { describe: "A config file to read", placeholder: "file" }),
};

export const sampleOptions = { envPrefix: "PLAYGROUND", sources: [fileFrom("config")] };

/** What `trace` explains when it is given no arguments. */
export const sampleLine = ["--server.port", "0x50", "--timeout=1m30s", "-w", "--verbos"];
