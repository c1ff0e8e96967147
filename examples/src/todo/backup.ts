// A program of its own, which knows nothing of `todo`. app.ts mounts it as `todo backup`.
import { copyFile, mkdir, readdir } from "node:fs/promises";
import { join } from "node:path";
import { command } from "@arglet/cli";
import { option, positional } from "@arglet/core";
import { storeField } from "./store.js";

export const backup = command({
  name: "backup",
  describe: "Keep copies of the store",
  config: {
    // Once it is mounted, this and the parent's `store` are one field.
    store: storeField,
    dir: option("backups", { describe: "Where the copies go", complete: "directory" }),
  },
  async setup({ dir }) {
    await mkdir(dir, { recursive: true });
  },
});

backup.command("save", {
  describe: "Make a copy",
  config: { name: positional(String, { required: true }) },
  run: ({ store, dir, name }) => copyFile(store, join(dir, name)),
});

backup.command("list", {
  describe: "Name the copies",
  async run({ dir }, { stdout }) {
    for (const name of (await readdir(dir)).sort()) stdout.write(`${name}\n`);
  },
});
