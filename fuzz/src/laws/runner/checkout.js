// Loads the built packages of a checkout, by their public entries.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { z } from "zod";

/**
 * What a generated program can import, by module.
 * @typedef {Record<string, Record<string, unknown>>} Modules
 */

/**
 * @param {string} checkout
 * @returns {Promise<Modules>}
 */
export async function loadCheckout(checkout) {
  /** @type {Modules} */
  const modules = { zod: { z } };
  for (const specifier of ["cli", "cli/reference", "config", "core"]) {
    const [name = "", subpath] = specifier.split("/");
    const folder = join(checkout, "packages", name);
    const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const entry = pathToFileURL(
      join(folder, exports[subpath ? `./${subpath}` : "."].import.default),
    );
    const { default: _, ...named } = await import(entry.href);
    modules[`@arglet/${specifier}`] = named;
  }
  return modules;
}
