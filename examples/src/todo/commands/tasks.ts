// The everyday commands. They use the context's streams, not `console`, so that a test can stand in.
import { text } from "node:stream/consumers";
import { CliError } from "@arglet/cli";
import { option, positional } from "@arglet/core";
import type { Root } from "../root.js";

export function addTasks(root: Root): void {
  root.command("add", {
    describe: "Add a task",
    config: {
      title: positional(String, {
        required: true,
        describe: "What to do, or - for each line of input",
      }),
    },
    async run({ title }, { store, stdin }) {
      const titles = title === "-" ? (await text(stdin)).split(/\r?\n/).filter(Boolean) : [title];
      for (const each of titles) await store.record({ kind: "added", title: each });
    },
  });

  root.command("list", {
    describe: "Show the open tasks",
    default: true,
    config: { all: option(false, { short: "a", describe: "Show finished ones too" }) },
    async run({ all }, { store, stdout }) {
      for (const { id, title, done } of await store.tasks())
        if (all || !done) stdout.write(`${id} [${done ? "x" : " "}] ${title}\n`);
    },
  });

  root.command("done", {
    describe: "Finish a task",
    config: { id: positional(Number, { required: true, integer: true }) },
    async run({ id }, { store }) {
      const task = (await store.tasks()).find((task) => task.id === id && !task.done);
      if (!task) throw new CliError(`no open task ${id}`, { exitCode: 4, hint: "see todo list" });
      await store.record({ kind: "done", id, title: task.title });
    },
  });
}
