import { MAX_DEPTH } from "@arglet/path";
import { FileError } from "../reading/error";

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new FileError(`it nests deeper than the limit of ${MAX_DEPTH}`);
}
