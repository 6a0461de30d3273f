// One scanline: where a straight line across the shape passes from region to region.
//
// The classifier gives every place at which the region could change, from the pieces' equations. Between two such places
// the region is the same throughout, so one start there is classified. Spans in which only rounding decides are left to
// their neighbours.

import { distance, lerp, type Point, step, towards } from "../../../shared/geometry/point.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { firstOf, lastOf } from "../../../shared/geometry/sequence.ts";
import type { Piece } from "../routes/piece.ts";
import type { ClassifiersAlong, RegionName } from "./classifier.ts";

/** A point where the scanline passes from one label to the next: over an edge, or where two pieces cost the same. */
export interface Crossing {
  at: Point;
  /** A null label stands for the outside of the shape. */
  before: RegionName | null;
  after: RegionName | null;
  cause: number | readonly [Piece, Piece];
}

/** An interval of the scanline with one label, and the pieces that set the cost at its two ends. */
interface Span {
  from: number;
  to: number;
  label: RegionName;
  first: Piece;
  last: Piece;
}

/** Parallel scanlines, which pass each vertex at its height, from 0 to 1. */
export interface Scan {
  local: Polygon;
  heights: number[];
  /** Scanlines begin on the edges whose heights rise, or else on those whose heights fall. */
  fromRising: boolean;
  /** Half the shape's width, or about that. */
  thickness: number;
  /** At least the distance from the first scanline to the last. */
  span: number;
  /** A shorter stretch of a scanline is never a region of its own. */
  shortestSpan: number;
}

/** An interval shorter than this fraction of the scanline comes from one change of piece found twice, and is skipped. */
const NO_INTERVAL = 1e-13;

/** An interval in which the costs tie within rounding is kept only if it is at least this fraction of the scanline. */
const LONG_INTERVAL = 1e-3;

/**
 * A span in which one piece clearly wins is always kept if its length is at least this fraction of the shortest such
 * interval.
 */
const CERTAIN = 1e-4;

/** Pieces that touch differ by less than rounding in a band about this wide, in local units. */
const TANGENT_BAND = 8 * Math.sqrt(Number.EPSILON);

function extend(spans: Span[], span: Span): void {
  const previous = spans.at(-1);
  if (previous?.label === span.label) {
    previous.to = span.to;
    previous.last = span.last;
  } else spans.push(span);
}

function spansAlong(
  classifiersAlong: ClassifiersAlong,
  from: Point,
  along: Point,
  length: number,
  { thickness, shortestSpan }: Scan,
): Span[] {
  // A needle's scanlines cross that band at a slant.
  const shortest = Math.max(LONG_INTERVAL * length, TANGENT_BAND / thickness);
  const spans: Span[] = [];
  const doubtful: Span[] = [];
  const ray = { x: from[0], y: from[1], ux: along[0], uy: along[1] };
  let begin = 0;
  for (const { classifier, begin: first, end: final } of classifiersAlong(from, along, length))
    for (const end of classifier.pieceChanges(ray, first, final)) {
      const half = (end - begin) / 2;
      const centre = begin + half;
      begin = end;
      if (half <= NO_INTERVAL * length && length > 0) continue;
      const x = from[0] + centre * along[0];
      const y = from[1] + centre * along[1];
      classifier.enter(x, y);
      const central = classifier.classify(x, y);
      const stops = classifier.ties(x, y, along, half, central);
      let last = -half;
      for (const stop of stops) {
        const t = (last + stop) / 2;
        const { label, piece, clear } =
          stops.length === 1 ? central : classifier.classify(x + t * along[0], y + t * along[1]);
        const span = { from: centre + last, to: centre + stop, label, first: piece, last: piece };
        if (!clear && stop - last < shortest) doubtful.push(span);
        else extend(spans, span);
        last = stop;
      }
    }
  // A span is also dropped if it is shorter than the uncertain stretches at its ends.
  const sure: Span[] = [];
  spans.forEach((span, i) => {
    const doubt = Math.max(span.from - (spans[i - 1]?.to ?? span.from), (spans[i + 1]?.from ?? span.to) - span.to);
    if (span.to - span.from >= Math.max(shortestSpan, Math.min(doubt, shortest * CERTAIN))) extend(sure, { ...span });
  });
  return sure.length > 0 ? sure : spans.length > 0 ? spans.slice(0, 1) : doubtful.slice(-1);
}

/** Where the scanline at `height` meets the boundary, on the edges that rise or on those that fall. */
function meet({ local, heights }: Scan, height: number, rising: boolean): { at: Point; cause: number } {
  let cause = -1;
  let from = 0;
  let to = 0;
  do {
    cause++;
    from = rising ? cause : (cause + 1) % local.length;
    to = rising ? (cause + 1) % local.length : cause;
  } while (!(heights[from]! <= height && height < heights[to]!));
  return { at: lerp(local[from]!, local[to]!, (height - heights[from]!) / (heights[to]! - heights[from]!)), cause };
}

export function crossingsAt(scan: Scan, classifiersAlong: ClassifiersAlong, height: number): Crossing[] {
  if (height <= 0 || height >= 1) return [];
  const entry = meet(scan, height, scan.fromRising);
  const exit = meet(scan, height, !scan.fromRising);
  const along = towards(entry.at, exit.at);
  const spans = spansAlong(classifiersAlong, entry.at, along, distance(entry.at, exit.at), scan);
  const crossings: Crossing[] = [{ at: entry.at, before: null, after: firstOf(spans).label, cause: entry.cause }];
  for (let i = 1; i < spans.length; i++) {
    const p = spans[i - 1]!;
    const q = spans[i]!;
    const at = step(entry.at, along, (p.to + q.from) / 2);
    crossings.push({ at, before: p.label, after: q.label, cause: [p.last, q.first] });
  }
  crossings.push({ at: exit.at, before: lastOf(spans).label, after: null, cause: exit.cause });
  return crossings;
}
