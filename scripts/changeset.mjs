// `pnpm changeset`: runs Changesets at the root of the workspace.
//
// cli and config need exactly their own version of core. Changesets takes each step of such a peer for a
// breaking change, and would make 1.0.0 of 0.2.0. So the range is wide while Changesets looks at it.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const EXACT = "workspace:*";
const WIDE = "workspace:>=0.0.0";

/** @param {string} file */
const read = (file) => JSON.parse(readFileSync(file, "utf8"));

/**
 * @param {string} file
 * @param {object} manifest
 */
const write = (file, manifest) => writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);

/** @param {string} range */
function setRangeOfCore(range) {
  for (const name of readdirSync("packages")) {
    const file = `packages/${name}/package.json`;
    const manifest = read(file);
    if (!manifest.peerDependencies?.["@arglet/core"]) continue;
    manifest.peerDependencies["@arglet/core"] = range;
    write(file, manifest);
  }
}

const args = process.argv.slice(2);
const changeset = createRequire(import.meta.url).resolve("@changesets/cli/bin.js");
const countsVersions = args[0] === "version" || args[0] === "status";

if (countsVersions) setRangeOfCore(WIDE);
const { status } = spawnSync(process.execPath, [changeset, ...args], { stdio: "inherit" });
if (countsVersions) setRangeOfCore(EXACT);

// The root is what an install from git gets, and Changesets does not know it.
if (args[0] === "version") {
  const { version } = read("packages/core/package.json");
  write("package.json", { ...read("package.json"), version });
}
process.exitCode = status ?? 1;
