import { defineConfig } from "vitest/config";

// These pack the packages and install them elsewhere, which is slow and needs the registry.
export default defineConfig({
  test: {
    include: ["test/release/*.test.ts"],
    globalSetup: ["test/release/pack.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
