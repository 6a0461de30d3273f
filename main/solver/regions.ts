import { requireOneOf } from "../../shared/errors.ts";
import { cross, type Point, sub } from "../../shared/geometry/point.ts";
import { signedArea } from "../../shared/geometry/polygon.ts";
import { distanceToSegment } from "../../shared/geometry/segment.ts";
import { CORNERS, type Corner, inradius, longestSide, sidesOf, type Triangle } from "../../shared/geometry/triangle.ts";
import { requireTriangle } from "../../shared/geometry/validate.ts";
import { type Border, FLEET_SIZES, type FleetSize, type Region, type RegionMap } from "../../shared/problem.ts";
import { prepare } from "./costs.ts";
import { toWorld } from "./frame.ts";
import { curveBetween } from "./pieces.ts";
import { describeLabel } from "./region-labels.ts";
import { OUTSIDE, Scanner } from "./scanline.ts";
import { requireTolerance } from "./tolerance.ts";
import { type Arc, traceArcs } from "./trace.ts";

export interface RegionOptions {
  /** How far an outline may be from the true border, as a fraction of the longest side: 1e-4 unless given. */
  tolerance?: number;
}

/** A straight arc needs only its ends, unless rounding has put a junction off its line. */
function straighten(path: Point[], allowed: number): Point[] {
  if (path.length < 3) return path;
  const ends = [path[0]!, path.at(-1)!] as const;
  const inner = [...new Set([path[1]!, path.at(-2)!])];
  return inner.every((p) => distanceToSegment(ends, p) <= allowed) ? [...ends] : [ends[0], ...inner, ends[1]];
}

/** Chains the arcs that have `label` on one side into rings. */
function ringsOf(arcs: readonly Arc[], label: number, reversed: boolean): Point[][] {
  const paths = arcs
    .filter(({ before, after }) => before === label || after === label)
    .map(({ after, path }) => ((after === label) !== reversed ? path : [...path].reverse()));
  const rings: Point[][] = [];
  for (let path = paths.pop(); path; path = paths.pop()) {
    let ring = path;
    while (ring.at(-1) !== ring[0]) {
      const end = ring.at(-1);
      const [onward] = paths.splice(
        paths.findIndex((other) => other[0] === end),
        1,
      );
      ring = ring.concat(onward!.slice(1));
    }
    rings.push(ring.slice(1));
  }
  return rings;
}

/** A region may be minute, but a minute scrap beside its main part is rounding. */
function withoutSpecks(rings: Point[][], local: Triangle): Point[][] {
  const shares = rings.map((ring) => Math.abs(signedArea(ring) / signedArea(local)));
  const largest = Math.max(...shares);
  return rings.filter((_, i) => shares[i]! > (shares[i] === largest ? 1e-14 : 1e-9));
}

/** The regions of a fleet, and the borders between them with the curve that each is part of. */
export function regionMap(triangle: Triangle, robots: number, { tolerance = 1e-4 }: RegionOptions = {}): RegionMap {
  const prepared = prepare(requireTriangle(triangle));
  const size: FleetSize = requireOneOf(robots, FLEET_SIZES, "number of robots");
  const { frame } = prepared;
  const { local } = frame;
  // Cuts run lengthwise, ending at the sharpest vertex's side: a needle's small features then lie along them, not between.
  const sides = sidesOf(local);
  const [sharpest, low, high] = [...CORNERS].sort((p, q) => sides[p] - sides[q]) as [Corner, Corner, Corner];
  const scanner = new Scanner(prepared, size, [low, sharpest, high]);
  const allowed = Math.min(requireTolerance(tolerance, 1e-9) * longestSide(local), 1e-3 * inradius(local));
  const arcs = traceArcs(scanner, allowed / 2, allowed / 6);

  const labels = [...new Set(arcs.flatMap(({ before, after }) => [before, after]))]
    .filter((label) => label !== OUTSIDE)
    .sort((p, q) => p - q);
  const names = new Map(labels.map((label) => [label, describeLabel(prepared, size, label)]));
  const world = (path: readonly Point[]): Point[] => path.map((p) => toWorld(frame, p));
  const borders: Border[] = [];
  for (const arc of arcs) {
    const curve =
      typeof arc.cause === "number" ? null : curveBetween(frame, ...arc.cause, arc.path[arc.path.length >> 1]!);
    if (!curve || curve.kind === "line") arc.path = straighten(arc.path, allowed / 2);
    if (curve && arc.path[0] !== arc.path.at(-1)) {
      borders.push({
        between: [names.get(arc.before)!.label, names.get(arc.after)!.label],
        curve,
        path: world(arc.path),
      });
    }
  }
  const clockwise = cross(sub(local[high], local[low]), sub(local[sharpest], local[low])) < 0;
  const regions = labels
    .map((label) => ({
      ...names.get(label)!,
      outlines: withoutSpecks(ringsOf(arcs, label, clockwise), local).map(world),
    }))
    .filter(({ outlines }) => outlines.length > 0);
  const kept = new Set(regions.map(({ label }) => label));
  return {
    triangle: frame.triangle,
    robots: size,
    regions,
    borders: borders.filter(({ between }) => between.every((label) => kept.has(label))),
  };
}

/** The parts of the triangle in which a fleet of `robots` follows one optimal strategy. */
export function regions(triangle: Triangle, robots: number, options: RegionOptions = {}): Region[] {
  return regionMap(triangle, robots, options).regions;
}
