// Starts the desktop app, or says why it cannot start here.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { PACKAGE_FOLDER } from "../installation.ts";
import { onInterrupt } from "./lifetime.ts";
import { progress } from "./output.ts";

const DOWNLOAD_MS = 5 * 60_000;
/** An Electron that fails sooner than this never had a window. */
const START_MS = 5000;

/** Loading the package downloads its binary the first time, noisily, so that is done in a process of its own. */
function electronBinary(): string | null {
  progress("Starting Electron; the first start downloads it…");
  const { status, stdout } = spawnSync(process.execPath, ["-p", 'require("electron")'], {
    cwd: PACKAGE_FOLDER,
    encoding: "utf8",
    timeout: DOWNLOAD_MS,
  });
  progress("");
  const binary = status === 0 && stdout.trim().split("\n").at(-1)!;
  return binary && existsSync(binary) ? binary : null;
}

/** Resolves to null when the app has run and closed, or to the reason it could not run. */
export async function runElectron(args: string[]): Promise<string | null> {
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return "There is no display";
  const binary = electronBinary();
  if (!binary) return "Electron could not be downloaded";
  // Chromium's sandbox cannot run as root.
  const flags = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const child = spawn(binary, [...flags, PACKAGE_FOLDER, ...args], { env, stdio: ["ignore", "inherit", "pipe"] });
  const began = Date.now();
  let complaint = "";
  child.stderr.on("data", (chunk: Buffer) => {
    complaint = (complaint + chunk).slice(-2000);
  });
  let interrupted = false;
  const release = onInterrupt(() => {
    interrupted = true;
    child.kill();
  });
  const failure = await new Promise<string | null>((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on("exit", (code, signal) => resolve(code === 0 ? null : (signal ?? `exit code ${code}`)));
  });
  release();
  child.stderr.destroy();
  if (failure === null || interrupted) return null;
  const cause =
    complaint
      .trim()
      .split("\n")
      .at(-1)!
      .replace(/^\[.*?\]\s*/, "")
      .slice(0, 160) || failure;
  if (Date.now() - began < START_MS) return `Electron could not start (${cause})`;
  throw new Error(`The app stopped unexpectedly (${cause}). Your work will be back when you start it again.`);
}
