import { tokenize } from "@arglet/tokenizer";
import { table } from "./table";

/** What the tokenizer sees, knowing nothing of any configuration. */
export function showTokens(argv: readonly string[]): string {
  const rows = tokenize(argv).map((token) => [
    String(token.index),
    token.kind,
    token.kind === "option" ? token.rawName : "",
    "value" in token && token.value !== undefined ? JSON.stringify(token.value) : "",
  ]);
  return table([["INDEX", "KIND", "NAME", "VALUE"], ...rows]);
}
