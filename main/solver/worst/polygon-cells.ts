// The triangular cells of a polygon, each with the candidates that can set a fleet's makespan in it. A cell prunes its
// parent's candidates when they are first asked for. The largest cells, which cost the most to prune, are kept, so that the
// searches for all of a polygon's ratios share them.
import { distance, midpoint, type Point } from "../../../shared/geometry/point.ts";
import { centroid, contains, sidesAround } from "../../../shared/geometry/polygon.ts";
import { legsOf } from "../../../shared/geometry/segment.ts";
import { firstOf, least } from "../../../shared/geometry/sequence.ts";
import { CORNERS, edgeOf, type Triangle } from "../../../shared/geometry/triangle.ts";
import { allCandidates, makespanAmong, sizeOf, splitsIn } from "../routes/candidates.ts";
import type { Frame } from "../routes/frame.ts";
import { makespanOf, type Splits } from "../routes/makespan.ts";
import type { Prepared } from "../routes/prepared.ts";
import { prune } from "../routes/prune.ts";
import type { Candidates } from "../routes/shares.ts";

interface Pruned {
  candidates: Candidates;
  /** Made when first needed. */
  splits?: Splits;
}

/**
 * Candidates are not pruned when they are this few, since computing their costs is quicker. Terms always are: a slower robot that
 * finishes early would keep `copying.ts` from closing the cell.
 */
const fewVisitsIn = ({ shares }: Candidates): number => (shares[0]?.term ? 1 : 3);
/** Cells are cached down to this many halvings. Smaller ones are seldom wanted twice, and a hard search makes very many. */
const KEPT_DEPTH = 8;
/** Where many shares tie, as at the centre of a regular polygon, halving does not thin them out. */
const DEEPEST_CROWDED = 16;

export class PolygonCell {
  readonly corners: Triangle;
  private readonly frame: Frame;
  private readonly wider: (robots: number) => Pruned;
  private readonly depth: number;
  private readonly byRobots: Pruned[] = [];
  private kept: PolygonCell[] | undefined;

  constructor(frame: Frame, corners: Triangle, wider: (robots: number) => Pruned, depth: number) {
    this.frame = frame;
    this.corners = corners;
    this.wider = wider;
    this.depth = depth;
  }

  private readonly pruned = (robots: number): Pruned => {
    let own = this.byRobots[robots];
    if (!own) {
      own = this.wider(robots);
      const size = sizeOf(own.candidates);
      const left =
        size > fewVisitsIn(own.candidates) ? prune(own.candidates, this.frame, this.corners) : own.candidates;
      // Most small cells lose nothing, and sharing their parent's lists saves most of a long search's memory.
      if (sizeOf(left) < size || left.unassigned) own = { candidates: left };
      this.byRobots[robots] = own;
    }
    return own;
  };

  splitsFor(robots: number): Splits {
    const own = this.pruned(robots);
    own.splits ??= splitsIn(own.candidates);
    return own.splits;
  }

  /** Whether robots of unequal speeds have so many ways to share the edges here that the cell should be halved before they are listed. */
  isCrowded(robots: number): boolean {
    return this.depth < DEEPEST_CROWDED && !!this.pruned(robots).candidates.unassigned;
  }

  makespanAt(robots: number, x: number, y: number): number {
    const { candidates } = this.pruned(robots);
    return candidates.unassigned ? makespanAmong(candidates, x, y) : makespanOf(this.splitsFor(robots), x, y);
  }

  /** A cell inside this one. */
  part(corners: Triangle, depth = Infinity): PolygonCell {
    return new PolygonCell(this.frame, corners, this.pruned, depth);
  }

  /** The two halves of the cell, cut at the middle of its longest side. That point is the last corner of both. */
  halves(): PolygonCell[] {
    if (this.kept) return this.kept;
    const apex = least(CORNERS, (i) => -distance(...edgeOf(this.corners, i)));
    const ends = edgeOf(this.corners, apex);
    const halves = ends.map((end) => this.part([this.corners[apex], end, midpoint(...ends)], this.depth + 1));
    if (this.depth < KEPT_DEPTH) this.kept = halves;
    return halves;
  }

  /** The smallest kept cell that holds a point of this one. */
  around(p: Point): PolygonCell {
    return this.kept?.find(({ corners }) => contains(corners, p))?.around(p) ?? this;
  }
}

function fan(prepared: Prepared, seeds: boolean): PolygonCell[] {
  const { frame } = prepared;
  const { local } = frame;
  const all: Pruned[] = [];
  function whole(robots: number): Pruned {
    all[robots] ??= { candidates: allCandidates(prepared, robots) };
    return all[robots];
  }
  const hub = seeds ? centroid(local) : firstOf(local);
  return (seeds ? sidesAround(local) : legsOf(local.slice(1))).map(
    (side) => new PolygonCell(frame, [hub, ...side], whole, 0),
  );
}

/**
 * The cells that a search begins with: a fan of triangles about the centroid, cached for all of a shape's ratios, or
 * without `seeds` a fan about a vertex.
 */
export function firstCellsOf(prepared: Prepared, seeds: boolean): PolygonCell[] {
  if (!seeds) return fan(prepared, false);
  prepared.firstCells ??= fan(prepared, true);
  return prepared.firstCells as PolygonCell[];
}
