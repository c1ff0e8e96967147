// Runs cases on the built packages of a checkout: node main.js CHECKOUT SUITE < cases > outcomes
// It is a process of its own, since the test runner would put the source in the place of the build.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { observeFiles } from "./files.js";
import { observeFunction } from "./functions.js";
import { observeParse } from "./parse.js";
import { observeProgram } from "./programs.js";

const OBSERVERS = {
  parse: observeParse,
  corners: observeParse,
  functions: observeFunction,
  files: observeFiles,
  programs: observeProgram,
};
const ENTRIES = [
  ...["tokenizer", "coerce", "path", "core", "config"],
  ...["cli", "cli/locales", "cli/reference"],
];
const [checkout, suite] = process.argv.splice(2);

// Sources are shown the environment, to which some systems add variables of their own.
for (const name of Object.keys(process.env)) {
  if (name !== "TZ" && name !== "LANG") delete process.env[name];
}

function load(entry) {
  const [name, subpath] = entry.split("/");
  const folder = join(checkout, "packages", name);
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return import(
    pathToFileURL(join(folder, exports[subpath ? `./${subpath}` : "."].import.default))
  );
}

const { default: _, ...api } = Object.assign({}, ...(await Promise.all(ENTRIES.map(load))));
const all = [];
for (const { input, outcomes } of JSON.parse(await text(process.stdin))) {
  all.push(await OBSERVERS[suite](api, input, outcomes));
}
process.stdout.write(JSON.stringify(all));
