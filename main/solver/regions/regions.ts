// A fleet's regions, as a planar subdivision. `trace.ts` finds the arcs between regions, and here they are chained into rings.
//
// Input: a shape, a number of robots and a tolerance. Output: each region's outlines, and each border with its kind of curve.
// The paper's triangle needs one classifier for all of it, and any other problem a k-d tree of them.
import { InputError, requireOneOf } from "../../../shared/errors.ts";
import { cross, dot, type Point } from "../../../shared/geometry/point.ts";
import { lengthwiseOf, longestSide, type Polygon, signedArea, thickness } from "../../../shared/geometry/polygon.ts";
import { distanceToSegment } from "../../../shared/geometry/segment.ts";
import { cyclic, firstOf, lastOf } from "../../../shared/geometry/sequence.ts";
import { FINEST, REGION_TOLERANCES, SPECK } from "../../../shared/geometry/tolerances.ts";
import { CORNERS, inradius, next, sidesOf, type Triangle } from "../../../shared/geometry/triangle.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { whyNoRegions } from "../../../shared/problem/region-limit.ts";
import type { Border, RegionMap } from "../../../shared/problem/results.ts";
import { type RulesOption, rulesField } from "../../../shared/problem/rules.ts";
import type { Frame } from "../routes/frame.ts";
import { toWorld } from "../routes/frame.ts";
import { triangleSplits } from "../routes/makespan.ts";
import { type Prepared, prepare } from "../routes/prepared.ts";
import { isPapersTriangle } from "../routes/solve.ts";
import { requireTolerance } from "../routes/tolerance.ts";
import { Classifier, type ClassifiersAlong, type RegionName } from "./classifier.ts";
import { kdTreeOf, withInputRounding } from "./kd-tree.ts";
import { curveBetween, distinctPieces } from "./pieces.ts";
import { triangleNamer } from "./region-labels.ts";
import type { Scan } from "./scanline.ts";
import { type Arc, ASKEW, traceArcs } from "./trace.ts";

export interface RegionOptions extends RulesOption {
  /** How far an outline may be from the true border, as a fraction of the longest side: 1e-4 unless given. */
  tolerance?: number;
}

/**
 * The most that an outline may stray from the true border, whatever the tolerance, as a fraction of half the shape's
 * width.
 */
const COARSEST_IN_THIN_SHAPES = 1e-3;

/** A change of piece that is found by bisection is placed to within this fraction of the tolerance. */
const PIECE_PRECISION = 1 / 256;

/** A straight arc needs only its ends, unless rounding has put a junction off its line. */
function straighten(path: Point[], allowed: number): Point[] {
  if (path.length < 3) return path;
  const ends = [firstOf(path), lastOf(path)] as const;
  const inner = [...new Set([path[1]!, cyclic(path, -2)])];
  return inner.every((p) => distanceToSegment(ends, p) <= allowed) ? [...ends] : [ends[0], ...inner, ends[1]];
}

/** Chains the arcs that have `label` on one side into rings. */
function ringsOf(arcs: readonly Arc[], label: RegionName, reversed: boolean): Point[][] {
  const paths = arcs
    .filter(({ before, after }) => before === label || after === label)
    .map(({ after, path }) => ((after === label) !== reversed ? path : [...path].reverse()));
  const rings: Point[][] = [];
  for (let path = paths.pop(); path; path = paths.pop()) {
    let ring = path;
    while (ring.at(-1) !== ring[0]) {
      const end = ring.at(-1);
      const [onward = []] = paths.splice(
        paths.findIndex((other) => other[0] === end),
        1,
      );
      ring = ring.concat(onward.slice(1));
    }
    rings.push(ring.slice(1));
  }
  return rings;
}

/** A ring with less than this fraction of the shape's area is not a region. */
const NOTHING = 1e-14;

/**
 * Drops the rings that are rounding errors. A region's largest ring may be tiny, but its other rings must be larger to
 * count.
 */
function withoutSpecks(rings: Point[][], prepared: Prepared): Point[][] {
  const { frame } = prepared;
  const { local } = frame;
  const fractionOf = (ring: Point[]): number => Math.abs(signedArea(ring) / signedArea(local));
  // A thin polygon's costs differ by the square of its width, so rounding can decide this much of it.
  const doubt = ({ rounding }: Frame): number => Math.max(SPECK, rounding / thickness(local) ** 2);
  const [leastRegion, leastScrap] = isPapersTriangle(prepared)
    ? [NOTHING, SPECK]
    : [doubt(frame), doubt(withInputRounding(frame))];
  const largest = Math.max(...rings.map(fractionOf));
  return rings.filter((ring) => fractionOf(ring) > (fractionOf(ring) === largest ? leastRegion : leastScrap));
}

/**
 * A triangle's scanlines run lengthwise and end at the sharpest vertex's side, so that a thin triangle's small features
 * lie along scanlines and not between them.
 */
