import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a program with no variables but PATH and those given. */
export function exec(program, args, { env = {}, ...options } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    env: { PATH: process.env.PATH, LANG: "C.UTF-8", ...env },
    maxBuffer: 2 ** 26,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export const node = (args, options) => exec(process.execPath, args, options);

export const isInstalled = (program) =>
  spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;

/** A folder with these files, removed when the test ends. */
export function folder(files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const path = realpathSync(mkdtempSync(join(parent, "arglet-")));
  onTestFinished(() => rmSync(path, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}
