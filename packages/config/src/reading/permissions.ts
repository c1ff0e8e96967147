import type { SourceContext } from "@arglet/core";

type Permission =
  | { name: "read"; path: string }
  | { name: "env"; variable: string }
  | { name: "sys"; kind: "homedir" };

interface Host {
  Deno?: { permissions: { querySync(permission: Permission): { state: string } } };
}

/** Deno asks the user for each permission that is missing, and a search would ask dozens of times. */
export function isAllowed(permission: Permission): boolean {
  const { Deno } = globalThis as Host;
  return !Deno || Deno.permissions.querySync(permission).state === "granted";
}

/** A variable that the program did not declare, and so may have no permission to read. */
export function variable(env: SourceContext["env"], name: string): string | undefined {
  return env !== process.env || isAllowed({ name: "env", variable: name }) ? env[name] : undefined;
}
