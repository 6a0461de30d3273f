// Random rules, and makespans under them from the definition alone: every order of every set of edges, and every way to hand
// the edges to the robots. It shares no code with the solver.
import fc from "fast-check";
import { edgesAround, orderCost } from "./polygons.ts";

export const edgeNamesOf = (shape) => shape.map((_, i) => "ABCDEFGH"[i] + "ABCDEFGH"[(i + 1) % shape.length]);

/** The part of an edge's line within `reach` of the start's foot on it. */
function lengthened([p, q], start, reach) {
  const length = Math.hypot(q[0] - p[0], q[1] - p[1]);
  const along = [(q[0] - p[0]) / length, (q[1] - p[1]) / length];
  const foot = (start[0] - p[0]) * along[0] + (start[1] - p[1]) * along[1];
  return [foot - reach, foot + reach].map((t) => [p[0] + t * along[0], p[1] + t * along[1]]);
}

export function directMakespansUnder(shape, start, { roundTrip, lines, speeds = [], touch } = {}) {
  const size = Math.max(...shape.map(([x, y]) => Math.hypot(x - start[0], y - start[1])));
  const origin = [0, 0];
  const edges = edgesAround(shape.map(([x, y]) => [(x - start[0]) / size, (y - start[1]) / size]))
    .filter((_, i) => touch?.includes(edgeNamesOf(shape)[i]) ?? true)
    .map((edge) => (lines ? lengthened(edge, origin, 8) : edge));
  const costs = Array(2 ** edges.length).fill(Infinity);
  costs[0] = 0;
  function extend(order, set) {
    if (set)
      costs[set] = Math.min(
        costs[set],
        orderCost(roundTrip ? [...order, [origin, origin]] : order, origin, costs[set]),
      );
    for (const [i, edge] of edges.entries()) if (!(set & (1 << i))) extend([...order, edge], set | (1 << i));
  }
  extend([], 0);
  function deal(edge, hands) {
    if (edge === edges.length) return Math.max(...hands.map((set, robot) => costs[set] / (speeds[robot] ?? 1)));
    return Math.min(...hands.map((set, i) => deal(edge + 1, Object.assign([...hands], { [i]: set | (1 << edge) }))));
  }
  return shape.map((_, i) => size * deal(0, Array(i + 1).fill(0)));
}

/** Any combination, for a shape with these edges. At least `fewest` of them count. */
export const rulesFor = (shape, fewest = 1) =>
  fc.record({
    roundTrip: fc.boolean(),
    lines: fc.boolean(),
    speeds: fc.oneof(fc.constant(undefined), fc.array(fc.constantFrom(1, 0.5, 0.25, 0.9, 2, 1.37), { maxLength: 4 })),
    touch: fc.oneof(fc.constant(undefined), fc.subarray(edgeNamesOf(shape), { minLength: fewest })),
  });
