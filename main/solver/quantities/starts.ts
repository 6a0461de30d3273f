// Starts that follow a shape and have to be searched for: its worst for a ratio, and its best for a fleet.
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { type Case, caseOf, namedCase } from "../../../shared/problem/case.ts";
import { bestFleetIn, type SearchedQuantity, worstRatioIn } from "../../../shared/problem/case-quantities.ts";
import { THEOREMS } from "../../../shared/problem/paper.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import type { TriangleRatio } from "../../../shared/problem/triangle-only.ts";
import { bestStart } from "../worst/best-start.ts";
import { worstStart } from "../worst/worst-start.ts";

/**
 * A shape with the start that `rule` asks for. A triangle's worst starts need no search, since the closed forms give
 * named points.
 */
export function searchedCase(shape: Polygon, rule: SearchedQuantity, tolerance?: number): Case {
  const robots = bestFleetIn(rule);
  if (robots) return caseOf(shape, bestStart(shape, robots, { tolerance }).start);
  const ratio = worstRatioIn(rule) as Ratio;
  const named = isTriangle(shape) && THEOREMS[ratio as TriangleRatio]?.start;
  return named ? namedCase(shape, named) : caseOf(shape, worstStart(shape, ratio, { tolerance }).start);
}
