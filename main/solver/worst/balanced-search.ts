// A triangle's worst start, by a search along the curves on which the larger fleet's busy robots all finish together.
//
// Where only the edges' lines matter, a cost is a function of the start's three distances from them. It is convex, never falls as a
// distance grows, and scales with them. The ratio is the greatest, over the denominator's branches, of the numerator over that
// branch. If a robot of a branch finishes early, its edges can be moved out until it does not. That gives a start in a similar
// triangle, with the same denominator and no less a numerator. So a branch of three robots leaves one start to try, and a branch of
// two leaves a curve.
//
// An obtuse triangle's edges cost more than their lines from some starts, but its worst ratio is the same. So the bounds are those of
// whole lines, and a start counts with its ratio under the rules as given. `docs/rules.md` has both arguments in full.
import { altitudeMidpoint } from "../../../shared/geometry/named-points.ts";
import { dot, lerp, midpoint, type Point, sub, towards } from "../../../shared/geometry/point.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { incenter, type Triangle } from "../../../shared/geometry/triangle.ts";
import type { Compared } from "../../../shared/problem/quantities.ts";
import { splitsOfTriangle } from "../routes/candidates.ts";
import { roundingAllowance, timeAllowance } from "../routes/frame.ts";
import { branchCost, branchesOf, makespanOf } from "../routes/makespan.ts";
import { unpaced } from "../routes/paced.ts";
import { descentOn, pieceCost } from "../routes/piece.ts";
import { Prepared } from "../routes/prepared.ts";
import { costOf, paceOf, pieceAt, type Visit } from "../routes/unfolding.ts";
import { type CellSearch, NO_GAIN } from "./branch-and-bound.ts";

/** A cosine this far below 0 is that of a right angle. It changes a cost by no greater a fraction, which is within the rounding allowance. */
const RIGHT_ANGLE = 4 * Number.EPSILON;

/** The same problem with whole lines, which from inside a non-obtuse triangle change no cost. */
function withWholeLines(prepared: Prepared): Prepared {
  const { frame, effects, rules } = prepared;
  const { local, shape } = frame;
  const cosineAt = (vertex: Point, i: number): number =>
    dot(towards(vertex, local[(i + 1) % 3]!), towards(vertex, local[(i + 2) % 3]!));
  return effects.wholeLines || local.every((vertex, i) => cosineAt(vertex, i) >= -RIGHT_ANGLE)
    ? prepared
    : new Prepared(shape, { ...rules, lines: true });
}

/** The starts from which one robot finishes the two edges at `vertex` just as another reaches the third. */
interface Curve {
  vertex: Point;
  pair: Visit;
  lone: Visit;
  /** The ratio to this branch is no greater, since the smaller fleet can walk the same two routes. */
  byCopying: number;
}

/**
 * Where a curve meets the ray from its vertex to the fraction `t` of the lone edge. Times are divided by the start's fraction of the
 * way along that ray, which makes each of them convex in `t`.
 */
interface Sample {
  t: number;
  /** A lower bound on the denominator, and its slope in `t`. */
  below: number;
  slope: number;
  /** An upper bound on each branch of the numerator. */
  above: number[];
}

interface Arc {
  curve: Curve;
  from: Sample;
  to: Sample;
}

const oppositeOf = (local: Triangle, { edge }: Visit): Point => local[(edge.index + 2) % 3]!;

/** The start from which three robots, with an edge each, finish together. */
function balancedStart(local: Triangle, branch: readonly Visit[]): Point {
  // A vertex's barycentric weight is the opposite edge's length times its distance, which is to be in proportion to the robot's speed.
  let [x, y, total] = [0, 0, 0];
  for (const visit of branch) {
    const vertex = oppositeOf(local, visit);
    const weight = visit.edge.length / paceOf(visit);
    x += weight * vertex[0];
    y += weight * vertex[1];
    total += weight;
  }
  return [x / total, y / total];
}

/**
 * The range of `t` that is searched. At an obtuse vertex it is that of the rays between the two edges' normals, and `margin` more. From
 * any other ray the robot crosses one line on its way to the other, so the first can be moved out.
 */
function rangeOf({ vertex, lone: { edge } }: Curve, margin: number): [from: number, to: number] {
  const [near, far] = [sub(edge.near, vertex), sub(edge.far, vertex)];
  const opposed = Math.max(0, -dot(near, far));
  const cutByNormalTo = (side: Point): number => Math.max(0, opposed / (opposed + dot(side, side)) - margin);
  return [cutByNormalTo(far), 1 - cutByNormalTo(near)];
}

/** The greatest factor by which a robot of `own` is slower than the robot of `other` that makes the same visit. */
function slowdown(own: readonly Visit[], other: readonly Visit[]): number {
  let most = 0;
  for (const visit of own) {
    const same = other.find((one) => unpaced(one) === unpaced(visit));
    most = Math.max(most, same ? paceOf(visit) / paceOf(same) : Infinity);
  }
  return most;
}

