// Builds one half of a certificate: cuts cells until each is closed, and then writes the tree with as few digits as will do.
import { lerp, type Point } from "../../../shared/geometry/point.ts";
import { edgeAt, signedArea } from "../../../shared/geometry/polygon.ts";
import { partsOf } from "../../../shared/problem/proof.ts";
import type { CertificateNode } from "../../../shared/verify.ts";
import { orderOfVisit, type Visit } from "../routes/unfolding.ts";
import {
  type Cell,
  type Claim,
  cellWith,
  centreOf,
  fastSplit,
  type Probe,
  plainlyFast,
  planAt,
  probeAt,
  type Slowness,
  slownessOf,
  sortOrders,
} from "./cell.ts";
import { type Cut, chooseCut } from "./cuts.ts";
import { fixed, placesFor } from "./decimals.ts";

interface Tree {
  cell: Cell;
  slow: Map<Visit, Slowness>;
  cut?: Cut;
  parts?: [Tree, Tree];
}

export interface Effort {
  mostCells: number;
  /** A cut may be moved by this much to save digits. */
  precision: number;
  /** Called with the fraction of the area that has been proved. */
  onProgress?(fraction: number): void;
}

const MOST_DEPTH = 160;

/** An order that is slow in both parts is written once, in their parent, if it is slow there too. */
function hoist({ cell, slow, parts: [one, other] }: Required<Tree>): void {
  for (const visit of one.slow.keys()) {
    const slowness = other.slow.has(visit) && slownessOf(cell, visit);
    if (!slowness) continue;
    slow.set(visit, slowness);
    one.slow.delete(visit);
    other.slow.delete(visit);
  }
}

/** Cuts cells until every one is closed. Returns null if that takes more than `mostCells`. */
function grow(claim: Claim, root: readonly Point[], { mostCells, precision, onProgress }: Effort): Tree | null {
  let [cells, closedArea] = [0, 0];
  function close(corners: Probe[], depth: number, ties: number): Tree | null {
    if (++cells > mostCells || depth > MOST_DEPTH) return null;
    const points = corners.map(({ at }) => at);
    const centre = centreOf(claim, points);
    const cell = cellWith(claim, points, centre, planAt(claim, probeAt(claim, centre)));
    let split = fastSplit(claim, cell, plainlyFast(cell, corners));
    if (!split) {
      const { slow, fast } = sortOrders(claim, cell);
      split = fastSplit(claim, cell, fast);
      if (!split) {
        closedArea += signedArea(points);
        onProgress?.(closedArea / signedArea(root) || 0);
        return { cell, slow };
      }
    }
    const { cut, isTie } = points.length > 1 ? chooseCut(claim, cell, corners, split, ties, precision) : { cut: null };
    if (!cut) return null;
    const [p, q] = [cut.from, cut.to].map(([side, fraction]) =>
      probeAt(claim, lerp(...edgeAt(points, side), +fraction)),
    );
    const [first, second] = partsOf(corners, cut, p!, q!);
    const one = close(first, depth + 1, isTie ? ties + 1 : 0);
    const other = one && close(second, depth + 1, isTie ? ties + 1 : 0);
    if (!one || !other) return null;
    const tree: Required<Tree> = { cell, slow: new Map(), cut, parts: [one, other] };
    hoist(tree);
    return tree;
  }
  return close(
    root.map((corner) => probeAt(claim, corner)),
    0,
    0,
  );
}

/** No two points of a shape are farther apart than this, in the solver's coordinates, in which no edge is longer than 1. */
const WIDEST = 4;

/**
 * Writes a tree as a certificate's nodes. Half of an order's slack may go to rounding its directions, and half to
 * rounding the plan's stops.
 */
function write(claim: Claim, { cell, slow, cut, parts }: Tree): CertificateNode {
  const node: CertificateNode = {};
  if (slow.size > 0) {
    const leastSlack = [...slow.values()].reduce((lowest, { slack }) => Math.min(lowest, slack), Infinity);
    // Moving a stop lengthens two legs.
    const places = placesFor((claim.factor * leastSlack) / (2 * claim.prepared.edges.length));
    node.orders = cell.plan.map(orderOfVisit);
    node.stops = cell.stops.map((fleet) =>
      fleet.map((fractions) => fractions.map((fraction) => fixed(fraction, places))),
    );
    node.slow = [...slow].map(([visit, { directions, slack }]) => {
      const digits = Math.min(15, placesFor(slack / (4 * WIDEST * visit.size)));
      // Shrinking a direction by one unit of the last place keeps it within the unit circle once it is rounded.
      const spell = (value: number): string => fixed(value * (1 - 10 ** -digits - 2e-15), digits);
      return { order: orderOfVisit(visit), directions: directions.map(([x, y]) => [spell(x), spell(y)]) };
    });
  }
  if (cut && parts) Object.assign(node, { cut, parts: parts.map((part) => write(claim, part)) });
  return node;
}

/** A proof of the claim all over a convex cell, which may be a single point. Null if the effort is not enough. */
export function prove(claim: Claim, corners: readonly Point[], effort: Effort): CertificateNode | null {
  const tree = grow(claim, corners, effort);
  return tree && write(claim, tree);
}
