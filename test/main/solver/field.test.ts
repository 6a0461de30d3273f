import fc from "fast-check";
import { expect, test } from "vitest";
import { field, solve, worstStart } from "../../../main/index.ts";
import { heatMap } from "../../../main/solver/fields/heat-map.ts";
import { boundsOf } from "../../../shared/geometry/box.ts";
import { TRIANGLE_QUANTITIES } from "../../../shared/problem/triangle-only.ts";
import { areaOf, expectClose, makespansOf, ratioOf, runs, standard, triangles } from "../../support/cases.ts";
import { direct } from "../../support/direct.ts";

const quantityIn = (times, quantity) => times[quantity] ?? ratioOf(times, quantity);

function* samples({ values, width, height, bounds: { minX, minY, maxX, maxY } }, stride = 1) {
  for (let k = 0; k < values.length; k += stride) {
    yield [
      [
        minX + (((k % width) + 0.5) * (maxX - minX)) / width,
        minY + ((Math.floor(k / width) + 0.5) * (maxY - minY)) / height,
      ],
      values[k],
    ];
  }
}

test("a field is solve's value at each cell centre inside, and NaN outside", () => {
  fc.assert(
    fc.property(triangles(0.5), fc.constantFrom(...TRIANGLE_QUANTITIES), (triangle, quantity) => {
      const [A, B, C] = triangle;
      for (const [p, value] of samples(field(triangle, quantity, { width: 701, height: 9 }), 13)) {
        const depth = Math.min(
          ...[
            [A, B, p],
            [B, C, p],
            [C, A, p],
          ].map((part) => areaOf(part) / areaOf(triangle)),
        );
        if (depth < -1e-6) expect(value).toBeNaN();
        if (depth > 1e-6) expectClose(value, quantityIn(makespansOf(solve(triangle, p)), quantity), 1e-11);
      }
    }),
    { numRuns: runs(120) },
  );
});

test("a field of an obtuse triangle matches direct minimisation, within given bounds too", () => {
  const triangle = standard([140, 25, 15]);
  const bounds = { minX: 0.3, minY: 0.01, maxX: 0.5, maxY: 0.1 };
  for (const [p, value] of samples(field(triangle, "R1/R2", { width: 8, height: 5, bounds })))
    expectClose(value, ratioOf(direct(triangle, p), "R1/R2"));
});

test("bad sizes and names are refused", () => {
  const triangle = standard([60, 60, 60]);
  expect(() => field(triangle, "R4")).toThrow(/A triangle has no "R4"/);
  expect(() => field(triangle, "R1", { width: 0 })).toThrow(/width must be a whole number/);
  expect(() => field(triangle, "R1", { width: 1e6, height: 1e6 })).toThrow(/height must be/);
  expect(() => field(triangle, "R1", { bounds: { minX: 1, maxX: 0, minY: 0, maxY: 1 } })).toThrow(/bounds/);
});

test("a heat map's contours lie at their levels, and its range reaches the maximum", () => {
  const triangle = standard([75, 60, 45]);
  const { contours, range } = heatMap(
    triangle,
    "R1/R3",
    { minX: -0.02, minY: -0.02, maxX: 1.02, maxY: 0.66 },
    300,
    200,
  );
  expectClose(range[1], 3.634955501);
  expect(contours.length).toBeGreaterThan(5);
  for (const { level, paths } of contours) {
    for (const p of paths.flat().filter((_, i) => i % 10 === 0))
      expect(solve(triangle, p).ratios["R1/R3"]).toBeCloseTo(level, 1);
  }
});

test("a polygon's scale ends at its worst start's ratio, also where that is at no named point", () => {
  const oval = (edges, squash) =>
    Array.from({ length: edges }, (_, i) => (2 * Math.PI * i) / edges).map((turn) => [
      Math.cos(turn),
      squash * Math.sin(turn),
    ]);
  // Its highest sample is on the wrong one of five peaks.
  const nearlyRegular = [
    [0, 0],
    [1, 0],
    [1.3, 0.9],
    [0.5, 1.5],
    [-0.3, 0.9],
  ];
  for (const [shape, ratio] of [
    [oval(4, 0.7), "R2/R3"],
    [oval(6, 0.6), "R2/R3"],
    [oval(8, 1), "R1/R2"],
    [nearlyRegular, "R1/R3"],
  ]) {
    const { range } = heatMap(shape, ratio, { minX: -1, minY: -1, maxX: 0, maxY: 0 }, 64, 64);
    expect(range[1]).toBeCloseTo(worstStart(shape, ratio).lower, 4);
  }
});

test("any triangle's scale runs from 1 or more to its worst start's ratio", () => {
  fc.assert(
    fc.property(triangles(), fc.constantFrom("R1/R3", "R2/R3", "R1/R2"), (triangle, ratio) => {
      const { range } = heatMap(triangle, ratio, boundsOf(triangle), 8, 8);
      expect(range[0]).toBeGreaterThan(1 - 1e-6);
      expect(range[1]).toBeCloseTo(worstStart(triangle, ratio).lower, 4);
    }),
    { numRuns: runs(150) },
  );
});
