// Where this code runs. A worker thread's `process.versions` may not show that it is in Electron, so the main thread
// tells it.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

/** A built file, such as a font. This path leads to it from the source's folder as well as from the built one. */
export const builtFile = (...path: string[]): string =>
  join(dirname(fileURLToPath(import.meta.url)), "..", "dist", ...path);

const KEY = "trivisit runs in Electron";

export const isElectron = (): boolean => "electron" in process.versions || getEnvironmentData(KEY) === true;

/** Workers that are started afterwards inherit this, and so do theirs. */
export const tellWorkersOfElectron = (): void => setEnvironmentData(KEY, true);

export function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
