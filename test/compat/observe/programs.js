import { inFolder } from "./folder.js";
import { evaluate, originsOf, show, thrown } from "./outcome.js";

/** As an object, which may gain members. */
export function flagsIn(help) {
  const flags = help.replaceAll("[no-]", "").match(/(?<=\s)--?[a-z][\w.-]*(?<!\.)/gi) ?? [];
  return Object.fromEntries(flags.map((flag) => [flag, "listed"]));
}

async function run(api, { program, argv, env }) {
  const printed = { stdout: "", stderr: "" };
  const stream = (name) => ({
    write(text) {
      printed[name] += text;
    },
  });
  const calls = [];
  const ran = (command) => (config, context) => {
    const { origins, leftover } = context;
    calls.push({ command, config: show(config), origins: originsOf(origins), leftover });
    context.stdout.write(`${command} ran with ${show(context.env)}\n`);
  };
  const io = { stdout: stream("stdout"), stderr: stream("stderr"), env };
  const exitCode = await evaluate(program, { ...api, ran }).run(argv, io);

  if (exitCode && !calls.length) return { errors: [{ code: `exit ${exitCode}` }], detail: printed };
  // Help, tables and scripts may be laid out anew, but help must go on naming the flags.
  const isLayout = printed.stdout.trim().includes("\n");
  const stdout = isLayout
    ? flagsIn(argv.includes("--completion") ? "" : printed.stdout)
    : printed.stdout;
  const warnings = !exitCode && printed.stderr ? [{ code: "printed" }] : [];
  return { result: { exitCode, calls, stdout }, warnings, detail: printed };
}

export function observeProgram(api, input) {
  return inFolder(input, async () => ({ run: await run(api, input).catch(thrown) }));
}
