import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";

/** @type {Record<string, string>} */
const NAMED = { oldest: "20", newest: "latest" };

/**
 * The path of a Node from the registry's `node` package. It is fetched into npm's cache when first
 * asked for, so that installing the workspace downloads none.
 * @param {string} version `oldest`, `newest`, or one that npm understands.
 */
export function findNode(version) {
  const wanted = `--package=node@${NAMED[version] ?? version}`;
  return execFileSync(
    "npm",
    ["exec", "--yes", "--loglevel=error", wanted, "--", "node", "--print", "process.execPath"],
    { cwd: tmpdir(), encoding: "utf8" },
  ).trim();
}
