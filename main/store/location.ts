import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** The folder that Electron calls `userData`, found without Electron so that the command shares it. */
function dataFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === "win32") return join(APPDATA || join(homedir(), "AppData", "Roaming"), "Trivisit");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "Trivisit");
  return join(XDG_CONFIG_HOME || join(homedir(), ".config"), "Trivisit");
}

export const libraryFile = (chosen?: string): string =>
  resolve(chosen || process.env.TRIVISIT_DB || join(dataFolder(), "trivisit.db"));
