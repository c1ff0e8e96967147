// A terminal sends Ctrl-C to the launcher and to the program, and the launcher may then pass it on again.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { interrupt } from "../../packages/cli/test/interrupt";
import { consumer, shared, tarball } from "./consumer";

const JOB = `import { setTimeout as sleep } from "node:timers/promises";
  import { command } from "@arglet/cli";
  await command({
    name: "job",
    async run(_, { defer, signal }) {
      defer(async () => { await sleep(300); console.log("cleaned up"); });
      console.log("ready");
      await sleep(600_000, 0, { signal });
    },
  }).run();
  console.log("resolved");`;

const { path, open: project } = shared(() =>
  consumer([tarball("core"), tarball("cli"), "bun", "deno", "pnpm@10"], { "job.mjs": JOB }),
);
const bin = (name) => join(path, "node_modules/.bin", name);

/** Runs a line of bash, in a project whose script `job` starts with these words. */
function pressCtrlC(start, line) {
  const cwd = project();
  const scripts = { job: `${start} job.mjs` };
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, scripts }));
  const quiet = {
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
    npm_config_update_notifier: "false",
  };
  const env = { ...quiet, NO_COLOR: "1", HOME: cwd };
  return interrupt(["bash", "--norc", "-c", line], { cwd, env });
}

const WHOLE = "ready\ncleaned up\nresolved\n";

describe.each([
  ["Node", process.execPath],
  ["Bun", `${bin("bun")} --no-install`],
  ["Deno", `${bin("deno")} run`],
])("on %s", (_runtime, start) => {
  const launchers = [
    ["npm run", "npm run -s job --"],
    // dash stays between npm and the program, where bash hands over to the program.
    ["npm run with bash", "npm run -s --script-shell=bash job --"],
    ["pnpm exec", `${bin("pnpm")} exec ${start} job.mjs`],
  ];

  test.each(launchers)("one Ctrl-C under %s lets the clean-up finish", async (_name, line) => {
    expect((await pressCtrlC(start, line)).stdout).toContain(WHOLE);
  });

  test.each(launchers)("one Ctrl-C stops a loop in bash around %s", async (_name, line) => {
    const loop = `for f in "" --help; do ${line} $f; echo "went on"; done`;
    expect(await pressCtrlC(start, loop)).toMatchObject({ signal: "SIGINT", stdout: WHOLE });
  });
});

test("one Ctrl-C under node --watch lets the clean-up finish", async () => {
  const line = `${process.execPath} --watch job.mjs`;
  expect((await pressCtrlC(process.execPath, line)).stdout).toContain(WHOLE);
});
