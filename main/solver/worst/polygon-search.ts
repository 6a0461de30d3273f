// A polygon's worst start. It is the triangle's search, but each cell also carries what can still set the two makespans.

import { distance, midpoint, type Point } from "../../../shared/geometry/point.ts";
import { centroid, meanOf, sidesAround } from "../../../shared/geometry/polygon.ts";
import { legsOf } from "../../../shared/geometry/segment.ts";
import { firstOf, least } from "../../../shared/geometry/sequence.ts";
import { CORNERS, edgeOf, perCorner, type Triangle } from "../../../shared/geometry/triangle.ts";
import type { Compared } from "../../../shared/problem/quantities.ts";
import { allCandidates, type Candidates, prune, splitsIn } from "../routes/candidates.ts";
import type { Frame } from "../routes/frame.ts";
import { branchCost, branchesOf, makespanOf, optimalVisits, type Splits } from "../routes/makespan.ts";
import { type Piece, sameFunction } from "../routes/piece.ts";
import type { Prepared } from "../routes/prepared.ts";
import { pieceAt, type Visit } from "../routes/unfolding.ts";
import { leavesNoRoom, type TriedStart } from "./cell-bound.ts";
import { NO_GAIN, type Search } from "./search.ts";

interface PolygonCell {
  corners: Triangle;
  above: Candidates;
  below: Candidates;
}

/** A split with more branches than this waits until its cell is smaller. */
const FEW_BRANCHES = 16;

/** The one piece that a visit is on all over a cell, if there is one. */
function pieceOver(visit: Visit, corners: Triangle): Piece | null {
  const [first, ...others] = perCorner((i) => pieceAt(visit, ...corners[i]));
  return others.every((other) => other === first) ? first : null;
}

/** Whether the smaller fleet can match a split of the larger one. Planes would never quite show a ratio of exactly 1. */
function keepsUp(frame: Frame, corners: Triangle, above: Splits, split: Visit[][]): boolean {
  const isSame = (own: Visit, other: Visit): boolean => {
    const [p, q] = [pieceOver(own, corners), pieceOver(other, corners)];
    return p !== null && q !== null && sameFunction(frame, p, q);
  };
  const matches = (own: Visit[], share: Visit[]): boolean =>
    share.every((other) => own.some((visit) => !(visit.set & ~other.set) || isSame(visit, other)));
  return above.some((mine) => mine.every((own) => split.some((share) => matches(own, share))));
}

function staysBelow(frame: Frame, { corners, ...candidatesByFleet }: PolygonCell, lambda: number): boolean {
  const above = splitsIn(candidatesByFleet.above);
  const branches = [meanOf(corners), ...corners].map((p) => optimalVisits(above, ...p, 0).visits);
  const [a, b, c] = perCorner((i): TriedStart => {
    const [x, y] = corners[i];
    return {
      x,
      y,
      ratio: 0,
      branches: branches.map((branch) => branchCost(branch, x, y)),
    };
  });
  const closed = (branch: Visit[]): boolean => leavesNoRoom({ a, b, c }, frame, branch, lambda);
  return splitsIn(candidatesByFleet.below).every(
    (split) =>
      split.some((share) => share.every((visit) => closed([visit]))) ||
      (split.length > 1 &&
        split.reduce((count, share) => count * share.length, 1) <= FEW_BRANCHES &&
        branchesOf([split]).every(closed)) ||
      keepsUp(frame, corners, above, split),
  );
}

export function polygonSearch(prepared: Prepared, { over, under }: Compared, seeds: boolean): Search<PolygonCell> {
  const { frame } = prepared;
  const { local } = frame;
  const best = { x: 0, y: 0, ratio: 0 };

  function tryStart({ above, below }: Omit<PolygonCell, "corners">, [x, y]: Point): void {
    const ratio = makespanOf(splitsIn(above), x, y) / makespanOf(splitsIn(below), x, y);
    if (ratio > best.ratio * (1 + NO_GAIN)) Object.assign(best, { x, y, ratio });
  }
  const cellOf = (wider: Omit<PolygonCell, "corners">, corners: Triangle): PolygonCell => ({
    corners,
    above: prune(wider.above, frame, corners),
    below: prune(wider.below, frame, corners),
  });

  const whole = { above: allCandidates(prepared, over), below: allCandidates(prepared, under) };
  const hub = seeds ? centroid(local) : firstOf(local);
  const first = (seeds ? sidesAround(local) : legsOf(local.slice(1))).map((side) => cellOf(whole, [hub, ...side]));
  for (const cell of first) for (const corner of cell.corners) tryStart(cell, corner);
  return {
    best: () => best,
    first,
    staysBelow: (cell, lambda) => staysBelow(frame, cell, lambda),
    halve(cell, halves) {
      const apex = least(CORNERS, (i) => -distance(...edgeOf(cell.corners, i)));
      const ends = edgeOf(cell.corners, apex);
      const middle = midpoint(...ends);
      tryStart(cell, middle);
      for (const end of ends) halves.push(cellOf(cell, [cell.corners[apex], end, middle]));
    },
  };
}
