import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests in this process run the source. Those that start a program run what was built.
  resolve: {
    alias: [
      { find: /^@arglet\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: "@arglet/core/internal", replacement: `${packages}/core/src/internal.ts` },
      { find: /^@arglet\/cli\/(\w+)$/, replacement: `${packages}/cli/src/$1/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "{test,test/compat,examples/test}/*.test.ts"],
    setupFiles: ["test/seed.ts"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    typecheck: { enabled: true, include: ["packages/*/test/**/*.test-d.ts"] },
    coverage: {
      include: ["packages/*/src/**/*.ts"],
      reporter: ["text"],
      skipFull: true,
      thresholds: { lines: 95, branches: 95 },
    },
  },
});
