import { defineConfig } from "vitest/config";

/** Checks of the packed tarballs and of an install from git. They fetch from the registry, and take minutes. */
export default defineConfig({
  test: { include: ["tests/release/*.test.ts"], testTimeout: 900_000, hookTimeout: 900_000 },
});
