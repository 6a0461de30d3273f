// Computes the quantities that stored sessions lack, on a thread of its own, and keeps them in the library.
import type { Session } from "../../shared/documents/session.ts";
import type { CaseQuantity, Value } from "../../shared/problem/case-quantities.ts";
import type { Context } from "./context.ts";
import type { Operation } from "./operations.ts";

const STORE_EVERY_MS = 300;

/** Returns how many sessions lacked something. What has been stored by a cancellation stays. */
export async function measureSessions(
  { store, thread }: Context,
  quantities: readonly CaseQuantity[],
  operation: Operation,
): Promise<number> {
  const ids = await store.read(({ sessions }) => sessions.unmeasured(quantities));
  const found: [Session, CaseQuantity[], Value[]][] = [];
  let storedAt = performance.now();
  for (const [i, id] of ids.entries()) {
    operation.advance(i / ids.length);
    const next = await store.read(({ sessions }) => sessions.lacking(id, quantities));
    if (next) {
      const { session, wanted } = next;
      found.push([session, wanted, await thread("measuring").runUntil(operation.signal, "valuesOf", session, wanted)]);
    }
    if (i < ids.length - 1 && performance.now() - storedAt < STORE_EVERY_MS) continue;
    await store.write(({ sessions }) => {
      for (const entry of found) sessions.keepMeasured(...entry);
    });
    found.length = 0;
    storedAt = performance.now();
  }
  return ids.length;
}
