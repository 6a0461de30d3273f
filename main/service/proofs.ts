// Makes certificates on a thread of its own, with progress and a way to cancel.
import type { ProofRequest } from "../../shared/documents/search-proofs.ts";
import type { Proof } from "../../shared/problem/proof.ts";
import { Thread } from "../threads/thread.ts";
import type { Operation } from "./operations.ts";
import type { Tasks } from "./tasks.ts";

/** Makes the proofs one after another. Each counts for an equal part of the progress. */
export async function proveAll(workerFile: string, requests: ProofRequest[], operation: Operation): Promise<Proof[]> {
  const thread = new Thread<Tasks>(workerFile, "searching");
  const proofs: Proof[] = [];
  thread.onProgress = (fraction) => {
    if (!operation.signal.aborted) operation.advance((proofs.length + fraction) / requests.length);
  };
  try {
    for (const request of requests) {
      operation.advance(proofs.length / requests.length);
      proofs.push(await thread.runUntil(operation.signal, "prove", request));
    }
    return proofs;
  } finally {
    await thread.close();
  }
}
