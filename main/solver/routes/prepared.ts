import { dot, type Point, scale, sub } from "../../../shared/geometry/point.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { type Effects, effectsOf, type Rules, requireProblem } from "../../../shared/problem/rules.ts";
import { type Frame, frameOf, toLocal } from "./frame.ts";
import { pacedVisits } from "./paced.ts";
import { Tracer } from "./tracing.ts";
import { edgesOf, type LocalEdge, type Visit, visitFrom } from "./unfolding.ts";

/** Each line turned to face the start, in the cyclic order of their normals. From inside, that is the order round the shape. */
function facing(edges: LocalEdge[], start: Point): LocalEdge[] {
  const isBehind = ({ near, inward }: LocalEdge): boolean => dot(sub(start, near), inward) < 0;
  if (!edges.some(isBehind)) return edges;
  const bearing = ({ inward }: LocalEdge): number => Math.atan2(inward[1], inward[0]);
  return edges
    .map((edge) => (isBehind(edge) ? { ...edge, inward: scale(edge.inward, -1) } : edge))
    .sort((p, q) => bearing(p) - bearing(q));
}

/** A problem in the solver's coordinates, with a cache of its visits. Visits that end alike share their ends. */
export class Prepared {
  readonly frame: Frame;
  readonly rules: Rules | undefined;
  readonly effects: Effects;
  /** The edges that count, by their places. */
  readonly edges: LocalEdge[];
  /** Null where a route neither returns nor leaves the shape. */
  readonly tracer: Tracer | null = null;
  /** A cache of a triangle's splits, by the number of robots. */
  readonly splits: Visit[][][][] = [];
  /** A cache that belongs to the search for a polygon's worst start, which alone knows its type. */
  firstCells: unknown = null;
  private readonly singles: Visit[] = [];
  private paced: ReturnType<typeof pacedVisits> | null = null;

  /** The shape and the rules are valid. It serves every start in the shape; or, if one is given, that start wherever it is. */
  constructor(shape: Polygon, rules?: Rules, start?: Point) {
    const effects = effectsOf({ shape, rules });
    this.rules = rules;
    this.effects = effects;
    this.frame = frameOf(shape, effects);
    this.edges = edgesOf(this.frame);
    if (!rules) return;
    const from = effects.wholeLines && start ? toLocal(this.frame, start) : null;
    const counted = this.edges.filter(({ index }) => effects.counted.includes(index));
    this.edges = from ? facing(counted, from) : counted;
    for (const [place, edge] of this.edges.entries()) edge.place = place;
    if (effects.returns || effects.wholeLines)
      this.tracer = new Tracer(effects, from ?? [0, 0], (place, next) => this.before(place, next));
  }

  /** The visit that touches the edge at `place` and then does `next`. */
  before(place: number, next: Visit | null): Visit {
    if (next) next.earlier ??= new Array(this.edges.length);
    const known = next?.earlier ?? this.singles;
    const made = known[place];
    if (made) return made;
    const edge = this.edges[place] as LocalEdge;
    const visit = this.tracer ? this.tracer.visitFrom(edge, next) : visitFrom(edge, next);
    known[place] = visit;
    return visit;
  }

  /** The visit of the edges with these numbers, in this order. Those that do not count are left out, and one must count. */
  visit(order: readonly number[]): Visit {
    let visit: Visit | null = null;
    for (let i = order.length - 1; i >= 0; i--) {
      let place = this.edges.length - 1;
      while (place >= 0 && this.edges[place]!.index !== order[i]) place--;
      if (place >= 0) visit = this.before(place, visit);
    }
    return visit as Visit;
  }

  /** The time that each robot of a fleet takes for a unit of length. */
  pacesOf(robots: number): number[] {
    return this.effects.speeds.slice(0, robots).map((speed) => 1 / speed);
  }

  atPace(visit: Visit, pace: number): Visit {
    this.paced ??= pacedVisits();
    return this.paced(visit, pace);
  }
}

/** Checks a caller's shape and rules, and prepares them for every start in the shape. */
export function prepare(given: Polygon, asked?: Rules): Prepared {
  const { shape, rules } = requireProblem(given, asked);
  return new Prepared(shape, rules);
}
