// On a Node that is too old for SQLite, a command that needs the library runs again on a newer one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { isElectron } from "../runtime.ts";
import { onInterrupt } from "./interrupt.ts";
import { isNewEnough, newEnoughNode } from "./node-runtime.js";
import { progress } from "./output.ts";

const RERUN = "TRIVISIT_RERUN";

/** Whether another process has done the work, with `flags` added to the command. Throws if none can be had. */
export async function ranOnNewerNode(...flags: string[]): Promise<boolean> {
  if (isNewEnough() || isElectron()) return false;
  const node = newEnoughNode(progress);
  progress("");
  const child = spawn(node, process.argv.slice(1).toSpliced(1, 0, ...flags), {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    env: { ...process.env, [RERUN]: "1" },
  });
  // On Windows the console tells both processes of Ctrl-C, and any signal that is sent ends a process outright.
  const release = onInterrupt((signal) => process.platform === "win32" || child.kill(signal));
  const [code] = await once(child, "exit").finally(release);
  process.exitCode = code ?? 1;
  return true;
}

/** Killing the first process must end the second, even by a signal that cannot be passed on. */
export function endWithParent(): void {
  if (!process.env[RERUN]) return;
  delete process.env[RERUN];
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
  process.channel?.unref();
}
