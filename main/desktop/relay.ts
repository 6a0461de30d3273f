// The worker that stands between the waiting main thread and a command: see command.ts.
import { writeSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { isatty, WriteStream } from "node:tty";
import { Worker, workerData } from "node:worker_threads";
import { COMMAND_FILE } from "../hosting/installation.ts";
import { overwriteEmptyLine } from "./standard-output.ts";

const RETRY_MS = 5;

/** A worker's own standard output goes by way of the main thread, so this writes to the descriptor itself. */
async function pour(chunks: AsyncIterable<Buffer> | Buffer[], descriptor: number): Promise<void> {
  // A Windows console shows Unicode only through a terminal's stream, which writes at once.
  const terminal = isatty(descriptor) && new WriteStream(descriptor);
  let followsEmptyLine = process.platform === "win32" && descriptor === 1 && !terminal;
  for await (const given of chunks) {
    const chunk = followsEmptyLine ? overwriteEmptyLine(descriptor, given) : given;
    followsEmptyLine = false;
    if (terminal) terminal.write(chunk);
    for (let written = terminal ? chunk.length : 0; written < chunk.length; ) {
      try {
        written += writeSync(descriptor, chunk, written);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
        await pause(RETRY_MS);
      }
    }
  }
}

async function relay(words: string[]): Promise<number> {
  const command = new Worker(COMMAND_FILE, { argv: words, stdout: true, stderr: true });
  const ended = new Promise<number>((resolve) => command.on("exit", resolve));
  let crash = "";
  command.on("error", (error) => {
    crash = `trivisit: ${error}\n`;
  });
  const [, , status] = await Promise.all([pour(command.stdout, 1), pour(command.stderr, 2), ended]);
  await pour([Buffer.from(crash)], 2);
  return status;
}

const { words, status }: { words: string[]; status: Int32Array } = workerData;

function finish(code: number): void {
  Atomics.store(status, 0, code);
  Atomics.notify(status, 0);
}

// A reader that has seen enough, such as `head`, is no failure.
relay(words).then(finish, (error) => finish(error.code === "EPIPE" ? 0 : 1));
