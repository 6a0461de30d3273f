// For `npm run watch`: the tests that need neither a window nor the built command. Vite loads the sources here, unlike in
// vitest.config.ts, since it then knows which tests a changed file affects.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 60_000,
    include: ["test/shared/**/*.test.ts", "test/main/{solver,paper}/*.test.ts"],
  },
});
