// Packs every package as it would be published: node scripts/pack.mjs [folder]
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
const destination = resolve(process.argv[2] ?? "tarballs");

// All is built by now, so each package's `prepack` is skipped.
const pack = `--filter "@arglet/*" --config.ignore-scripts=true pack --pack-destination "${destination}"`;
execSync(`npx -y ${packageManager} ${pack}`, { cwd: root });
console.log(`The tarballs are in ${destination}`);
