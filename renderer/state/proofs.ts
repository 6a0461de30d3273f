// The proofs that have been made or checked in this window. Each belongs to one exact shape.
import { type Signal, signal } from "@preact/signals";
import type { ProofRequest } from "../../shared/documents/search-proofs.ts";
import { type Polygon, sameShape } from "../../shared/geometry/polygon.ts";
import type { Proof } from "../../shared/problem/proof.ts";
import type { Ratio } from "../../shared/problem/quantities.ts";
import { foldNamed } from "../controls/Section.tsx";
import { callUntil } from "../host/api.ts";
import { setter } from "../host/follow.ts";

/** How many proofs the window keeps. It is enough for the largest search's table. */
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

export interface Proving {
  /** What is being proved, by which the control that began it finds it again. */
  key: string;
  fraction: Signal<number>;
  cancel(): void;
  /** Work of one `queue` is done in turn, since a hard proof takes much memory. */
  queue: string;
  over: Promise<unknown>;
}

const underWay = signal<Proving[]>([]);

export const provingOf = (key: string): Proving | undefined => underWay.value.find((one) => one.key === key);

/** Makes proofs and keeps each as it comes. Only `cancel` stops it, whatever the user opens meanwhile. It then gives none. */
export function prove(key: string, queue: string, requests: readonly ProofRequest[]): Promise<Proof[]> {
  const [stop, fraction] = [new AbortController(), signal(0)];
  const earlier = underWay.value.filter((one) => one.queue === queue).map(({ over }) => over);

  async function run(): Promise<Proof[]> {
    await Promise.allSettled(earlier);
    const made: Proof[] = [];
    const show = (part: number | null): void => setter(fraction)((made.length + (part ?? 0)) / requests.length);
    for (const request of requests) {
      if (stop.signal.aborted) return [];
      const proof = await callUntil(stop.signal, "certify", request, show);
      keepProof(proof);
      made.push(proof);
      show(0);
    }
    return made;
  }

  function end(): void {
    stop.abort();
    underWay.value = underWay.value.filter((one) => one.fraction !== fraction);
  }

  const over = run().finally(end);
  underWay.value = [...underWay.value, { key, queue, fraction, cancel: end, over }];
  return over;
}
