import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { ROOT } from "./processes.ts";

const FLAGS = ["--disable-background-networking", "--disable-component-update", "--font-render-hinting=none"];

/** A graphics card in software doubles the time of every test, so only those of WebGL ask for one. */
const NO_GRAPHICS_CARD = ["--disable-gpu", "--disable-software-rasterizer"];

let shared: Promise<Browser> | undefined;

/** One browser for all of a file's tests, each of which has a context of its own. */
export function sharedChromium(): Promise<Browser> {
  shared ??= launchChromium();
  return shared;
}

export async function closeSharedChromium(): Promise<void> {
  const closing = shared;
  shared = undefined;
  await (await closing)?.close();
}

/** On Linux x64 the browser comes from an npm package; elsewhere an installed Chrome or Edge, or CHROMIUM_PATH, is used. */
export async function launchChromium(extra = NO_GRAPHICS_CARD): Promise<Browser> {
  const args = [...FLAGS, ...extra];
  if (process.env.CHROMIUM_PATH) return chromium.launch({ executablePath: process.env.CHROMIUM_PATH, args });
  if (process.platform !== "linux" || process.arch !== "x64") {
    return chromium.launch({ channel: "chrome", args }).catch(() => chromium.launch({ channel: "msedge", args }));
  }
  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  const executablePath = await packaged.executablePath();
  // The NSS libraries, for a machine that has none.
  const libraries = join(await inflate(join(ROOT, "node_modules/@sparticuz/chromium/bin/al2023.tar.br")), "lib");
  const hasNss = ["/usr/lib/x86_64-linux-gnu", "/usr/lib64", "/usr/lib"].some((folder) =>
    existsSync(join(folder, "libnss3.so")),
  );
  return chromium.launch({
    executablePath,
    args,
    env: { ...process.env, ...(hasNss ? {} : { LD_LIBRARY_PATH: libraries }) },
  });
}
