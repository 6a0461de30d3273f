// Runs a command, such as `trivisit solve`, from the installed app, which cannot be started as Node.
//
// Chromium starts up once this thread is free, and needs a display to do so. So this thread waits, and never becomes free, while
// a worker runs the command. A second worker stands between the two: it passes on the output, and hears of the command's end
// however that comes. No thread is left to hear a signal, so Ctrl-C ends the process at once, which loses no stored work.
import { Worker } from "node:worker_threads";
import { RELAY_FILE } from "../hosting/installation.ts";
import { tellWorkersOfElectron } from "../runtime.ts";

const RUNNING = -1;

export function runCommand(words: string[]): never {
  const status = new Int32Array(new SharedArrayBuffer(4)).fill(RUNNING);
  tellWorkersOfElectron();
  new Worker(RELAY_FILE, { workerData: { words, status } });
  Atomics.wait(status, 0, RUNNING);
  return process.exit(Atomics.load(status, 0));
}
