// Help and completion need only this file. The handler is loaded when the command is run.
import { option } from "@arglet/core";
import type { Root } from "../root.js";

export const exportConfig = {
  format: option("markdown", { choices: ["markdown", "csv"], describe: "How to write them" }),
};

export function addExport(root: Root): void {
  root.command("export", {
    describe: "Print all tasks for another program",
    config: exportConfig,
    load: () => import("./export-handler.js"),
  });
}
