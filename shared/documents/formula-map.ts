// The Atlas's map as the closed forms give it, in the layout of a sweep, and how far a real sweep is from it.
import { toRadians } from "../geometry/angle.ts";
import { fromAngles } from "../geometry/construct.ts";
import type { Degrees } from "../geometry/units.ts";
import { recordOf } from "../problem/results.ts";
import { TRIANGLE_RATIOS, type TriangleRatio } from "../problem/triangle-only.ts";
import { worstByAngles, worstRatio } from "../problem/worst-ratio.ts";
import { type Lattice, shapeAt } from "./lattice.ts";
import { DEFAULT_SWEEP, type SweepOptions, type SweptShape } from "./sweep.ts";

/** Neighbouring shapes differ by half a degree at most, which is a few pixels of the whole map. */
export const FORMULA_MAP: SweepOptions = { ...DEFAULT_SWEEP, steps: 180, obtuse: true };

function byFormula(ratio: TriangleRatio, angles: readonly Degrees[]): number {
  const [a = 0, b = 0, c = 0] = angles.map(toRadians);
  return worstByAngles(ratio, a, b, c);
}

export function formulaValues(lattice: Lattice): Float32Array {
  const values = new Float32Array(TRIANGLE_RATIOS.length * lattice.size);
  for (let index = 0; index < lattice.size; index++) {
    const angles = shapeAt(lattice, index);
    values.set(
      TRIANGLE_RATIOS.map((ratio) => byFormula(ratio, angles)),
      TRIANGLE_RATIOS.length * index,
    );
  }
  return values;
}

export function formulaShape(lattice: Lattice, index: number): SweptShape {
  const angles = shapeAt(lattice, index);
  const worst = recordOf(TRIANGLE_RATIOS, (ratio) => {
    const { value, start } = worstRatio(fromAngles(angles), ratio);
    return { lower: value, upper: value, start, named: value };
  });
  return { angles, worst };
}

/** Some shapes of a sweep of triangles against the formulas. */
export interface FormulaCheck {
  shapes: number;
  /** The greatest distance of the formula from the best start found, and from the far end of the enclosure. */
  differences: Record<TriangleRatio, { found: number; possible: number }>;
}

export const checkOf = (shapes: readonly SweptShape[]): FormulaCheck => ({
  shapes: shapes.length,
  differences: recordOf(TRIANGLE_RATIOS, (ratio) => {
    let [found, possible] = [0, 0];
    for (const { angles, worst } of shapes) {
      const value = byFormula(ratio, angles);
      found = Math.max(found, Math.abs(worst[ratio].lower - value));
      possible = Math.max(possible, found, Math.abs(worst[ratio].upper - value));
    }
    return { found, possible };
  }),
});

export const joinChecks = (one: FormulaCheck, other: FormulaCheck): FormulaCheck => ({
  shapes: one.shapes + other.shapes,
  differences: recordOf(TRIANGLE_RATIOS, (ratio) => ({
    found: Math.max(one.differences[ratio].found, other.differences[ratio].found),
    possible: Math.max(one.differences[ratio].possible, other.differences[ratio].possible),
  })),
});
