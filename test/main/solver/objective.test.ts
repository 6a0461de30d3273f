import { expect, test } from "vitest";
import { extremeShape } from "../../../main/index.ts";
import { decode } from "../../../main/solver/extremes/coding.ts";
import { costFor } from "../../../main/solver/extremes/objective.ts";
import { direct } from "../../support/direct.ts";

const angles = [0.001, 179.999];
const ratio = { over: 2, under: 3 };

test("a trial costs the ratio at its start for a greatest value, and its shape's worst for a least", () => {
  const code = [0.5, 0.3, 0.2, 0.1, -0.2, 0.3];
  const { shape, repair } = decode(code, angles);
  const { R2, R3 } = direct(shape, [0, 0]);
  expect(costFor({ ratio, goal: "max", angles })(code, Infinity)).toBeCloseTo(0.01 * repair - R2 / R3, 8);

  const sides = shape.map((p, i) => Math.hypot(p[0] - shape[(i + 1) % 3][0], p[1] - shape[(i + 1) % 3][1]));
  const [a, b, c] = sides.sort((p, q) => q - p);
  const worst = 1 / Math.sin(Math.acos((b * b + c * c - a * a) / (2 * b * c)) / 2) + 0.01 * repair;
  const least = (cutoff) => costFor({ ratio, goal: "min", angles })(code, cutoff);
  // It is the enclosure's upper end, so a search that is cut short is never rewarded.
  expect(least(Infinity)).toBeGreaterThanOrEqual(worst - 1e-12);
  expect(least(Infinity)).toBeLessThan(worst + 1e-5);
  expect(least(worst - 0.01)).toBeGreaterThan(worst - 0.01);
});

test("another seed makes other runs", () => {
  const shapeFrom = (seed) => extremeShape(4, "R1/R2", { goal: "min", seed }).shape;
  expect(shapeFrom(1)).not.toEqual(shapeFrom(2));
});
