// SQLite's addon needs Node 22. On an older one, the command runs again on the Node that was installed with the package.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { PACKAGE_FOLDER } from "../installation.ts";
import { onInterrupt } from "./lifetime.ts";

const RERUN = "TRIVISIT_RERUN";

function bundledNode(): string | null {
  try {
    const folder = dirname(createRequire(join(PACKAGE_FOLDER, "package.json")).resolve("node/package.json"));
    const binary = join(folder, "bin", process.platform === "win32" ? "node.exe" : "node");
    return existsSync(binary) ? binary : null;
  } catch {
    return null;
  }
}

/** Whether another process has taken over. If none can, everything but the library still works here. */
export function rerunOnNewerNode(): boolean {
  const node = Number.parseInt(process.versions.node, 10) < 22 && !process.env[RERUN] && bundledNode();
  if (!node) return false;
  const child = spawn(node, process.argv.slice(1), {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    env: { ...process.env, [RERUN]: "1" },
  });
  onInterrupt((signal) => child.kill(signal));
  child.on("exit", (code) => process.exit(code ?? 1));
  return true;
}

/** Killing the first process must end the second, even by a signal that cannot be passed on. */
export function endWithParent(): void {
  if (!process.env[RERUN]) return;
  delete process.env[RERUN];
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
  process.channel?.unref();
}
