import { listLeaves } from "@arglet/core/internal";
import type { Invocation, Success } from "../routing/model";
import { printFile } from "./config/file";
import { printTable } from "./config/table";
import { printWarnings } from "./failure/print";
import { wordingOf } from "./wording";

/** Answers `--print-config`, as `flag` spells it, and gives the exit code. */
export function printConfig(invocation: Invocation, result: Success, flag = ""): number {
  const leaves = listLeaves(result);
  const [name = "", format] = flag.split(/=(.*)/s);
  if (format === "json") return printFile(invocation, leaves);
  if (format !== undefined) {
    const say = wordingOf(invocation.route.node);
    const message = say(
      "{name} must be one of {detail}",
      { name, detail: "json" },
      "invalid-choice",
    );
    printWarnings(invocation, [{ code: "invalid-choice", message }]);
  }
  return printTable(invocation, leaves);
}
