// Finds Electron's binary, downloading it the first time. The package would do that by itself, but it ignores proxies,
// hides the cause of a failure, and unpacks into its own folder, which after a global install may be root's.
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "../../shared/errors.ts";
import { clearLeftovers, temporaryFolder } from "../files/temporary.ts";
import { renameWhenFree } from "../held-files.ts";
import { PACKAGE_FOLDER } from "../hosting/installation.ts";
import { cacheFolder } from "./node-runtime.js";
import { progress, tell } from "./output.ts";

/** A download that brings nothing for this long has stalled. A slow one may take as long as it needs. */
const STALLED_MS = 60_000;

/** How long a virus scanner may hold the files that have just been unpacked. */
const SCANNED_MS = 60_000;

/** Electron was downloaded, but could not be unpacked. */
export class UnpackError extends Error {}

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: "Electron.app/Contents/MacOS/Electron",
  win32: "electron.exe",
};
const EXECUTABLE = EXECUTABLES[process.platform] ?? "electron";

/** `fetch` says only "fetch failed", and keeps the reason in a chain of causes. */
const rootCause = (error: unknown): string =>
  error instanceof Error && error.cause instanceof Error
    ? rootCause(error.cause)
    : messageOf(error) || String((error as NodeJS.ErrnoException).code);

/** The downloader and the unpacker are the `electron` package's own, so its mirror and cache settings hold. */
async function download(manifest: string, version: string, target: string): Promise<void> {
  const require = createRequire(manifest);
  const load = (name: string) => import(pathToFileURL(require.resolve(name)).href);
  const { env } = process;
  const { downloadArtifact, initializeProxy }: typeof import("@electron/get") = await load("@electron/get");
  const proxy = env.https_proxy || env.HTTPS_PROXY || env.npm_config_https_proxy || env.npm_config_proxy;
  if (proxy) env.https_proxy = proxy;
  if (proxy || env.http_proxy || env.HTTP_PROXY) initializeProxy();

  const stop = new AbortController();
  const watchdog = setTimeout(() => stop.abort(new Error("the connection stalled")), STALLED_MS);
  let announced = false;
  const zip = await downloadArtifact({
    version,
    artifactName: "electron",
    cacheRoot: env.electron_config_cache,
    checksums: env.electron_use_remote_checksums ? undefined : require("./checksums.json"),
    downloadOptions: {
      quiet: true,
      signal: stop.signal,
      async getProgressCallback({ percent }: { percent: number }) {
        if (!announced) tell(`Downloading Electron ${version}, once.`);
        announced = true;
        watchdog.refresh();
        progress(`${Math.floor(100 * percent)}%`);
      },
    },
  }).finally(() => clearTimeout(watchdog));

  progress("Unpacking Electron…");
  const { extract } = await load("@electron-internal/extract-zip");
  await unpack((dir) => extract(zip, { dir }), target).catch((error) => {
    const remedy = "The disk may be full, or a virus scanner may be holding the files. Start Trivisit again to retry.";
    throw new UnpackError(`Into ${target}: ${rootCause(error)}. ${remedy}`);
  });
}

async function unpack(extract: (folder: string) => Promise<void>, target: string): Promise<void> {
  const removal = { recursive: true, force: true, maxRetries: 5 };
  mkdirSync(dirname(target), { recursive: true });
  await clearLeftovers(dirname(target));
  const partial = temporaryFolder(dirname(target));
  try {
    await extract(partial);
    if (existsSync(join(target, EXECUTABLE))) return;
    rmSync(target, removal);
    await renameWhenFree(partial, target, SCANNED_MS);
  } finally {
    rmSync(partial, removal);
  }
}

async function electronFolder(): Promise<string> {
  const chosen = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (chosen && !existsSync(join(chosen, EXECUTABLE)))
    throw new Error(`ELECTRON_OVERRIDE_DIST_PATH is ${chosen}, which has no ${EXECUTABLE}`);
  if (chosen) return chosen;
  const manifest = createRequire(join(PACKAGE_FOLDER, "package.json")).resolve("electron/package.json");
  const { version } = JSON.parse(readFileSync(manifest, "utf8"));
  const cached = join(cacheFolder(), `electron-${version}-${process.arch}`);
  const found = [join(dirname(manifest), "dist"), cached].find((folder) => existsSync(join(folder, EXECUTABLE)));
  if (!found) await download(manifest, version, cached);
  return found ?? cached;
}

export async function electronBinary(): Promise<string> {
  try {
    progress("Starting Electron…");
    return join(await electronFolder(), EXECUTABLE);
  } catch (error) {
    throw error instanceof UnpackError ? error : new Error(rootCause(error).split("\n")[0]);
  } finally {
    progress("");
  }
}
