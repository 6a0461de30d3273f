// The shortest route of a visit that returns to its start, or that may touch its edges anywhere on their lines.
//
// Input: a visit and a start. Output: the cost, and the piece that gives it.
//
// The method is that of `unfolding.ts`: two angles at a corner say whether the route turns there, and otherwise the start is
// mirrored. Two things differ.
//
// A round trip ends at its start, so the way on from each corner depends on the start. It is worked out when first needed, and
// kept until the start changes.
//
// A line stands for the half-plane beyond it. Along a visit's first line, the cost of the rest is convex, with a crease where the
// second line crosses. The route turns at that corner; or meets the first line where it is already beyond the second, which can
// then be left out; or meets it short of the second, and there bounces or passes through.
import { distance, dot, norm, type Point, step, sub } from "../../../shared/geometry/point.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { firstOf, lastOf } from "../../../shared/geometry/sequence.ts";
import type { Effects } from "../../../shared/problem/rules.ts";
import { mirrorPoint, unfolded, unfoldedVector, unfoldingBy } from "./isometry.ts";
import type { Gate, Piece } from "./piece.ts";
import {
  addAngles,
  type Course,
  type End,
  endAt,
  type LocalEdge,
  sharedEnd,
  turnsAt,
  type Visit,
} from "./unfolding.ts";

/** A place at which a route changes direction or ends: a corner, or else somewhere on an edge. */
export interface Bend {
  /** One edge, or the two that meet at the corner. */
  edges: LocalEdge[];
  corner: Point | null;
}

export interface TracedPiece extends Piece {
  bends: Bend[];
}

/** What a route does about an edge. A route's choices, as digits in base `CHOICES`, tell its piece from the visit's others. */
const BOUNCE = 1;
const PASS = 2;
const BEYOND_ALREADY = 3;
const SKIP_NEXT = 4;
const TURN_NEAR = 5;
const TURN_FAR = 6;
const CHOICES = 7;

/** In multiples of the start's distance, or of the shape's size. No route goes so far, so lines that cross there count as parallel. */
const HORIZON = 1e6;

/** A start that is beyond a line by less than this fraction of its coordinates is on it, and shares the pieces of those short of it. */
const ON_LINE = 4 * Number.EPSILON;

/**
 * A round trip to two edges at a right angle goes to their corner from every start, and does so just as a bounce would. Rounding must
 * not choose between the two, or regions have no borders. So the start's angle at a corner counts as wider by this many radians,
 * which changes a cost by the square of that.
 */
const AT_CORNER = 1e-11;

const heightOver = ({ near, inward }: LocalEdge, x: number, y: number): number =>
  (x - near[0]) * inward[0] + (y - near[1]) * inward[1];

/** `turnsAt`, continued as a linear test to starts that are beyond the line. */
const turnsBeside = ({ cos, sin }: End, along: number, up: number): boolean =>
  up * cos + along * sin < 0 || (cos < 0 && sin === 0);

/** The visits of one problem share a tracer, which holds the present start and the last route that was followed. */
export class Tracer {
  length = 0.5;
  /** The direction of the first leg, or zero if there is none. */
  headingX = 0.5;
  headingY = 0.5;
  choices = 0;
  private homeX = 0.5;
  private homeY = 0.5;
  /** Counts the starts of round trips. */
  private home = 0;
  readonly returns: boolean;
  readonly wholeLines: boolean;
  private readonly horizon: number;
  private readonly before: (place: number, next: Visit | null) => Visit;

  constructor({ returns, wholeLines }: Effects, start: Point, before: Tracer["before"]) {
    this.returns = returns;
    this.wholeLines = wholeLines;
    this.horizon = HORIZON * (1 + norm(start));
    this.before = before;
  }

  /** Where two lines cross, unless they are parallel. A vertex comes back as the very same point. */
  crossingOf(edge: LocalEdge, other: LocalEdge): Point | null {
    if (edge.near === other.near || edge.near === other.far) return edge.near;
    if (edge.far === other.near || edge.far === other.far) return edge.far;
    const along = -heightOver(other, edge.near[0], edge.near[1]) / dot(edge.along, other.inward);
    return Math.abs(along) < this.horizon ? step(edge.near, edge.along, along) : null;
  }

  startFrom(x: number, y: number): void {
    if (!this.returns || (x === this.homeX && y === this.homeY)) return;
    this.homeX = x;
    this.homeY = y;
    this.home++;
  }

