// Opening the library for a command, and closing it however the command ends.
import type { Command } from "commander";
import { WORKER_FILE } from "../installation.ts";
import { Service } from "../service.ts";
import { libraryFile } from "../store/location.ts";

export async function withService(command: Command, work: (service: Service) => Promise<void>): Promise<void> {
  const service = new Service(libraryFile(command.optsWithGlobals<{ db?: string }>().db), WORKER_FILE);
  try {
    await work(service);
  } catch (error) {
    const { replaceable, backup, message } = service.store.describe(error);
    throw replaceable && backup ? new Error(`${message} Start the app to restore the backup from ${backup}.`) : error;
  } finally {
    await service.close();
  }
}

/** Calls `stop` instead of dying on Ctrl-C or a request to terminate. Returns the way to undo that. */
export function onInterrupt(stop: (signal: NodeJS.Signals) => void): () => void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.on(signal, stop);
  return () => {
    for (const signal of signals) process.off(signal, stop);
  };
}
