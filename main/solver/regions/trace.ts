// Traces the borders between regions, by a scanline sweep with adaptive bisection.
//
// Input: the direction of the scanlines, and the classifiers. Output: arcs, each with one region on either side.
//
// Where two scanlines cross the same borders in the same order, and one half-way between them is near the chords, the arcs
// simply carry on. Otherwise the slab between them is halved, until the place where borders begin or end is pinned down as
// a junction. Neighbouring regions share their arcs, so they tile the shape by construction.

import { clamp, distance, type Point } from "../../../shared/geometry/point.ts";
import { meanOf } from "../../../shared/geometry/polygon.ts";
import { distanceToSegment } from "../../../shared/geometry/segment.ts";
import type { ClassifiersAlong } from "./classifier.ts";
import { type Crossing, crossingsAt, type Scan } from "./scanline.ts";

/** A stretch of border between two junctions. Arcs that meet have the same point object at their ends. */
export interface Arc extends Omit<Crossing, "at"> {
  path: Point[];
}

interface Scanline {
  height: number;
  crossings: Crossing[];
}

/** An irrational offset of the scanlines, so that no border runs along one and no junction lies on one. */
export const ASKEW = 1 / Math.E;
const FIRST_SCANLINES = 24;
/** If two scanlines closer than this agree, one between them that differs is taken for a rounding error. */
const NARROWEST_ISLAND = 1e-3;
/**
 * The widest slab that may hold a junction, and the range of the narrowest that is halved, as fractions of the scan's
 * height.
 */
const WIDEST_JUNCTION = 1e-4;
const NARROWEST_SLAB = [1e-13, 1e-6] as const;
/** A limit on the work, in case rounding makes every scanline differ. No shape should come near it. */
const MOST_SCANLINES = 400_000;

function sameBorder(p: Crossing | undefined, q: Crossing | undefined): boolean {
  if (!p || !q || p.before !== q.before || p.after !== q.after) return false;
  if (typeof p.cause === "number" || typeof q.cause === "number") return p.cause === q.cause;
  return p.cause[0] === q.cause[0] && p.cause[1] === q.cause[1];
}

/** How many crossings two scanlines share at their starts and at their ends, and all those left over in between. */
function compare(p: Crossing[], q: Crossing[]): { head: number; tail: number; loose: Crossing[] } {
  const most = Math.min(p.length, q.length);
  let head = 0;
  let tail = 0;
  while (sameBorder(p[head], q[head])) head++;
  if (head === p.length && head === q.length) return { head, tail, loose: [] };
  while (head + tail < most && sameBorder(p.at(-1 - tail), q.at(-1 - tail))) tail++;
  return { head, tail, loose: [...p.slice(head, p.length - tail), ...q.slice(head, q.length - tail)] };
}

/** Where the loose crossings meet: a vertex if they include two edges, on the edge if one. */
function junctionOf(loose: Crossing[], { local }: Scan): Point {
  const edges = loose.flatMap(({ cause }) => (typeof cause === "number" ? cause : []));
  const vertex = edges.find((edge) => edges.includes((edge + local.length - 1) % local.length));
  if (vertex !== undefined) return local[vertex]!;
  return loose.find(({ cause }) => typeof cause === "number")?.at ?? meanOf(loose.map(({ at }) => at));
}

interface Precision {
  /** How far a chord may stray from its curve, and a junction from its place. */
  flatness: number;
  sharpness: number;
  /** The linear map after which distances are compared with the tolerances above. */
  measured(p: Point): Point;
}

export function traceArcs(
  scan: Scan,
  classifiersAlong: ClassifiersAlong,
  { flatness, sharpness, measured }: Precision,
): Arc[] {
  const { thickness, span } = scan;
  const apart = (p: Point, q: Point): number => distance(measured(p), measured(q));

  // A needle's costs differ by the square of its width, which limits how finely scanlines can be told apart.
  const narrowest = clamp(Number.EPSILON / thickness ** 2, ...NARROWEST_SLAB);
  const arcs: Arc[] = [];
  let open: Arc[] = [];
  let scanlines = 0;

  const scanlineAt = (height: number): Scanline => {
    scanlines++;
    return { height, crossings: crossingsAt(scan, classifiersAlong, height) };
  };

  /** Carries the open arcs on to the next scanline, ending and starting at one junction those that the two do not share. */
  function advance(from: Scanline, to: Scanline): void {
    const { head, tail, loose } = compare(from.crossings, to.crossings);
    if (loose.length > 0) {
      const junction = junctionOf(loose, scan);
      for (const arc of open.slice(head, open.length - tail)) arc.path.push(junction);
      const born = to.crossings
        .slice(head, to.crossings.length - tail)
        .map(({ before, after, cause }) => ({ before, after, cause, path: [junction] }));
      arcs.push(...born);
      open = [...open.slice(0, head), ...born, ...open.slice(open.length - tail)];
    }
    for (let i = 0; i < to.crossings.length; i++) open[i]?.path.push(to.crossings[i]!.at);
  }

  function fill(from: Scanline, to: Scanline): void {
    const width = to.height - from.height;
    const { loose } = compare(from.crossings, to.crossings);
    const first = loose[0];
    // An arc cannot stray from its chord by more than the slab is wide.
    const settled = first
      ? width * span <= sharpness &&
        width <= WIDEST_JUNCTION &&
        loose.every(({ at }) => apart(at, first.at) <= sharpness)
      : width < NARROWEST_ISLAND && width * span <= flatness;
    const middle =
      settled || width <= narrowest || scanlines > MOST_SCANLINES ? null : scanlineAt(from.height + width / 2);
    const differs =
      first !== undefined || (middle !== null && compare(from.crossings, middle.crossings).loose.length > 0);
    if (!middle || (differs && !first && width < NARROWEST_ISLAND)) {
      advance(from, to);
      return;
    }
    const nearChord = ({ at }: Crossing, i: number): boolean =>
      distanceToSegment([measured(from.crossings[i]!.at), measured(to.crossings[i]!.at)], measured(at)) <= flatness;
    const proceed = !differs && middle.crossings.every(nearChord) ? advance : fill;
    proceed(from, middle);
    proceed(middle, to);
  }

  let previous = scanlineAt(0);
  for (let i = 1; i <= FIRST_SCANLINES; i++) {
    const scanline = scanlineAt(i === FIRST_SCANLINES ? 1 : (i + ASKEW / 7) / FIRST_SCANLINES);
    fill(previous, scanline);
    previous = scanline;
  }
  return arcs;
}
