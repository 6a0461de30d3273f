// Drops visits that tie under whole lines. A route merely crosses many of its lines, and may count them in any order, so in an octagon
// dozens of visits can be one route. Tangent planes cannot tell them apart.
//
// A route is also the shortest for just the lines at which it bends, in that order. No visit that has those lines in that order
// is cheaper, whatever else it has.
import type { Path } from "../../../shared/geometry/segment.ts";
import { unpaced } from "./paced.ts";
import { TracedCourse } from "./tracing.ts";
import type { Visit } from "./unfolding.ts";

/** Whether `other` has those of a visit's edges that are in the bit mask, in the same order. */
function hasInOrder(other: Visit | null, visit: Visit | null, mask: number): boolean {
  if (!visit) return true;
  if (!(mask & (1 << visit.edge.place))) return hasInOrder(other, visit.next, mask);
  return !!other && hasInOrder(other.next, other.edge === visit.edge ? visit.next : visit, mask);
}

/** Some of a share's visits, whose least cost is the same all over the convex part with these corners. */
export function withoutReorderings(visits: Visit[], corners: Path): Visit[] {
  const course = visits.length > 1 && unpaced(visits[0]!).course;
  if (!(course instanceof TracedCourse) || course.tracer.returns) return visits;
  let kept = visits;
  for (let i = 0; i < kept.length && kept.length > 1; i++) {
    const visit = kept[i]!;
    const bends = course.tracer.bendsFrom(unpaced(visit), corners);
    if (bends === visit.set) continue;
    kept = kept.filter((other) => other === visit || !hasInOrder(other, visit, bends));
    i = kept.indexOf(visit);
  }
  return kept;
}
