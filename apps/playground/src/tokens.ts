import { tokenize } from "@arglet/tokenizer";
import type { Screen } from "./screen";
import { header, table } from "./table";

/** What the tokenizer sees, knowing nothing of any configuration. */
export function showTokens(argv: readonly string[], screen: Screen): string {
  const rows = tokenize(argv).map((token) => [
    String(token.index),
    token.kind,
    token.kind === "option" ? token.rawName : "",
    "value" in token && token.value !== undefined ? JSON.stringify(token.value) : "",
  ]);
  return table([header("INDEX", "KIND", "NAME", "VALUE"), ...rows], screen);
}
