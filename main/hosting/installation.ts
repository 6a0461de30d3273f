// Where the built files are. The command and the desktop app are both bundled into the folder that holds them.
import { join } from "node:path";

export const PACKAGE_FOLDER = join(__dirname, "..");
export const WORKER_FILE = join(__dirname, "worker.cjs");
export const COMMAND_FILE = join(__dirname, "cli.cjs");
export const RELAY_FILE = join(__dirname, "relay.cjs");
export const PRELOAD_FILE = join(__dirname, "preload.cjs");
export const RENDERER_FOLDER = join(__dirname, "renderer");
