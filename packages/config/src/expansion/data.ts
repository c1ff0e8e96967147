import type { Data } from "@arglet/core/internal";
import type { Expander } from "./expander";

/** Expands every scalar, and no key. A mistake stays with its scalar, so it counts only if a field takes that. */
export function expandData(data: Data, expander: Expander): Data {
  const expand = (inner: Data): Data => expandData(inner, expander);
  if (data.kind === "list") return { ...data, items: data.items.map(expand) };
  if (data.kind === "table") {
    const entries = data.entries.map((entry) => ({ ...entry, value: expand(entry.value) }));
    return { ...data, entries };
  }
  const expansion = data.kind === "scalar" && expander.expand(data.text);
  if (!expansion) return data;
  const { text, error, warning, inserted } = expansion;
  return {
    kind: "scalar",
    text,
    expansion: inserted.size ? expansion : undefined,
    note: error
      ? { message: error.message, hint: error.hint }
      : warning && { ...warning, warning: true },
  };
}
