// Runs cases on the built packages of a checkout: node main.js CHECKOUT SUITE < cases > outcomes
// It is a process of its own, since the test runner would put the source in the place of the build.
import { text } from "node:stream/consumers";
import { observeCommands } from "./commands.js";
import { observeFeatures } from "./features.js";
import { observeFiles } from "./files.js";
import { observeFunction, observeScene } from "./functions.js";
import { librariesFor, loadApi } from "./load.js";
import { observeParse } from "./parse.js";
import { observePlugin } from "./plugin.js";
import { observeProgram } from "./programs.js";

const [checkout, suite] = process.argv.splice(2);
const OBSERVERS = {
  parse: observeParse,
  corners: observeParse,
  functions: observeFunction,
  files: observeFiles,
  programs: observeProgram,
  features: observeFeatures,
  commands: observeCommands,
  members: observeScene,
  plugin: (_, input) => observePlugin(checkout, input),
  aimed: (api, input) =>
    input.typescript ? observePlugin(checkout, input) : observeScene(api, input),
};

// Sources are shown the environment, to which some systems add variables of their own.
for (const name of Object.keys(process.env)) {
  if (name !== "TZ" && name !== "LANG") delete process.env[name];
}

const apis = {};
const all = [];
for (const { input, outcomes } of JSON.parse(await text(process.stdin))) {
  const { build = "import" } = input;
  apis[build] ??= await loadApi(checkout, build);
  all.push(await OBSERVERS[suite]({ ...apis[build], ...librariesFor(input) }, input, outcomes));
}
process.stdout.write(JSON.stringify(all));
