// Looks for a counterexample to the conjecture on show, and opens what is found as one step of Undo.
import { batch, signal } from "@preact/signals";
import { fleetsIn, type Refutation, type RefutationOptions } from "../../../shared/documents/refutation.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { isObtuse, isTriangle } from "../../../shared/geometry/triangle.ts";
import { justCase } from "../../../shared/problem/case.ts";
import { conjectureNamed } from "../../../shared/problem/conjecture.ts";
import { call } from "../../host/api.ts";
import { editCase, editView, view } from "../../state/session.ts";
import { replay } from "./model.ts";

/** The search that is under way, with the fraction of it that is done. */
export const refuting = signal<{ name: string; fraction: number } | null>(null);

export interface Answer {
  asked: RefutationOptions;
  found: Refutation;
}
export const lastAnswer = signal<Answer | null>(null);

export function stopRefuting(): void {
  refuting.value = null;
}

export function openAnswer({ asked, found }: Answer): Promise<void> {
  const fleets = fleetsIn(conjectureNamed(asked.conjecture));
  const { shape } = found;
  batch(() => {
    editCase(justCase(found));
    // After the edit, since the old shape may lack one of the fleets.
    editView({ nonObtuse: view.peek().nonObtuse && !(isTriangle(shape) && isObtuse(shape)) });
    if (fleets.length > 1) editView({ robots: "all", race: fleets, rival: null });
    if (fleets.length === 1) editView({ robots: firstOf(fleets), rival: null });
  });
  return replay();
}

/** The search ends without an answer when `isWanted` turns false. */
export async function refute(asked: RefutationOptions, isWanted: () => boolean): Promise<void> {
  const name = String(Math.random());
  const isCurrent = (): boolean => refuting.peek()?.name === name;
  refuting.value = { name, fraction: 0 };
  lastAnswer.value = null;
  try {
    for (;;) {
      const step = await call("refute", { name, ...asked });
      if (!isCurrent() || !isWanted()) return;
      if (step.found) {
        lastAnswer.value = { asked, found: step.found };
        return void openAnswer(lastAnswer.value);
      }
      refuting.value = { name, fraction: step.fraction };
    }
  } finally {
    if (isCurrent()) stopRefuting();
  }
}
