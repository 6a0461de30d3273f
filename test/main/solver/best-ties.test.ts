import { expect, test } from "vitest";
import { bestStart, fromAngles, namedPoint } from "../../../main/index.ts";
import { traceCurve } from "../../../main/solver/curves/curve.ts";
import { runToEnd } from "../../../main/solver/slices.ts";

const near = (point, digits) => point.map((value) => expect.closeTo(value, digits));

test("a triangle's best starts are named points, also at and beside an isosceles one", () => {
  for (const b of [50, 69.999, 70, 70.000001, 80]) {
    const triangle = fromAngles([b, 70]);
    const widest = b < 70 ? 2 : 1;
    expect([1, 2, 3].map((robots) => bestStart(triangle, robots).start)).toEqual([
      triangle[widest],
      near(namedPoint(triangle, "altitude-midpoint"), 12),
      near(namedPoint(triangle, "incenter"), 12),
    ]);
  }
});

test("of tied starts the centroid is chosen, then the first vertex, and else the leftmost", () => {
  const box = [
    [0, 0],
    [4, 0],
    [4, 1],
    [0, 1],
  ];
  expect([bestStart(box, 4).start, bestStart(box, 1).start]).toEqual([near([2, 0.5], 12), [0, 0]]);
  // Every start on y = 0.5 is half a unit from the two long edges.
  const trapezoid = [
    [0, 0],
    [4, 0],
    [3, 1],
    [1, 1],
  ];
  const { start, upper } = bestStart(trapezoid, 2, { rules: { touch: ["AB", "CD"] } });
  expect([start, upper]).toEqual([near([1, 0.5], 4), expect.closeTo(0.5, 8)]);
});

test("other quantities at the best start have no peaks that are only the search's noise", () => {
  const peaksOf = (form, fields, from, to, quantity) => {
    const start = { kind: "searched", quantity };
    const { peaks } = runToEnd(
      traceCurve({ letter: "u", from, to, value: from, form, fields, start, plotted: ["R1"] }, 40),
    );
    return peaks.map(({ at, level }) => level ?? at);
  };
  expect(peaksOf("angles", [null, "u", 70, 1], 40, 80, "best:R2")).toEqual([80, 40]);
  expect(peaksOf("angles", [null, "u", "u", 1], 62, 80, "best:R2")).toEqual([80, 62]);
  expect(peaksOf("vertices", [0, 0, 2, 0, 1.6, "u", 0.1, "u"], 0.3, 2, "best:R4")).toEqual([2, 0.3]);
});