  /** Follows the shortest route from (x, y), and lists its bends if there is a list for them. */
  follow(visit: Visit | null, x: number, y: number, bends: Bend[] | null): void {
    if (!visit) {
      this.choices = 0;
      this.headFor(this.returns ? this.homeX - x : 0, this.returns ? this.homeY - y : 0, 0);
      return;
    }
    const { edge } = visit;
    const up = heightOver(edge, x, y);
    let choice: number;
    if (!this.wholeLines) choice = this.choiceAtEdge(visit, x, y, up);
    else if (up < -ON_LINE * (Math.abs(x) + Math.abs(y) + Math.abs(edge.near[0]) + Math.abs(edge.near[1])))
      choice = BEYOND_ALREADY;
    else choice = visit.next ? this.choiceAtLine(visit, x, y, up) : BOUNCE;

    if (choice === BOUNCE) this.bounce(visit, x, y, up, bends);
    else if (choice >= TURN_NEAR) this.turn(visit, choice === TURN_NEAR ? visit.near : visit.far, x, y, bends);
    else if (choice === SKIP_NEXT) this.follow(this.before(edge.place, visit.next?.next ?? null), x, y, bends);
    else this.follow(visit.next, x, y, bends);
    this.choices = this.choices * CHOICES + choice;
  }

  private headFor(dx: number, dy: number, rest: number): void {
    const leg = Math.sqrt(dx * dx + dy * dy);
    const shrink = leg > 0 ? 1 / leg : 0;
    this.length = leg + rest;
    this.headingX = dx * shrink;
    this.headingY = dy * shrink;
  }

  private bounce({ edge, next }: Visit, x: number, y: number, up: number, bends: Bend[] | null): void {
    const { inward } = edge;
    bends?.push({ edges: [edge], corner: null });
    if (!next && !this.returns) {
      this.choices = 0;
      this.length = Math.abs(up);
      this.headingX = -inward[0];
      this.headingY = -inward[1];
      return;
    }
    this.follow(next, x - 2 * up * inward[0], y - 2 * up * inward[1], bends);
    const rise = 2 * (this.headingX * inward[0] + this.headingY * inward[1]);
    this.headingX -= rise * inward[0];
    this.headingY -= rise * inward[1];
  }

  private turn({ edge, next }: Visit, { piece }: End, x: number, y: number, bends: Bend[] | null): void {
    const corner = piece.point;
    if (bends) {
      const second = next && (this.wholeLines || sharedEnd(corner, next)) ? next : null;
      bends.push({ edges: second ? [edge, second.edge] : [edge], corner });
      this.follow(second ? second.next : next, corner[0], corner[1], bends);
    }
    this.choices = piece.number;
    this.headFor(corner[0] - x, corner[1] - y, piece.rest);
  }

  private turnsAt(end: End, along: number, up: number): boolean {
    return this.returns ? turnsAt(end, along - AT_CORNER * up, up + AT_CORNER * along) : turnsAt(end, along, up);
  }

  private choiceAtEdge(visit: Visit, x: number, y: number, up: number): number {
    const { edge } = visit;
    this.aimEnds(visit);
    const along = (x - edge.near[0]) * edge.along[0] + (y - edge.near[1]) * edge.along[1];
    if (this.turnsAt(visit.near, along, up)) return TURN_NEAR;
    return this.turnsAt(visit.far, edge.length - along, up) ? TURN_FAR : BOUNCE;
  }

  private aimEnds(visit: Visit): void {
    const course = visit.course as TracedCourse;
    if (course.home === this.home) return;
    course.home = this.home;
    this.aimEnd(visit.near, visit.edge.along, visit.next);
    this.aimEnd(visit.far, visit.edge.back, visit.next);
  }

  /** `away` points along the edge from this end. */
  private aimEnd(end: End, away: Point, next: Visit | null): void {
    const { point } = end.piece;
    const shared = next && sharedEnd(point, next);
    if (shared) {
      this.aimEnds(next);
      addAngles(end, away, next, shared);
      end.piece.number = shared.piece.number;
    } else {
      this.follow(next, point[0], point[1], null);
      this.leadOn(end, away, 1, this.headingX, this.headingY);
    }
  }

  /** Makes the route that was just followed the way on from an end, which the edge leaves along `sign` · `away`. */
  private leadOn(end: End, away: Point, sign: number, headingX: number, headingY: number): void {
    end.piece.rest = this.length;
    end.piece.number = this.choices;
    if (headingX === 0 && headingY === 0) {
      // A round trip from this very point turns here. An open route that has nothing left to do meets the edge at a right angle.
      end.cos = this.returns ? -1 : 0;
      end.sin = this.returns ? 0 : 1;
    } else {
      end.cos = sign * (away[0] * headingX + away[1] * headingY);
      end.sin = Math.abs(away[0] * headingY - away[1] * headingX);
    }
  }

