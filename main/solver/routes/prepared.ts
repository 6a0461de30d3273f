import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { type Frame, frameOf } from "./frame.ts";
import { edgesOf, type LocalEdge, type Visit, visitFrom } from "./unfolding.ts";

/** A shape in the solver's coordinates, with a cache of its visits. Visits that end alike share their ends. */
export class Prepared {
  readonly frame: Frame;
  readonly edges: LocalEdge[];
  /** A cache of a triangle's splits, by the number of robots. */
  readonly splits: Visit[][][][] = [];
  /** A cache that belongs to the search for a polygon's worst start, which alone knows its type. */
  firstCells: unknown = null;
  private readonly singles: Visit[] = [];

  constructor(shape: Polygon) {
    this.frame = frameOf(shape);
    this.edges = edgesOf(this.frame);
  }

  /** The visit that touches `edge` and then does `next`. */
  before(edge: number, next: Visit | null): Visit {
    if (next) next.earlier ??= new Array(this.edges.length);
    const known = next?.earlier ?? this.singles;
    const visit = known[edge] ?? visitFrom(this.edges[edge] as LocalEdge, next);
    known[edge] = visit;
    return visit;
  }

  /** The visit of the edges with these numbers, in this order. */
  visit(order: readonly number[], from = 0): Visit {
    return this.before(order[from] ?? 0, from + 1 < order.length ? this.visit(order, from + 1) : null);
  }
}
