// Whether Electron can run here, and running Node where it has a display.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const headless = process.platform === "linux" && !process.env.DISPLAY;
const virtual = headless && spawnSync("xvfb-run", ["--help"]).error === undefined;

/** Why Electron cannot run, or null if it can. */
export function electronObstacle(): string | null {
  if (headless && !virtual) return "there is no X display, and no xvfb-run to make one";
  const { status, stdout } = spawnSync(process.execPath, ["-p", 'require("electron")'], {
    encoding: "utf8",
    timeout: 300_000,
    env: { ...process.env, ELECTRON_GET_USE_PROXY: "1" },
  });
  if (status === 0 && existsSync(stdout.trim().split("\n").at(-1)!)) return null;
  return "its binary could not be downloaded, and ELECTRON_OVERRIDE_DIST_PATH names none";
}

/** Returns the exit code. */
export function runWithDisplay(nodeArguments: string[], env: NodeJS.ProcessEnv = {}): number {
  const [command, ...args] = [
    ...(virtual ? ["xvfb-run", "-a", "-s", "-screen 0 2600x1600x24"] : []),
    process.execPath,
    ...process.execArgv,
    ...nodeArguments,
  ];
  return spawnSync(command!, args, { stdio: "inherit", env: { ...process.env, ...env } }).status ?? 1;
}

/** For a script that drives the app: runs it again under a virtual display, if that is what it takes. */
export function ensureDisplay(): void {
  if (virtual) process.exit(runWithDisplay(process.argv.slice(1)));
}
