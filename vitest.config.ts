import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** More than the cores, since many tests spend half their time waiting for a browser, a lock or an animation. */
const WORKERS = Math.ceil(1.5 * availableParallelism());

const common = {
  setupFiles: ["test/support/setup.ts"],
  testTimeout: 180_000,
  hookTimeout: 600_000,
  expect: { poll: { timeout: 30_000 } },
  // Node loads the sources itself. Through Vite every call between modules is indirect, and the solver several times slower.
  execArgv: ["--experimental-strip-types", "--disable-warning=ExperimentalWarning"],
  experimental: { viteModuleRunner: false, nodeLoader: false },
};

/** Electron's windows share their display's focus and clipboard, so they can run side by side only on displays of their own. */
const oneWindowAtATime = !!process.env.TEST_ELECTRON && !process.env.TEST_OWN_DISPLAYS;

export default defineConfig({
  test: {
    projects: [
      { test: { ...common, name: "core", maxWorkers: WORKERS, include: ["test/{main,shared}/**/*.test.ts"] } },
      {
        test: {
          ...common,
          name: "app",
          include: ["test/renderer/*.test.ts"],
          ...(oneWindowAtATime ? { fileParallelism: false, sequence: { groupOrder: 1 } } : { maxWorkers: WORKERS }),
        },
      },
      {
        test: {
          ...common,
          name: "installed",
          // These wait on the registry.
          testTimeout: 1_200_000,
          hookTimeout: 1_200_000,
          include: ["test/installed/*.test.ts"],
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
      { test: { ...common, name: "platforms", maxWorkers: 3, include: ["test/platforms/*.test.ts"] } },
    ],
  },
});
