// The tasks, as a file with one change to a line. It only grows, so `watch` can read while others write.
import { open, readFile } from "node:fs/promises";
import { option } from "@arglet/core";

export const storeField = option("todo.jsonl", {
  describe: "Where the tasks are kept",
  complete: "file",
});

export type Change = { kind: "added"; title: string } | { kind: "done"; title: string; id: number };

export interface Task {
  id: number;
  title: string;
  done: boolean;
}

export interface Store {
  record(change: Change): Promise<void>;
  changes(): Promise<Change[]>;
  tasks(): Promise<Task[]>;
  close(): Promise<void>;
}

export async function openStore(path: string): Promise<Store> {
  const file = await open(path, "a");

  async function changes(): Promise<Change[]> {
    // What follows the last newline is still being written.
    const lines = (await readFile(path, "utf8")).split("\n").slice(0, -1);
    return lines.map((line) => JSON.parse(line));
  }

  return {
    record: (change) => file.appendFile(`${JSON.stringify(change)}\n`),
    changes,
    tasks: async () => tasksAfter(await changes()),
    close: () => file.close(),
  };
}

function tasksAfter(changes: readonly Change[]): Task[] {
  const done = new Set(changes.flatMap((change) => (change.kind === "done" ? change.id : [])));
  return changes
    .filter(({ kind }) => kind === "added")
    .map(({ title }, index) => ({ id: index + 1, title, done: done.has(index + 1) }));
}
