// Enumerates the visits of a polygon that can be optimal, by depth-first search from a visit's last edge back to its first.
//
// A shortest route need not cross itself. So an edge can go before a visit only if it lies in one of the two runs of
// unvisited edges beside that visit's first edge. That leaves 8,752 visits in an octagon, of 109,600 orders of its edges.
// A round trip that does not cross itself takes its edges in cyclic order, and costs the same backwards, which leaves 1,024.
import type { Prepared } from "./prepared.ts";
import type { Visit } from "./unfolding.ts";

/** Calls `take` with every visit that is `visit` with one more edge before it. */
function eachBefore(prepared: Prepared, visit: Visit, take: (longer: Visit) => void): void {
  const count = prepared.edges.length;
  let seen = visit.set;
  // Forwards round the shape, and then backwards. A round trip grows backwards only.
  for (let way = prepared.effects.returns ? 1 : 0; way < 2; way++) {
    const turn = way === 0 ? 1 : count - 1;
    let edge = (visit.edge.place + turn) % count;
    while (!(seen & (1 << edge))) {
      seen |= 1 << edge;
      take(prepared.before(edge, visit));
      edge = (edge + turn) % count;
    }
  }
}

/** Every visit of an unbroken stretch of the boundary, by adding an edge at either end. Only these can grow to take every edge. */
export function eachUnbroken(prepared: Prepared, take: (visit: Visit) => void): void {
  const count = prepared.edges.length;
  function grow(visit: Visit, first: number): void {
    take(visit);
    if (visit.size === count) return;
    const before = (first + count - 1) % count;
    grow(prepared.before(before, visit), before);
    if (visit.size < count - 1 && !prepared.effects.returns)
      grow(prepared.before((first + visit.size) % count, visit), first);
  }
  for (let edge = 0; edge < count; edge++) grow(prepared.before(edge, null), edge);
}

/** Every visit, as far as `goOn` lets each one grow. */
export function eachVisit(prepared: Prepared, goOn: (visit: Visit) => boolean): void {
  const grow = (visit: Visit): void => {
    if (goOn(visit)) eachBefore(prepared, visit, grow);
  };
  for (const { place } of prepared.edges) grow(prepared.before(place, null));
}