export function balancedSearch(prepared: Prepared, ratio: Compared): CellSearch<Arc> {
  const lines = withWholeLines(prepared);
  const { frame } = lines;
  const local = frame.local as Triangle;
  const numerator = branchesOf(splitsOfTriangle(lines, ratio.over));
  const makespanAt = (robots: number, x: number, y: number): number =>
    makespanOf(splitsOfTriangle(prepared, robots), x, y);
  const best = { x: 0, y: 0, ratio: 0 };

  /** Returns the cost of each branch of the numerator. `time` is that of a branch of the denominator, if one is known. */
  function tryStart([x, y]: Point, time = 0): number[] {
    const costs: number[] = [];
    let least = Infinity;
    for (const branch of numerator) {
      const cost = branchCost(branch, x, y);
      costs.push(cost);
      least = Math.min(least, cost);
    }
    if (least <= best.ratio * time) return costs;
    const value = (lines === prepared ? least : makespanAt(ratio.over, x, y)) / makespanAt(ratio.under, x, y);
    if (value > best.ratio * (1 + NO_GAIN)) Object.assign(best, { x, y, ratio: value });
    return costs;
  }

  function sampleOf({ vertex, pair, lone }: Curve, t: number): Sample {
    const { near, far } = lone.edge;
    const end = lerp(near, far, t);
    // The pair's cost grows in proportion along the ray. It is taken half-way, since at a vertex its gradient may be undefined.
    const half = midpoint(vertex, end);
    const piece = pieceAt(pair, half[0], half[1]);
    const time = 2 * pieceCost(piece, half[0], half[1]);
    const error = 2 * piece.pace * roundingAllowance(frame, half[0], half[1], time / piece.pace / 2);
    const height = costOf(lone, vertex[0], vertex[1]);
    const fraction = height / (height + time);
    const start = lerp(vertex, end, fraction);
    const above = tryStart(start, time * fraction);
    // The errors in the two times put the start off the curve, which changes the numerator by no greater a fraction.
    const off = error / time + (paceOf(lone) * roundingAllowance(frame, vertex[0], vertex[1], 0)) / height;
    for (let i = 0; i < above.length; i++)
      above[i] = ((above[i]! + timeAllowance(frame, start[0], start[1], above[i]!)) * (1 + off)) / fraction;
    return { t, below: time - error, slope: dot(descentOn(piece, half), sub(near, far)), above };
  }

  /** The `t` at the middle of the stretch in which every chord of the numerator is above λ times both tangents; null if there is none. */
  function feasibleMiddle({ curve, from, to }: Arc, lambda: number): number | null {
    if (curve.byCopying <= lambda) return null;
    const width = to.t - from.t;
    const drift = 2 * frame.rounding * paceOf(curve.pair) * width * curve.lone.edge.length;
    let low = 0;
    let high = 1;
    function keepAbove(atFrom: number, atTo: number): void {
      for (let i = 0; i < from.above.length && low < high; i++) {
        const first = from.above[i]! - lambda * atFrom;
        const last = to.above[i]! - lambda * atTo;
        if (first <= 0) low = last <= 0 ? 1 : Math.max(low, first / (first - last));
        else if (last <= 0) high = Math.min(high, first / (first - last));
      }
    }
    keepAbove(from.below, from.below + width * from.slope - drift);
    keepAbove(to.below - width * to.slope - drift, to.below);
    return low < high ? from.t + (width * (low + high)) / 2 : null;
  }

  // From a vertex each fleet sends only its fastest robot, so no branch of one robot gives a greater ratio than a vertex does.
  for (const start of [incenter(local), altitudeMidpoint(local), firstOf(local)]) tryStart(start);
  const branches = branchesOf(splitsOfTriangle(lines, ratio.under));
  for (const branch of branches) if (branch.length === 3) tryStart(balancedStart(local, branch));
  const first: Arc[] = [];
  for (const branch of branches) {
    const [pair, lone] = [2, 1].map((size) => branch.find((visit) => visit.size === size));
    if (!pair || !lone) continue;
    const byCopying = numerator.reduce((least, own) => Math.min(least, slowdown(own, branch)), Infinity);
    const curve = { vertex: oppositeOf(local, lone), pair, lone, byCopying };
    if (byCopying <= best.ratio) continue;
    const [from, to] = rangeOf(curve, frame.rounding);
    first.push({ curve, from: sampleOf(curve, from), to: sampleOf(curve, to) });
  }
  return {
    best: () => best,
    first,
    staysBelow: (arc, lambda) => feasibleMiddle(arc, lambda) === null,
    refine(arc, lambda, open) {
      const t = feasibleMiddle(arc, lambda);
      if (t === null) return;
      const middle = sampleOf(arc.curve, t);
      open.push({ ...arc, to: middle }, { ...arc, from: middle });
    },
  };
}
