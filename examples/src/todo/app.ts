// The whole program. It is run by main.ts, so that a test can import it and run it too.
import { backup } from "./backup.js";
import { addExport } from "./commands/export.js";
import { addTasks } from "./commands/tasks.js";
import { addWatch } from "./commands/watch.js";
import { root } from "./root.js";

addTasks(root);
addWatch(root);
addExport(root);
root.command("backup", backup);

export const app = root;
