// An install from git is one package, `arglet`, with no `@arglet/core` beside it. So it gets copies
// of cli and config that import core by that name, and all three share it.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const CORE = /(?<=\bfrom ?|\bimport ?|\b(?:import|require)\()(["'])@arglet\/core(\/internal)?\1/g;

/** Fills the root's `dist` from the built packages. */
export function gather() {
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  for (const name of ["cli", "config"])
    cpSync(join(root, "packages", name, "dist"), join(dist, name), { recursive: true });

  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (!/\.c?[jt]s$/.test(file)) continue;
    const code = readFileSync(join(dist, file), "utf8");
    writeFileSync(join(dist, file), code.replace(CORE, '"arglet$2"'));
  }
}
