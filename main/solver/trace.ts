// Joins the crossings of many cuts into arcs. Every arc has one label on each side, so the regions tile by construction.
import { clamp, distance, lerp, type Point } from "../../shared/geometry/point.ts";
import { distanceToSegment } from "../../shared/geometry/segment.ts";
import { type Corner, inradius, third } from "../../shared/geometry/triangle.ts";
import { type Crossing, KNEE, type Scanner } from "./scanline.ts";

/** Arcs that meet share the very same point object. */
export interface Arc extends Omit<Crossing, "at"> {
  path: Point[];
}

interface Cut {
  height: number;
  crossings: Crossing[];
}

const FIRST_CUTS = 24;
/** In a narrower slab whose two sides agree, a cut that differs from them is put down to rounding. */
const NARROWEST_ISLAND = 1e-3;
/** Far more than any triangle needs; it bounds the work should rounding ever make every cut differ. */
const MOST_CUTS = 400_000;

function sameBorder(p: Crossing, q: Crossing): boolean {
  if (p.before !== q.before || p.after !== q.after) return false;
  if (typeof p.cause === "number" || typeof q.cause === "number") return p.cause === q.cause;
  return p.cause[0] === q.cause[0] && p.cause[1] === q.cause[1];
}

/** How many crossings two cuts share at their starts and at their ends, and all those left over in between. */
function compare(p: Crossing[], q: Crossing[]): { head: number; tail: number; loose: Crossing[] } {
  const most = Math.min(p.length, q.length);
  let [head, tail] = [0, 0];
  while (head < most && sameBorder(p[head]!, q[head]!)) head++;
  while (head + tail < most && sameBorder(p.at(-1 - tail)!, q.at(-1 - tail)!)) tail++;
  return { head, tail, loose: [...p.slice(head, p.length - tail), ...q.slice(head, q.length - tail)] };
}

/** `flatness` bounds how far a chord strays from its curve, and `sharpness` how far a junction is from its place. */
export function traceArcs(scanner: Scanner, flatness: number, sharpness: number): Arc[] {
  const { local } = scanner.prepared.frame;
  const span = distance(local[scanner.low], local[scanner.high]);
  // A needle's costs differ by the square of its width, which limits how finely cuts can be told apart.
  const narrowest = clamp(Number.EPSILON / inradius(local) ** 2, 1e-13, 1e-6);
  const arcs: Arc[] = [];
  let open: Arc[] = [];
  let cuts = 0;

  const cutAt = (height: number): Cut => {
    cuts++;
    return { height, crossings: scanner.crossings(height) };
  };

  /** Where the loose crossings meet: a vertex if they include two edges, on the edge if one. */
  function junctionOf(loose: Crossing[]): Point {
    const onEdges = loose.filter(({ cause }) => typeof cause === "number");
    const [first, second] = new Set(onEdges.map(({ cause }) => cause as Corner));
    if (first !== undefined && second !== undefined) return local[third(first, second)];
    return onEdges[0]?.at ?? loose.reduce((mean, { at }, i) => lerp(mean, at, 1 / (i + 1)), loose[0]!.at);
  }

  /** Carries the open arcs on to the next cut, ending and starting at one junction those that the two do not share. */
  function advance(from: Cut, to: Cut): void {
    const { head, tail, loose } = compare(from.crossings, to.crossings);
    if (loose.length > 0) {
      const junction = junctionOf(loose);
      for (const arc of open.slice(head, open.length - tail)) arc.path.push(junction);
      const born = to.crossings
        .slice(head, to.crossings.length - tail)
        .map(({ before, after, cause }) => ({ before, after, cause, path: [junction] }));
      arcs.push(...born);
      open = [...open.slice(0, head), ...born, ...open.slice(open.length - tail)];
    }
    for (let i = 0; i < open.length; i++) open[i]!.path.push(to.crossings[i]!.at);
  }

  function fill(from: Cut, to: Cut): void {
    const width = to.height - from.height;
    const { loose } = compare(from.crossings, to.crossings);
    const pinned = (): boolean =>
      width * span <= sharpness && width <= 1e-4 && loose.every(({ at }) => distance(at, loose[0]!.at) <= sharpness);
    // An arc cannot stray from its chord by more than the slab is wide.
    const settled = loose.length > 0 ? pinned() : width < NARROWEST_ISLAND && width * span <= flatness;
    if (settled || width <= narrowest || cuts > MOST_CUTS) {
      advance(from, to);
      return;
    }
    const middle = cutAt(from.height + width / 2);
    const differs = loose.length > 0 || compare(from.crossings, middle.crossings).loose.length > 0;
    if (differs && loose.length === 0 && width < NARROWEST_ISLAND) {
      advance(from, to);
      return;
    }
    const flat =
      !differs &&
      middle.crossings.every(
        ({ at }, i) => distanceToSegment([from.crossings[i]!.at, to.crossings[i]!.at], at) <= flatness,
      );
    (flat ? advance : fill)(from, middle);
    (flat ? advance : fill)(middle, to);
  }

  let previous = cutAt(0);
  for (let i = 1; i <= FIRST_CUTS; i++) {
    // Off the simple fractions, where symmetric triangles have their junctions.
    const cut = cutAt(i === FIRST_CUTS ? 1 : (i + KNEE / 7) / FIRST_CUTS);
    fill(previous, cut);
    previous = cut;
  }
  return arcs;
}
