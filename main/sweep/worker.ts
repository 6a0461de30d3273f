import { parentPort } from "node:worker_threads";
import { replyTo } from "../../shared/reply.ts";
import { TASKS, type Tasks } from "./tasks.ts";

parentPort!.on("message", async ({ id, task, args }: { id: number; task: keyof Tasks; args: unknown[] }) => {
  const reply = await replyTo(() => (TASKS[task] as (...args: unknown[]) => unknown)(...args));
  parentPort!.postMessage({ id, reply });
});