  /** `near` stands for the half of the line that is short of the next line, and `far` for the half that is beyond it. */
  private choiceAtLine(visit: Visit, x: number, y: number, up: number): number {
    const course = visit.course as TracedCourse;
    const { corner, away } = course;
    if (!corner) return course.choice;
    if (course.home !== this.home) this.aimCorner(visit, course, corner);
    const along = (x - corner[0]) * away[0] + (y - corner[1]) * away[1];
    if (!this.turnsAt(visit.near, along, up)) return course.choice;
    return this.turnsAt(visit.far, -along, up) ? TURN_NEAR : SKIP_NEXT;
  }

  private aimCorner({ edge, next, near, far }: Visit, course: TracedCourse, corner: Point): void {
    const { edge: second, next: rest } = next as Visit;
    course.home = this.home;
    this.follow(rest, corner[0], corner[1], null);
    const { headingX, headingY } = this;
    this.leadOn(far, course.away, -1, headingX, headingY);
    // From just short of the second line, the way on heads for that line first.
    const rise = headingX * second.inward[0] + headingY * second.inward[1];
    const drop = this.length === 0 && !this.returns ? 1 : rise + Math.abs(rise);
    const shortX = headingX - drop * second.inward[0];
    const shortY = headingY - drop * second.inward[1];
    this.leadOn(near, course.away, 1, shortX, shortY);
    course.choice = shortX * edge.inward[0] + shortY * edge.inward[1] < 0 ? PASS : BOUNCE;
  }

  /**
   * The lines at which an open route from a convex area may bend, as a bit mask. Each choice in `follow` is the sign of a linear
   * function of the start, so it is made in the area only if it is made at a corner.
   */
  bendsFrom(visit: Visit | null, area: Path): number {
    if (!visit) return 0;
    const { edge, next, near, far } = visit;
    const ups = area.map((p) => heightOver(edge, p[0], p[1]));
    if (ups.every((up) => up < 0)) return this.bendsFrom(next, area);
    const own = 1 << edge.place;
    if (!next) return own;
    const course = visit.course as TracedCourse;
    const { corner, away } = course;
    if (corner && course.home !== this.home) this.aimCorner(visit, course, corner);
    let [isShort, isPast, passesNear, passesFar] = [!corner, false, false, false];
    for (let i = 0; corner && i < area.length; i++) {
      const along = (area[i]![0] - corner[0]) * away[0] + (area[i]![1] - corner[1]) * away[1];
      if (turnsBeside(near, along, ups[i]!)) passesNear = true;
      else isShort = true;
      if (turnsBeside(far, -along, ups[i]!)) passesFar = true;
      else isPast = true;
    }
    const makes = (choice: number): boolean => isShort && course.choice === choice;
    let bends = 0;
    if (makes(PASS) || ups.some((up) => up < 0)) bends |= this.bendsFrom(next, area);
    if (makes(SKIP_NEXT) || (passesNear && isPast)) bends |= this.bendsFrom(this.before(edge.place, next.next), area);
    if (makes(BOUNCE))
      bends |=
        own |
        this.bendsFrom(
          next,
          area.map((p) => mirrorPoint(edge, p)),
        );
    if (corner && passesNear && passesFar) bends |= own | (1 << next.edge.place) | this.bendsFrom(next.next, [corner]);
    return bends;
  }

  /** The visit that touches `edge` and then does `next`. */
  visitFrom(edge: LocalEdge, next: Visit | null): Visit {
    const corner = this.wholeLines && next ? this.crossingOf(edge, next.edge) : null;
    const course = new TracedCourse(
      this,
      corner,
      next && dot(edge.along, next.edge.inward) < 0 ? edge.back : edge.along,
    );
    if (this.wholeLines && next && !corner) {
      const isFirst = heightOver(next.edge, edge.near[0], edge.near[1]) > 0;
      course.choice = !isFirst ? SKIP_NEXT : dot(edge.inward, next.edge.inward) > 0 ? PASS : BOUNCE;
    }
    return {
      edge,
      next,
      near: endAt(corner ?? edge.near, 0),
      far: endAt(corner ?? edge.far, 0),
      set: (next?.set ?? 0) | (1 << edge.place),
      size: (next?.size ?? 0) + 1,
      pieces: null,
      earlier: null,
      course,
    };
  }
}

const ZERO: Point = [0, 0];

const mirrorsOf = (bends: readonly Bend[]): LocalEdge[] => bends.map(({ edges }) => firstOf(edges));

