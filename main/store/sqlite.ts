import { isMainThread } from "node:worker_threads";
import Database from "better-sqlite3";

/** The addon that better-sqlite3 ships needs this, and crashes the process without it instead of throwing. */
export const hasNodeApi10 = Number(process.versions.napi) >= 10;

/** An older Electron can only have been given an addon that was built for it, so a worker takes the one that is loaded. */
function loadedAddon(): string | undefined {
  if (hasNodeApi10 || isMainThread) return undefined;
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return sharedObjects.find((path) => /better.sqlite3.*\.node$/.test(path));
}

/** Opens a connection in a way that works on a worker thread too. */
export const openDatabase = (file: string, options: Database.Options): Database.Database =>
  new Database(file, { ...options, nativeBinding: loadedAddon() });
