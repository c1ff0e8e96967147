import type { Data } from "@arglet/core/internal";
import type { Expander } from "./expander";

/** Expands every scalar, and no key. A mistake stays with its scalar, so it counts only if a field takes that. */
export function expandData(data: Data, expander: Expander): Data {
  const expand = (inner: Data): Data => expandData(inner, expander);
  // What has no reference in it is not copied, since a file may be large.
  if (data.kind === "list") {
    const items = data.items.map(expand);
    return items.every((item, at) => item === data.items[at]) ? data : { ...data, items };
  }
  if (data.kind === "table") {
    const entries = data.entries.map((entry) => {
      const value = expand(entry.value);
      return value === entry.value ? entry : { ...entry, value };
    });
    return entries.every((entry, at) => entry === data.entries[at]) ? data : { ...data, entries };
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
