import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function pack(project) {
  const tarballs = mkdtempSync(join(tmpdir(), "arglet-tarballs-"));
  execFileSync("npm", ["run", "-s", "tarballs", "--", tarballs]);
  project.provide("tarballs", tarballs);
  return () => rmSync(tarballs, { recursive: true });
}
