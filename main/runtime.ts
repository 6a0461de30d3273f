// Where this code runs. Whether that is Electron a worker thread's `process.versions` may not say, so the main thread passes it on.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

/** The bundled fonts. This path leads to them from the source's folder as well as from the built one. */
export const fontFolder = (): string => join(dirname(fileURLToPath(import.meta.url)), "..", "dist", "fonts");

const KEY = "trivisit runs in Electron";

export const isElectron = (): boolean => "electron" in process.versions || getEnvironmentData(KEY) === true;

/** Workers that are started afterwards inherit this, and so do theirs. */
export const tellWorkersOfElectron = (): void => setEnvironmentData(KEY, true);
