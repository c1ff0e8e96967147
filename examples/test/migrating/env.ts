import { vi } from "vitest";

/** commander and yargs read only the process's own variables. */
export function withEnv(env: Record<string, string>, work) {
  vi.stubEnv("KEY", undefined);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  try {
    return work();
  } finally {
    vi.unstubAllEnvs();
  }
}
