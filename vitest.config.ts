import { defineConfig } from "vitest/config";

export default defineConfig({
  // By default a .cts file is taken for JavaScript.
  oxc: { include: /\.[cm]?ts$/ },
  test: {
    include: ["test/**/*.test.ts"],
    // Guards against a hang, not a measure of speed: some tests start compilers and processes.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
