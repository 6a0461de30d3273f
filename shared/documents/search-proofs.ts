// What is to be proved of a search's entries.
import type { Point } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import type { Ratio } from "../problem/quantities.ts";
import type { Entry } from "./search.ts";

export interface ProofRequest {
  shape: Polygon;
  ratio: Ratio;
  tolerance: number;
  start?: Point;
  lowerOnly?: boolean;
}

/** A least value often holds over a whole area, where a narrower proof would be several times as large. */
const TOLERANCES = { max: 1e-6, min: 1e-5 };

/** A supremum is bounded by the ratio at one start, and an infimum by the ratio at every start. Null if no shape has been found. */
export const proofRequestFor = ({ goal, ratio, best }: Entry): ProofRequest | null =>
  best && { shape: best.shape, ratio, tolerance: TOLERANCES[goal], start: best.start, lowerOnly: goal === "max" };

export const certificateNameOf = ({ goal, ratio }: Entry): string =>
  `${goal === "max" ? "supremum" : "infimum"}-${ratio.replace("/", "-")}.json`;
