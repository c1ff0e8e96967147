import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The licences of a bundled package and of all that it depends on. */
export function licencesOf(name: string, from: string): string[] {
  const folder = dirname(dirname(createRequire(from).resolve(name)));
  const manifest = join(folder, "package.json");
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  const others = Object.keys(dependencies).flatMap((dependency) =>
    licencesOf(dependency, manifest),
  );
  return [`${name}\n\n${readFileSync(join(folder, "license"), "utf8")}`, ...others];
}
