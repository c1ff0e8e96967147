import { join, sep } from "node:path";
import type { SourceContext } from "@arglet/core";
import { builtin } from "./node";
import { isAllowed, variable } from "./permissions";

/** The user's home folder. A container's user may have none. */
export function homeFolder(env: SourceContext["env"]): string | undefined {
  const named = variable(env, "HOME");
  if (named || !isAllowed({ name: "sys", kind: "homedir" })) return named || undefined;
  try {
    return builtin("node:os").homedir() || undefined;
  } catch {
    return undefined;
  }
}

/** A path with a leading `~` spelled out. No shell does it in a default, a file or `--config=~/a`. */
export function expandHome(path: string | URL, env: SourceContext["env"]): string {
  if (typeof path !== "string") return builtin("node:url").fileURLToPath(path);
  const home = path[0] === "~" && [undefined, "/", sep].includes(path[1]) && homeFolder(env);
  return home ? join(home, path.slice(1)) : path;
}
