// Whether this code runs in Electron. A worker thread's `process.versions` may not say, so the main thread passes it on.
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const KEY = "trivisit runs in Electron";

export const isElectron = (): boolean => "electron" in process.versions || getEnvironmentData(KEY) === true;

/** Workers that are started afterwards inherit this, and so do theirs. */
export const tellWorkersOfElectron = (): void => setEnvironmentData(KEY, true);
