// Starts that follow a shape and have to be searched for: its worst for a ratio, and its best for a fleet.
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { type Case, caseOf, namedCase } from "../../../shared/problem/case.ts";
import { bestFleetIn, type SearchedQuantity, worstRatioIn } from "../../../shared/problem/case-quantities.ts";
import { THEOREMS } from "../../../shared/problem/paper.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import type { Rules } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import type { TriangleRatio } from "../../../shared/problem/triangle-only.ts";
import { bestStart } from "../worst/best-start.ts";
import { worstStart } from "../worst/worst-start.ts";

/**
 * A shape with the start that `quantity` asks for. Under the paper's rules a triangle's worst starts need no search, since the
 * closed forms give named points.
 */
export function searchedCase(shape: Polygon, quantity: SearchedQuantity, tolerance?: number, rules?: Rules): Case {
  const robots = bestFleetIn(quantity);
  if (robots) return caseOf(shape, bestStart(shape, robots, { tolerance, rules }).start, null, rules);
  const ratio = worstRatioIn(quantity) as Ratio;
  const named = isTriangle(shape) && holds("closedForms", rules) && THEOREMS[ratio as TriangleRatio]?.start;
  if (named) return namedCase(shape, named, rules);
  return caseOf(shape, worstStart(shape, ratio, { tolerance, rules }).start, null, rules);
}
