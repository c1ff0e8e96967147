// Installs and builds the workspace on a machine that has only Node and npm.
// It prints to stderr, so that stdout is left to the program. Under `npm -s` it prints only on failure.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { gather } from "./gather.mjs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

// `prepare` builds for an install from git. pnpm runs it too, from the very install started below.
const calledByNpm = basename(process.env.npm_execpath ?? "").startsWith("npm");
const isPrepare = process.argv.includes("--only-under-npm");
if (isPrepare && !calledByNpm) process.exit(0);

// The flags of the calling npm (-s, --global, --omit=dev) are not meant for these commands.
const inherited =
  /^npm_config_(loglevel|reporter|global|prefix|omit|only|production|force|dry_run)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  TURBO_TELEMETRY_DISABLED: "1",
};

const isSilent = process.env.npm_config_loglevel === "silent";

/**
 * @param {string} step What a person who waits is told.
 * @param {string} command
 */
function pnpm(step, command) {
  if (!isSilent) console.error(step);
  const { status, stdout, stderr, error } = spawnSync(`npx -y ${packageManager} ${command}`, {
    cwd: root,
    env,
    shell: true,
    encoding: "utf8",
    stdio: isSilent ? "pipe" : ["ignore", process.stderr, process.stderr],
  });
  if (status === 0) return;
  if (error || isSilent) console.error(error ?? stdout + stderr);
  console.error(`Set-up failed at: pnpm ${command}`);
  process.exit(status ?? 1);
}

// pnpm keeps a copy of the lockfile that it last installed.
const installed = new URL("node_modules/.pnpm/lock.yaml", root);
const isCurrent =
  existsSync(installed) &&
  readFileSync(installed).equals(readFileSync(new URL("pnpm-lock.yaml", root)));

if (!isCurrent) pnpm("Installing the dependencies...", "install --frozen-lockfile --prod=false");
// Restoring a build from turbo's cache leaves another build's chunks beside it, which must not be packed.
if (process.argv.includes("--clean")) {
  for (const parent of ["packages", "apps"]) {
    for (const name of readdirSync(new URL(parent, root))) {
      rmSync(new URL(`${parent}/${name}/dist`, root), { recursive: true, force: true });
    }
  }
}
pnpm(
  "Building the packages. The first build takes about a minute...",
  "exec turbo run build --output-logs=new-only",
);
if (isPrepare) gather();
