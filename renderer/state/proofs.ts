// The proofs that have been made or checked in this window. Each belongs to one exact shape.
import { signal } from "@preact/signals";
import type { ProofRequest } from "../../shared/documents/search-proofs.ts";
import { type Polygon, sameShape } from "../../shared/geometry/polygon.ts";
import type { Proof } from "../../shared/problem/proof.ts";
import type { Ratio } from "../../shared/problem/quantities.ts";
import { foldNamed } from "../controls/Section.tsx";
import { callUntil } from "../host/api.ts";

/** Enough for the largest search's table. */
const MOST_KEPT = 100;

const proofs = signal<Proof[]>([]);

/** Whether Explore's section of worst starts, which lists the proofs, is open. */
export const worstIsOpen = foldNamed("worst");

/** The proof whose cells are drawn in Explore, while its shape is the one there. */
export const shownProof = signal<Proof | null>(null);

/** The newest. One with both bounds comes before one with the lower alone. */
export function proofFor(shape: Polygon, ratio: Ratio): Proof | undefined {
  const found = proofs.value.filter((proof) => proof.ratio === ratio && sameShape(proof.shape, shape));
  return found.find(({ upper }) => upper) ?? found[0];
}

export function keepProof(proof: Proof): void {
  proofs.value = [proof, ...proofs.peek()].slice(0, MOST_KEPT);
}

/** One piece of proving, of which the user sees the progress and which they can cancel. */
export class Proving {
  readonly underWay = signal<{ requests: readonly ProofRequest[]; fraction: number } | null>(null);
  private stop: AbortController | undefined;

  readonly cancel = (): void => this.stop?.abort();

  /** Resolves to the last proof. Proofs that are finished before a cancellation are kept. */
  async run(requests: readonly ProofRequest[]): Promise<Proof | undefined> {
    this.cancel();
    const stop = new AbortController();
    this.stop = stop;
    let proof: Proof | undefined;
    try {
      for (const [i, request] of requests.entries()) {
        const show = (fraction: number | null): void => {
          if (!stop.signal.aborted)
            this.underWay.value = { requests, fraction: (i + (fraction ?? 0)) / requests.length };
        };
        show(0);
        proof = await callUntil(stop.signal, "certify", request, show);
        keepProof(proof);
        if (stop.signal.aborted) return undefined;
      }
      return proof;
    } finally {
      stop.abort();
      if (this.stop === stop) this.underWay.value = null;
    }
  }
}
