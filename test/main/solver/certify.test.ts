import fc from "fast-check";
import { expect, test } from "vitest";
import { certify, fromAngles, regularPolygon, verify, worstRatio, worstStart } from "../../../main/index.ts";
import { inRings, sidesAround } from "../../../shared/geometry/polygon.ts";
import { distanceToSegment } from "../../../shared/geometry/segment.ts";
import { cellsAt } from "../../../shared/problem/proof.ts";
import { ratiosFor } from "../../../shared/problem/quantities.ts";
import { runs, triangles } from "../../support/cases.ts";
import { directMakespans, polygonCases, polygons } from "../../support/polygons.ts";

const TRAPEZOID = [
  [5, 20],
  [-3, 4],
  [-3, -4],
  [5, -20],
];
const rectangle = (width, height, corner = 0) =>
  [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map((vertex) => vertex.map((x) => x + corner));

function expectEncloses(certificate, value, tolerance = 1e-6) {
  const [lower, upper] = [Number(certificate.lower), Number(certificate.upper)];
  expect(verify(JSON.parse(JSON.stringify(certificate))).valid).toBe(true);
  expect([lower <= value, value <= upper, upper - lower <= tolerance]).toEqual([true, true, true]);
}

test.each([
  ["the trapezoid", TRAPEZOID, "R2/R3", 13 / 5],
  ["the trapezoid, clockwise", TRAPEZOID.toReversed(), "R2/R3", 13 / 5],
  ["a square", regularPolygon(4), "R1/R4", 3 * Math.SQRT2],
  ["a square far from the origin", rectangle(0.1, 0.1, 1e9), "R1/R4", 3 * Math.SQRT2],
  ["a tiny square", rectangle(2e-150, 2e-150), "R1/R2", 3],
  ["a huge square", rectangle(1e149, 1e149), "R3/R4", Math.SQRT2],
  [
    "the regular octagon",
    regularPolygon(8),
    "R1/R2",
    worstStart(regularPolygon(8), "R1/R2", { tolerance: 1e-9 }).lower,
  ],
])("%s", (_, shape, ratio, value) => {
  const certificate = certify(shape, ratio);
  expectEncloses(certificate, value);
  expect(certificate.limit).toBeUndefined();
});

test("a certificate prints the shape as it was typed", () => {
  expect(
    certify(
      [
        [0.1, 1e-7],
        [3, 0],
        [1.25, 1e3],
      ],
      "R2/R3",
    ).shape.join(" "),
  ).toBe("0.1,0.0000001 3,0 1.25,1000");
});

test("any triangle's formulas lie in the proved enclosure", () =>
  fc.assert(
    fc.property(triangles(0.001), fc.constantFrom(...ratiosFor(3)), (shape, ratio) =>
      expectEncloses(certify(shape, ratio, { tolerance: 1e-4 }), worstRatio(shape, ratio).value, 1e-4),
    ),
    { seed: 1, numRuns: runs(200) },
  ));

test("any polygon gets a proof, whose lower bound direct minimisation confirms", () =>
  fc.assert(
    fc.property(polygons(4, 5), fc.nat(), (shape, number) => {
      const ratio = ratiosFor(shape.length)[number % ratiosFor(shape.length).length];
      const certificate = certify(shape, ratio, { tolerance: 1e-3 });
      expectEncloses(certificate, worstStart(shape, ratio).lower, 1e-3);
      const times = directMakespans(shape, certificate.start.map(Number));
      expect(times[ratio[1] - 1] / times[ratio[4] - 1]).toBeGreaterThan(Number(certificate.lower));
    }),
    { seed: 1, numRuns: runs(60) },
  ));

test("where the tolerance is out of reach, the enclosure is wider and says why", () => {
  const flat = fromAngles([0.0005, 0.0005]);
  for (const [certificate, value, limit, width] of [
    [certify(TRAPEZOID, "R3/R4", { maxCells: 600 }), 1, "work", 1e-3],
    [certify(TRAPEZOID, "R2/R3", { tolerance: 1e-15 }), 2.6, "rounding", 1e-9],
    [certify(flat, "R1/R2"), 3, "rounding", 1e-5],
    [certify(rectangle(1, 3e-7), "R1/R2"), 3, "rounding", 1e-4],
  ]) {
    expectEncloses(certificate, value, width);
    expect(certificate.limit).toBe(limit);
  }
});

test("bad arguments are named", () => {
  expect(() => certify(TRAPEZOID, "R2/R5")).toThrow(/Unknown ratio/);
  expect(() => certify(TRAPEZOID, "R2/R3", { tolerance: 0 })).toThrow(/tolerance/);
  expect(() =>
    certify(
      [
        [0, 0],
        [2, 0],
        [1, 0.1],
        [1, 2],
      ],
      "R2/R3",
    ),
  ).toThrow(/not convex/);
});

test("the cell that is found for a point holds it", () =>
  fc.assert(
    fc.property(polygonCases(4, 5), ({ polygon, start }) => {
      const { everywhere } = certify(polygon, "R1/R2", { tolerance: 0.01 });
      const inner = start.map(
        (x, axis) => 0.99 * x + 0.01 * polygon.reduce((sum, p) => sum + p[axis] / polygon.length, 0),
      );
      const { node, corners } = cellsAt({ node: everywhere, corners: polygon }, inner).at(-1);
      const isOnBorder = sidesAround(corners).some((side) => distanceToSegment(side, inner) < 1e-12);
      expect([node.cut, isOnBorder || inRings([corners], inner)]).toEqual([undefined, true]);
    }),
    { seed: 1, numRuns: runs(100) },
  ));
