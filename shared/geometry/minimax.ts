// A polygon's counterpart of the incenter: the point from which the farthest edge is nearest.
//
// That distance is convex, so this is the centre-of-gravity method. From the centroid of what is left, any better point lies
// towards the farthest edge. The other side is cut off, which takes at least 4/9 of the area.
import { add, distance, type Point, perpendicular, scale, sub, towards } from "./point.ts";
import { centroid, clipRing, longestSide, type Polygon, sidesAround } from "./polygon.ts";
import { distanceToSegment, nearestOnSegment } from "./segment.ts";
import { firstOf, least } from "./sequence.ts";

/** (5/9)^120 of the area is a square as wide as rounding. */
const CUTS = 120;
/** The least gain, as a fraction of the distance, for which a more central point is given up. */
const NO_GAIN = 1e-14;

export function minimaxPoint(shape: Polygon): Point {
  const [origin, size] = [firstOf(shape), longestSide(shape)];
  let left: Polygon = shape.map((vertex) => scale(sub(vertex, origin), 1 / size));
  const sides = sidesAround(left);
  let best = { at: centroid(left), reach: Infinity };
  for (let cut = 0; cut < CUTS && left.length >= 3; cut++) {
    const at = centroid(left);
    const target = nearestOnSegment(
      least(sides, (side) => -distanceToSegment(side, at)),
      at,
    );
    const reach = distance(at, target);
    // What is left has no area any more.
    if (!Number.isFinite(reach)) break;
    if (reach < best.reach * (1 - NO_GAIN)) best = { at, reach };
    left = clipRing(left, [{ through: at, direction: perpendicular(towards(target, at)) }]);
  }
  return add(origin, scale(best.at, size));
}
