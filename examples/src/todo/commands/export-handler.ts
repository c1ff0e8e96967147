import type { Handler, RunContext } from "@arglet/cli";
import type { Store, Task } from "../store.js";
import type { exportConfig } from "./export.js";

const LINE_OF = {
  markdown: ({ title, done }: Task): string => `- [${done ? "x" : " "}] ${title}`,
  csv: ({ id, title, done }: Task): string => `${id},"${title.replaceAll('"', '""')}",${done}`,
};

/** It says what it needs, and `load` compiles only under a command that has it. */
type Export = Handler<typeof exportConfig, RunContext<{ store: Store }>>;

const exportTasks: Export = async ({ format }, { store, stdout }) => {
  for (const task of await store.tasks()) stdout.write(`${LINE_OF[format](task)}\n`);
};

export default exportTasks;
