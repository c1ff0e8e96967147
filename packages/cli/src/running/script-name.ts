import { userArguments } from "@arglet/core";
import type { DenoGlobal } from "./host";

/** What the user typed to start this program, as far as that can be told. */
export function scriptName(): string {
  const hasScript = process.argv.length - userArguments().length > 1;
  const script = process.argv[hasScript ? 1 : 0] ?? "";
  const name = script.replace(/^.*[/\\]|\.[cm]?[jt]s$/g, "");
  try {
    const bins = hasScript ? findBinNames(script) : [];
    return bins.includes(name) ? name : (bins[0] ?? name);
  } catch {
    // A file that may not be read, or a broken package.json, is no reason to withhold help.
    return name;
  }
}

/**
 * The names under which a package installs this file. npm starts a bin through a link of that name,
 * but pnpm, Yarn and npm on Windows start the file itself.
 */
function findBinNames(script: string): string[] {
  // Not imported, so that a bundle for the browser needs no stand-ins.
  const { existsSync, readFileSync, realpathSync } = process.getBuiltinModule("node:fs");
  const { basename, dirname, join } = process.getBuiltinModule("node:path");
  if (!mayRead(script)) return [];
  const file = realpathSync(script);
  if (basename(file) !== basename(script)) return [];

  for (let inner = file; dirname(inner) !== inner; inner = dirname(inner)) {
    const folder = dirname(inner);
    const manifest = join(folder, "package.json");
    if (!mayRead(manifest)) break;
    if (!existsSync(manifest)) continue;
    const { name = "", bin } = JSON.parse(readFileSync(manifest, "utf8").trim());
    // One in `dist` may only set the module type.
    if (!bin) continue;
    const own = basename(name);
    const bins: Record<string, string> = typeof bin === "string" ? { [own]: bin } : bin;
    const names = Object.keys(bins).filter((key) => key && join(folder, `${bins[key]}`) === file);
    return names.includes(own) ? [own, ...names.filter((other) => other !== own)] : names;
  }
  return [];
}

function mayRead(path: string): boolean {
  const { Deno } = globalThis as DenoGlobal;
  return !Deno || Deno.permissions.querySync({ name: "read", path }).state === "granted";
}
