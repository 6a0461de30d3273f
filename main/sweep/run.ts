import { setTimeout as sleep } from "node:timers/promises";
import { range, sum } from "d3-array";
import { familyOf } from "../../shared/documents/families.ts";
import { rowColumns, type Sweep } from "../../shared/documents/sweep.ts";
import type { Store } from "../store/store.ts";
import { inOrder } from "../threads/pool.ts";
import { Thread } from "../threads/thread.ts";
import type { computeRows } from "./compute.ts";

/** Shapes to a job. One polygon takes as long as dozens of triangles. */
const BATCHES = { triangles: 64, polygons: 1 };
/** Enough to keep a worker busy while this thread waits for the disk. */
const BATCHES_AHEAD = 32;
const STORE_EVERY_MS = 200;
/** The wait between batches in a slowed sweep: a few times what a batch of triangles takes. */
const SLOWED_WAIT_MS = 30;

export interface RunOptions {
  workerFile: string;
  threads: number;
  signal: AbortSignal;
  isSlowed: () => boolean;
  onProgress: (sweep: Sweep, secondsLeft: number) => void;
}

function joined(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(sum(parts, ({ length }) => length));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/**
 * Carries a sweep on until it is done or `signal` stops it. Rows are stored in order, so the count of those stored is all
 * that a resumed run needs, and only a few batches are ever in memory.
 */
export async function runSweep(
  store: Store,
  stored: Sweep,
  { workerFile, threads, signal, isSlowed, onProgress }: RunOptions,
): Promise<Sweep> {
  const size = BATCHES[familyOf(stored.options) ? "polygons" : "triangles"];
  const rowLength = rowColumns(stored.options).length;
  const firsts = range(stored.done, stored.shapes, size);
  const pool = Array.from(
    { length: Math.min(threads, firsts.length) },
    () => new Thread<{ computeRows: typeof computeRows }>(workerFile, "geometry"),
  );
  const batches = inOrder(pool, signal.aborted ? [] : firsts, BATCHES_AHEAD, (thread, first) =>
    thread.run("computeRows", stored.options, first, Math.min(stored.shapes, first + size)),
  );
  const began = Date.now();
  let sweep = stored;
  let [computed, written, writtenAt] = [stored.done, stored.done, began];
  let ready: Float64Array[] = [];
  async function storeReady(): Promise<void> {
    const rows = joined(ready);
    sweep = await store.write(({ sweeps }) => sweeps.append(sweep.id, written, rows));
    [written, writtenAt, ready] = [computed, Date.now(), []];
    onProgress(sweep, (((writtenAt - began) / 1000) * (sweep.shapes - written)) / (written - stored.done));
  }
  // One polygon can take many seconds, so a pause does not wait for the shapes in hand.
  const stopThreads = (): unknown => Promise.all(pool.map((thread) => thread.close()));
  signal.addEventListener("abort", stopThreads, { once: true });
  try {
    for await (const batch of batches) {
      ready.push(batch);
      computed += batch.length / rowLength;
      if (signal.aborted) break;
      if (Date.now() - writtenAt >= STORE_EVERY_MS) await storeReady();
      if (isSlowed()) await sleep(SLOWED_WAIT_MS);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
  if (ready.length > 0) await storeReady();
  return sweep;
}
