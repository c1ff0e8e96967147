import { setTimeout as sleep } from "node:timers/promises";
import { option } from "@arglet/core";
import type { Root } from "../root.js";

export function addWatch(root: Root): void {
  root.command("watch", {
    describe: "Print every change, and wait for more",
    config: { interval: option(500, { min: 1, describe: "Milliseconds between looks" }) },
    async run({ interval }, { store, stdout, stderr, signal, defer }) {
      let seen = 0;
      // Deferred after the store's closing, so it runs while the store is still open.
      defer(async () => {
        const open = (await store.tasks()).filter(({ done }) => !done);
        stderr.write(`${open.length} left to do\n`);
      });

      for (;;) {
        const changes = await store.changes();
        for (const { kind, title } of changes.slice(seen)) stdout.write(`${kind}: ${title}\n`);
        seen = changes.length;
        // On Ctrl-C or a closed pipe this throws, which ends the loop and is not printed.
        await sleep(interval, undefined, { signal });
      }
    },
  });
}
