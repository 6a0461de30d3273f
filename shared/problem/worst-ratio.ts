// Every triangle's three worst-case ratios in closed form. The proofs are in docs/proofs.md. The searches never use these,
// so each checks the other.
import { requireOneOf } from "../errors.ts";
import { altitudeMidpoint } from "../geometry/named-points.ts";
import type { Point } from "../geometry/point.ts";
import { interiorAngle, vertexName } from "../geometry/polygon.ts";
import { SAME_ANGLE } from "../geometry/tolerances.ts";
import { CORNERS, incenter, perCorner, type Triangle, widestCorner } from "../geometry/triangle.ts";
import type { Radians } from "../geometry/units.ts";
import { requireTriangle } from "../geometry/validate.ts";
import { type RulesOption, requirePapersRules, requireRules } from "./rules.ts";
import { TRIANGLE_RATIOS, type TriangleRatio } from "./triangle-only.ts";

export interface WorstRatio {
  /** The greatest value of the ratio over all starts. */
  value: number;
  /** A start that attains it. */
  start: Point;
  /** The formula, in terms of the angles at the triangle's own vertices. */
  formula: string;
}

/** `a` is the largest angle. */
export function worstByAngles(ratio: TriangleRatio, a: Radians, b: Radians, c: Radians): number {
  const cosecant = 1 / Math.sin(a / 2);
  if (ratio === "R2/R3") return cosecant;
  if (ratio === "R1/R2") return a < Math.PI / 2 ? 2 - Math.cos(2 * a) : 3;
  return Math.sqrt(4 + cosecant ** 2 + 4 * cosecant * Math.cos((b - c) / 2));
}

export const FORMULAS_IN_TEX: Record<TriangleRatio, string> = {
  "R1/R3": String.raw`\sqrt{4+\csc^2\tfrac A2+4\csc\tfrac A2\cos\tfrac{B-C}2}`,
  "R2/R3": String.raw`\csc\tfrac A2`,
  "R1/R2": String.raw`2-\cos 2A\text{, or }3\text{ if }A\ge 90°`,
};

/**
 * The greatest value of a ratio over all starts in a triangle, by formula.
 *
 * @example
 * worstRatio(fromAngles([60, 60]), "R1/R3").value; // → 4
 */
export function worstRatio(given: Triangle, name: TriangleRatio, { rules }: RulesOption = {}): WorstRatio {
  const triangle = requireTriangle(given);
  requirePapersRules(requireRules(rules, 3), "The closed forms");
  const ratio = requireOneOf(name, TRIANGLE_RATIOS, "ratio");
  const widest = widestCorner(triangle);
  const corners = [widest, ...CORNERS.filter((corner) => corner !== widest)];
  const [a, b, c] = perCorner((i) => interiorAngle(triangle, corners[i]!));
  const [A, B, C] = corners.map(vertexName);
  const formula = {
    "R1/R3": `√(4 + csc²(${A}/2) + 4 csc(${A}/2) cos((${B} − ${C})/2))`,
    "R2/R3": `1/sin(${A}/2)`,
    "R1/R2": a < Math.PI / 2 - SAME_ANGLE ? `2 − cos 2${A}` : "3",
  }[ratio];
  const start = (ratio === "R1/R2" ? altitudeMidpoint : incenter)(triangle);
  return { value: worstByAngles(ratio, a, b, c), start, formula };
}
