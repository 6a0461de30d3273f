// Starts the desktop app, or says why it cannot start here.
import { spawn } from "node:child_process";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { messageOf } from "../../shared/errors.ts";
import { PACKAGE_FOLDER } from "../hosting/installation.ts";
import { STARTED } from "../hosting/started.ts";
import { isElectron } from "../runtime.ts";
import { electronBinary, UnpackError } from "./electron-binary.ts";
import { onInterrupt } from "./interrupt.ts";
import { tell } from "./output.ts";

export interface Obstacle {
  /** The first half of a sentence. */
  reason: string;
  details: string[];
}

function sandboxRemedy(binary: string): string[] {
  const helper = `'${join(dirname(binary), "chrome-sandbox").replaceAll("'", "'\\''")}'`;
  return [
    "For a window of its own, let Chromium's sandbox start, once:",
    `sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
    "Or install the .deb, or run without the sandbox: trivisit --no-sandbox (in a clone: npm start -- --no-sandbox).",
  ];
}

/** Chromium's fatal line if there is one, or else the last, without its prefix of process and source file. */
function lastWords(log: string): string | undefined {
  const lines = log.split(/\r?\n/).filter((line) => line.trim() && line !== STARTED);
  return (lines.findLast((line) => /FATAL|^Trivisit could not/.test(line)) ?? lines.at(-1))?.replace(/^\[.*?\]\s*/, "");
}

/** Resolves to null when the app has run and closed. */
export async function runElectron(args: string[], sandbox: boolean): Promise<Obstacle | null> {
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return { reason: "There is no display", details: [] };
  let binary: string;
  try {
    binary = isElectron() ? process.execPath : await electronBinary();
  } catch (error) {
    if (error instanceof UnpackError) return { reason: "Electron could not be unpacked", details: [error.message] };
    const hint = "Behind a proxy, set HTTPS_PROXY; ELECTRON_MIRROR names another server.";
    return { reason: "Electron could not be downloaded", details: [`The cause: ${messageOf(error)}.`, hint] };
  }
  const root = process.getuid?.() === 0;
  if (root && sandbox) tell("Chromium has no sandbox for root, so the window runs without one.");
  const flags = root || !sandbox ? ["--no-sandbox"] : [];
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  const env = { ...inherited, [STARTED]: "1" };
  const child = spawn(binary, [...flags, ...(isElectron() ? [] : [PACKAGE_FOLDER]), ...args], {
    env,
    stdio: ["ignore", "inherit", "pipe"],
  });
  let started = false;
  let log = "";
  child.stderr.on("data", (chunk: Buffer) => {
    started ||= (log + chunk).includes(STARTED);
    log = (log + chunk).slice(-20_000);
  });
  const drained = new Promise((resolve) => child.on("close", resolve));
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
  // Its last lines may still be in the pipe, which a child of its own can hold open.
  await Promise.race([drained, pause(300)]);
  child.stderr.destroy();
  if (failure === null || interrupted) return null;
  const cause = lastWords(log) ?? failure;
  if (/SUID sandbox|No usable sandbox|move to new namespace/.test(log))
    return { reason: "Chromium's sandbox cannot start here", details: [cause, ...sandboxRemedy(binary)] };
  if (!started || log.includes("Trivisit could not start"))
    return { reason: "Electron could not start", details: [cause] };
  throw new Error(`The app stopped unexpectedly (${cause}). Your work will be back when you start it again.`);
}
