// Opening the library for a command, and closing it however the command ends.
import type { Command } from "commander";
import { WORKER_FILE } from "../hosting/installation.ts";
import { Service } from "../service/service.ts";
import { chosenLibrary, defaultLibrary } from "../store/location.ts";
import { ranOnNewerNode } from "./newer-node.ts";
import { tell } from "./output.ts";

type Work = (service: Service) => Promise<void>;

export async function withServiceHere(command: Command, work: Work): Promise<void> {
  const service = new Service(
    chosenLibrary(command.optsWithGlobals<{ db?: string }>().db) ?? defaultLibrary(),
    WORKER_FILE,
  );
  try {
    await work(service);
  } catch (error) {
    const { replaceable, backup, message } = await service.store.describe(error);
    if (!replaceable) throw error;
    const restore = backup ? `restore the backup from ${backup} with "trivisit sessions recover backup", or ` : "";
    throw new Error(
      `${message} Start the app, or ${restore}begin a new library with "trivisit sessions recover empty".`,
    );
  } finally {
    if (!(await service.close())) {
      tell("The latest changes could not be stored anywhere. They are still in the browser's tab, while it is open.");
      process.exitCode = 1;
    }
  }
}

export async function withService(command: Command, work: Work): Promise<void> {
  if (!(await ranOnNewerNode())) await withServiceHere(command, work);
}