/** The corners that a straight round trip passes, in its unfolding. It changes piece when it meets one. */
function gatesOfStraight(tracer: Tracer, visit: Visit, mirrors: LocalEdge[]): Gate[] {
  const unfolding = unfoldingBy(mirrors);
  const edges: LocalEdge[] = [];
  for (let left: Visit | null = visit; left; left = left.next) edges.push(left.edge);
  const cornersOn = (edge: LocalEdge): Point[] =>
    tracer.wholeLines
      ? edges.flatMap((other) => (other === edge ? [] : [tracer.crossingOf(edge, other)])).filter((p) => p !== null)
      : [edge.near, edge.far];
  return mirrors.flatMap((edge, i) =>
    cornersOn(edge).map((corner) => ({ corner: unfolded(mirrors.slice(0, i), corner), unfolding })),
  );
}

/** A round trip with one turn straightens when it can bounce off the corner's edges instead, or with lines off either. */
function gatesOfTurn(tracer: Tracer, before: LocalEdge[], { edges, corner }: Bend, after: LocalEdge[]): Gate[] {
  const instead = tracer.wholeLines ? [edges, [], ...edges.map((edge) => [edge])] : [edges];
  return instead.map((mirrors) => ({
    corner: unfolded(before, corner as Point),
    unfolding: unfoldingBy([...before, ...mirrors, ...after]),
  }));
}

/** The formula for the length of a route with these bends. */
function pieceOf(tracer: Tracer, visit: Visit, bends: Bend[]): TracedPiece {
  const turns = bends.flatMap(({ corner }, i) => (corner ? [i] : []));
  const before = mirrorsOf(bends.slice(0, turns[0]));
  const piece: TracedPiece = {
    point: ZERO,
    normal: null,
    rest: 0,
    bounces: before.length,
    number: tracer.choices,
    pace: 1,
    homeward: null,
    bends,
  };
  /** The last of these edges, unfolded over the others. With none its normal is zero, and so is any distance to it. */
  function lineAfter(mirrors: LocalEdge[]): { point: Point; normal: Point } {
    const { near, inward } = mirrors.at(-1) ?? { near: ZERO, inward: ZERO };
    return { point: unfolded(mirrors.slice(0, -1), near), normal: unfoldedVector(mirrors.slice(0, -1), inward) };
  }
  if (turns.length === 0) {
    if (!tracer.returns) return Object.assign(piece, lineAfter(before), { bounces: Math.max(0, before.length - 1) });
    piece.homeward = { from: null, unfolding: unfoldingBy(before), gates: gatesOfStraight(tracer, visit, before) };
    return piece;
  }
  const cornerAt = (i: number): Point => bends[i]?.corner as Point;
  const [first, last] = [firstOf(turns), lastOf(turns)];
  const after = mirrorsOf(bends.slice(last + 1));
  piece.point = unfolded(before, cornerAt(first));
  turns.reduce((from, to) => {
    piece.rest += distance(cornerAt(from), unfolded(mirrorsOf(bends.slice(from + 1, to)), cornerAt(to)));
    return to;
  });
  if (tracer.returns) {
    const gates = first === last ? gatesOfTurn(tracer, before, bends[first] as Bend, after) : [];
    piece.homeward = { from: unfolded([...after].reverse(), cornerAt(last)), unfolding: null, gates };
  } else {
    const { point, normal } = lineAfter(after);
    piece.rest += Math.abs(dot(normal, sub(cornerAt(last), point)));
  }
  return piece;
}

export class TracedCourse implements Course {
  readonly pace = 1;
  readonly hasWalls = false;
  readonly tracer: Tracer;
  /** With lines: where the first line crosses the second, and the direction along it to the side that is short of the second. */
  readonly corner: Point | null;
  readonly away: Point;
  /** With lines: what a route does if it meets the first line on that side. */
  choice = BOUNCE;
  /** The start for which the visit's ends were last worked out. */
  home = -1;
  private pieces: Map<number, Piece> | null = null;

  constructor(tracer: Tracer, corner: Point | null, away: Point) {
    this.tracer = tracer;
    this.corner = corner;
    this.away = away;
  }

  costOf(visit: Visit, x: number, y: number): number {
    this.tracer.startFrom(x, y);
    this.tracer.follow(visit, x, y, null);
    return this.tracer.length;
  }

  pieceAt(visit: Visit, x: number, y: number): Piece {
    const { tracer } = this;
    tracer.startFrom(x, y);
    tracer.follow(visit, x, y, null);
    this.pieces ??= new Map();
    let piece = this.pieces.get(tracer.choices);
    if (!piece) {
      const bends: Bend[] = [];
      tracer.follow(visit, x, y, bends);
      piece = pieceOf(tracer, visit, bends);
      this.pieces.set(tracer.choices, piece);
    }
    return piece;
  }
}