function triangleScan(local: Triangle): Scan {
  const sides = sidesOf(local);
  const [sharpest, low = 0, high] = [...CORNERS].sort((p, q) => sides[p] - sides[q]);
  const heights = CORNERS.map((corner) => (corner === sharpest ? ASKEW : corner === high ? 1 : 0));
  return {
    local,
    heights,
    fromRising: high === next(low),
    thickness: inradius(local),
    span: sides[sharpest ?? 0],
    shortestSpan: 0,
  };
}

/** A polygon's scanlines run lengthwise too, at a slight angle to the longest diagonal. */
function polygonScan(frame: Frame, precision: number): Scan {
  const { local } = frame;
  const along = lengthwiseOf(local);
  const spread = (values: number[]): number[] =>
    values.map((value) => (value - Math.min(...values)) / (Math.max(...values) - Math.min(...values)));
  const lengthwise = spread(local.map((p) => dot(p, along)));
  const heights = spread(spread(local.map((p) => cross(along, p))).map((up, i) => up + (ASKEW / 2) * lengthwise[i]!));
  const half = thickness(local);
  // Two walls that differ only by rounding leave a wedge between them, which the scanlines cross at a slant.
  const shortestSpan = Math.max(4 * precision, (50 * withInputRounding(frame).rounding) / half);
  // No convex shape is wider than three times its thickness, and the slant adds less than a fifth.
  return { local, heights, fromRising: true, thickness: half, span: 4 * half, shortestSpan };
}

function oneClassifier(prepared: Prepared, robots: number): ClassifiersAlong {
  const { frame } = prepared;
  const classifier = new Classifier(
    {
      frame,
      distinct: distinctPieces(frame),
      name: triangleNamer(robots),
      favoursBounces: false,
      returns: false,
      precision: 0,
    },
    triangleSplits(prepared, robots),
    frame.local,
  );
  return (_from, _along, end) => [{ classifier, begin: 0, end }];
}

/** The regions of a fleet, and the borders between them with the curve that each is part of. */
export function regionMap(
  shape: Polygon,
  robots: number,
  { tolerance = REGION_TOLERANCES.usual, rules }: RegionOptions = {},
): RegionMap {
  const prepared = prepare(shape, rules);
  const valid = prepared.frame.shape;
  const size = requireOneOf(robots, sizesFor(valid.length), "number of robots");
  const refusal = whyNoRegions(valid);
  if (refusal) throw new InputError(refusal);
  const { frame } = prepared;
  const { local } = frame;
  const asked = requireTolerance(tolerance, FINEST) * longestSide(local);
  const precision = prepared.tracer ? PIECE_PRECISION * Math.min(asked, COARSEST_IN_THIN_SHAPES * thickness(local)) : 0;
  const listed = isPapersTriangle(prepared);
  const scan = listed ? triangleScan(local as Triangle) : polygonScan(frame, precision);
  const classifiersAlong = listed ? oneClassifier(prepared, size) : kdTreeOf(prepared, size, precision);
  const allowed = Math.min(asked, COARSEST_IN_THIN_SHAPES * scan.thickness);
  // A thin polygon needs the finer measure only across its width.
  const along = lengthwiseOf(local);
  const measured = (p: Point): Point => (listed ? p : [(dot(along, p) * allowed) / asked, cross(along, p)]);
  const arcs = traceArcs(scan, classifiersAlong, { flatness: allowed / 2, sharpness: allowed / 6, measured });

  const world = (path: readonly Point[]): Point[] => path.map((p) => toWorld(frame, p));
  const borders: Border[] = [];
  for (const arc of arcs) {
    const { before, after, cause } = arc;
    const curve = typeof cause === "number" ? null : curveBetween(frame, ...cause, arc.path[arc.path.length >> 1]!);
    if (!curve || curve.kind === "line") arc.path = straighten(arc.path, allowed / 2);
    if (curve && before && after && arc.path[0] !== arc.path.at(-1))
      borders.push({ between: [before.label, after.label], curve, path: world(arc.path) });
  }
  const clockwise = signedArea(local) < 0 === scan.fromRising;
  const regions = [...new Set(arcs.flatMap(({ after }) => after ?? []))]
    .sort((p, q) => p.rank - q.rank || (p.label < q.label ? -1 : 1))
    .map((label) => {
      const { rank: _, ...names } = label;
      return { ...names, outlines: withoutSpecks(ringsOf(arcs, label, clockwise), prepared).map(world) };
    })
    .filter(({ outlines }) => outlines.length > 0);
  const kept = new Set(regions.map(({ label }) => label));
  return {
    shape: valid,
    robots: size,
    regions,
    borders: borders.filter(({ between }) => between.every((label) => kept.has(label))),
    ...rulesField(prepared.rules),
  };
}
