// The bundles that a change to the source makes stale. The targets are old enough for the Electron that the tests can run offline.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { transformFile } from "@swc/core";
import { build } from "vite";

const common = { configFile: false, logLevel: "warn" } as const;

/** The browser host and exported pages also run in Safari and Firefox. The minifier drops any prefix that none of these needs. */
export const BROWSERS = ["chrome114", "safari16.4", "firefox115"];

const external = ["electron", "better-sqlite3", "subset-font"];

/** The uuid package needs this global, which the Node 18 of older Electrons lacks. */
const CRYPTO = 'globalThis.crypto ??= require("node:crypto").webcrypto;';
const BANNERS: Record<string, string> = { cli: `#!/usr/bin/env node\n${CRYPTO}`, desktop: CRYPTO };

function bundleForNode(entries: Record<string, string>, format: "cjs" | "es"): Promise<unknown> {
  const extension = format === "cjs" ? "cjs" : "js";
  return build({
    ...common,
    // The PDF library's font engine reads its tables from files beside its Node builds, and has them inline in these.
    resolve: {
      alias: {
        fontkit: resolve("node_modules/fontkit/dist/browser/index.js"),
        "#binary-trie": resolve("node_modules/unicode-properties/binaryTrie.browser.js"),
      },
    },
    ssr: { noExternal: true, external },
    build: {
      ssr: true,
      target: "node18",
      outDir: "dist",
      emptyOutDir: false,
      license: "cli" in entries && { fileName: "THIRD-PARTY.md" },
      rolldownOptions: {
        input: entries,
        external,
        output: {
          format,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `common-[hash].${extension}`,
          banner: ({ name, isEntry }) => (isEntry ? (BANNERS[name] ?? "") : ""),
        },
      },
    },
  });
}

export async function bundleMain(): Promise<void> {
  await bundleForNode(
    {
      cli: "main/cli/main.ts",
      desktop: "main/desktop/main.ts",
      relay: "main/desktop/relay.ts",
      worker: "main/service/worker.ts",
    },
    "cjs",
  );
  // A sandboxed preload cannot load other files, and the package's functions should not.
  await bundleForNode({ preload: "main/desktop/preload.ts" }, "cjs");
  await bundleForNode({ index: "main/index.ts" }, "cjs");
  await bundleForNode({ index: "main/index.ts" }, "es");
  await bundleForNode({ verify: "shared/verify.ts" }, "cjs");
  // The checker is published to be read, so it keeps its comments, which a bundler would drop.
  const { code } = await transformFile("shared/verify.ts", { jsc: { target: "es2022", preserveAllComments: true } });
  writeFileSync("dist/verify.mjs", code);
}

export async function bundleRenderer(): Promise<void> {
  await build({
    ...common,
    root: "renderer",
    base: "./",
    build: {
      target: BROWSERS,
      outDir: "../dist/renderer",
      emptyOutDir: true,
      assetsDir: "",
      // The content security policy allows no data: URLs.
      assetsInlineLimit: 0,
      modulePreload: false,
      chunkSizeWarningLimit: 1500,
      license: { fileName: "THIRD-PARTY.md" },
    },
  });
}
