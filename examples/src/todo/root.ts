// What all commands share: the flags, the config file and the store.
import { CliError, command } from "@arglet/cli";
import { fileFrom } from "@arglet/config";
import { option } from "@arglet/core";
import { openStore, storeField } from "./store.js";

export const root = command({
  name: "todo",
  version: "1.0.0",
  describe: "Keep a list of tasks",
  config: {
    config: option("todo.yaml", { describe: "The config file", complete: "file" }),
    store: storeField,
  },
  envPrefix: "TODO",
  sources: [fileFrom("config")],

  // Runs before any handler, but not for help or after a mistake, so those create no file.
  async setup(config, { defer }) {
    const store = await openStore(config.store);
    defer(() => store.close());
    return { store };
  },

  // One place turns what the system says into what the user can act on.
  onError(error) {
    const { code, path } = error as NodeJS.ErrnoException;
    if (code === "ENOENT")
      throw new CliError(`cannot open ${path}`, { hint: "does its folder exist?" });
  },
});

/** Carries the types of the flags and of the store to the files that add commands. */
export type Root = typeof root;
