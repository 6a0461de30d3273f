import { expect, test } from "vitest";
import { field, fromSides, regularPolygon, solve, worstStart } from "../../../main/index.ts";
import { heatMap } from "../../../main/solver/fields/heat-map.ts";
import { valuesOf } from "../../../main/solver/quantities/values.ts";
import { boundsOf, grow } from "../../../shared/geometry/box.ts";
import { standard } from "../../support/cases.ts";
import { direct, distanceToEdge } from "../../support/direct.ts";
import { directMakespansUnder } from "../../support/rules.ts";

const RIGHT = [
  [10, 13],
  [10, 10],
  [14, 10],
];
const SCALENE = standard([75, 60, 45]);
const far = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);

function samplesOf({ values, width, height, bounds: { minX, minY, maxX, maxY } }) {
  return [...values].flatMap((value, k) => {
    const [across, up] = [((k % width) + 0.5) / width, (Math.floor(k / width) + 0.5) / height];
    return Number.isNaN(value) ? [] : { value, at: [minX + across * (maxX - minX), minY + up * (maxY - minY)] };
  });
}

const mapOf = (shape, heat, rough = false, rules = undefined) =>
  heatMap(shape, heat, grow(boundsOf(shape), 0.05), 90, 80, rough, rules);

test("the numbers of the 3-4-5 triangle", () => {
  const names = ["AB", "a", "b", "CA", "B", "sin(A)", "area", "perimeter", "r", "PA", "d(P,CA)", "R4", "1/(R1 - R1)"];
  const values = valuesOf({ shape: RIGHT, start: [11, 11], startName: null }, names);
  expect(values).toEqual([
    ...[3, 4, 5, 5, 90, 0.8, 6, 12, 1, Math.sqrt(5), 1].map((value) => expect.closeTo(value, 12)),
    null,
    null,
  ]);
});

test.each([
  ["(R1 - R2)/R3", ({ R1, R2, R3 }) => (R1 - R2) / R3],
  ["R1*R2 - area", ({ R1, R2 }) => R1 * R2 - 6],
  ["R1^2 + PA + r - 1/R3", ({ R1, R3 }, at) => R1 ** 2 + far(at, RIGHT[0]) + 1 - 1 / R3],
  ["DRL - LRD", ({ orders }) => orders.DRL - orders.LRD],
  ["d(P,CA)*cos(C)", (_, at) => 0.8 * distanceToEdge([RIGHT[2], RIGHT[0]], at)],
])("a field of %s agrees with direct minimisation", (text, expected) => {
  const samples = samplesOf(field(RIGHT, text, { width: 7, height: 5 }));
  expect(samples.length).toBeGreaterThan(12);
  for (const { value, at } of samples) expect(value).toBeCloseTo(expected(direct(RIGHT, at), at), 7);
});

test.each([{ roundTrip: true }, { speeds: [2, 0.5] }, { lines: true, touch: ["AB", "BC"] }])(
  "formulas under %j",
  (rules) => {
    const clockwise = [
      [0, 0],
      [0.5, 3],
      [4, 2.5],
      [3, -1],
    ];
    const samples = samplesOf(field(clockwise, "(R1 - R2)/PD + R4", { width: 3, height: 2, rules }));
    expect(samples.length).toBeGreaterThan(3);
    for (const { value, at } of samples) {
      const [r1, r2, , r4] = directMakespansUnder(clockwise, at, rules);
      expect(value).toBeCloseTo((r1 - r2) / far(at, clockwise[3]) + r4, 5);
    }
    for (const { value, at } of samplesOf(field(RIGHT, "RDL", { width: 9, height: 7, rules })))
      expect(value).toBeCloseTo(solve(RIGHT, at, { rules }).orders.RDL, 10);
  },
);

test("a worst value in a field is the search's", () => {
  const shape = regularPolygon(5);
  const [plain, relative] = ["R1/R2", "R1/R2/worst:R1/R2"].map((text) =>
    samplesOf(field(shape, text, { width: 4, height: 4 })),
  );
  expect(plain[0].value / relative[0].value).toBeCloseTo(worstStart(shape, "R1/R2").lower, 5);
});

test.each([false, true])("a signed quantity's scale has zero in the middle, and a line there (rough: %s)", (rough) => {
  const { scale, range, contours, grid } = mapOf(RIGHT, "PB - PC", rough);
  expect([scale, ...range]).toEqual(["diverging", expect.closeTo(-4, 9), expect.closeTo(4, 9)]);
  const zero = contours.find(({ level }) => level === 0).paths.flat();
  expect(zero.length).toBeGreaterThan(1);
  for (const [x] of zero) expect(x).toBeCloseTo(12, 1);
  for (const { value, at } of samplesOf(grid)) if (Math.abs(at[0] - 12) > 0.1) expect(value > 0.5).toBe(at[0] > 12);
});

test("a quantity that only reaches zero, or is always zero, has the usual scale", () => {
  for (const text of ["R2 - R3", "R1 - min(LRD, LDR, RLD, RDL, DLR, DRL)", "R3 - max(d(P,AB), d(P,BC), d(P,CA))"]) {
    const { scale, range } = mapOf(SCALENE, text);
    expect([text, scale, range[0]]).toEqual([text, undefined, 0]);
  }
});

test("a pole does not take the whole scale, and a quantity with no value has no range", () => {
  const { range, unbounded } = mapOf(RIGHT, "1/PA");
  expect([range[0], unbounded]).toEqual([expect.closeTo(0.2, 9), [false, true]]);
  expect(range[1]).toBeLessThan(3);
  expect(mapOf(RIGHT, "sqrt(-R1)").range).toBeNull();
  expect(mapOf(RIGHT, "worst:R1/R2", false, { touch: ["AB", "BC"] }).range).toBeNull();
});

test("the shaded starts are those at which the inequality fails", () => {
  const { scale, grid, range } = mapOf(RIGHT, "R2 <= 1.2*R3");
  expect([scale, range[1] > 0]).toEqual(["shading", true]);
  const inside = samplesOf(grid).filter(({ at: [x, y] }, i) => i % 23 === 0 && x > 10 && y > 10 && 3 * x + 4 * y < 82);
  expect(new Set(inside.map(({ value }) => value))).toEqual(new Set([0, 1]));
  for (const { value, at } of inside) {
    const { R2, R3 } = direct(RIGHT, at);
    expect(value === 1).toBe(R2 > 1.2 * R3);
  }
});

test("equality, to within rounding or a search's tolerance, is not failure", () => {
  const large = fromSides([1e6, 1e6, 1e6]);
  for (const [shape, text] of [
    [large, "R1 <= R2 + 2*R3"],
    [large, "d(P,AB) + d(P,BC) + d(P,CA) >= 3r"],
    [SCALENE, "R2 >= R3"],
    [regularPolygon(4), "R1/R2 <= worst:R1/R2"],
    [regularPolygon(4), "R2 >= best:R2"],
  ]) {
    const { grid, range } = mapOf(shape, text);
    expect([text, range[1] > 0, grid.values.includes(1)]).toEqual([text, false, false]);
  }
  expect(mapOf(large, "R1 <= 3.999*R3").range[1]).toBeGreaterThan(0);
});
