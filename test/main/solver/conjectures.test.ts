import { describe, expect, test } from "vitest";
import { findCounterexample } from "../../../main/solver/extremes/counterexample.ts";
import { valuesOf } from "../../../main/solver/quantities/values.ts";
import { runToEnd } from "../../../main/solver/slices.ts";
import { worstStart } from "../../../main/solver/worst/worst-start.ts";
import { describeRefutation, fleetsIn, formatSides } from "../../../shared/documents/refutation.ts";
import { distance } from "../../../shared/geometry/point.ts";
import { anglesAround, contains } from "../../../shared/geometry/polygon.ts";
import { incenter } from "../../../shared/geometry/triangle.ts";
import { readConjecture } from "../../../shared/problem/conjecture.ts";
import { direct } from "../../support/direct.ts";

const classOf = (edges, largestAngle = null, smallestAngle = null) => ({ edges, smallestAngle, largestAngle });
const [TRIANGLES, NON_OBTUSE, QUADRILATERALS] = [classOf(3), classOf(3, 90), classOf(4)];
const SCALENE = [
  [1, 3],
  [0, 0],
  [5, 0],
];

/** Every answer must have the values that its case has. */
function search(conjecture, over, more = {}) {
  const found = runToEnd(findCounterexample({ conjecture, over, seed: 1, effort: 1, ...more }));
  const { left, right } = readConjecture(conjecture);
  const values = valuesOf(found, [left.text, right.text]);
  expect(values[0]).toBeCloseTo(found.left, 4);
  expect(values[1]).toBeCloseTo(found.right, 4);
  return found;
}

test("R1 <= R2 + 2*R3 stands for triangles, with equality at the equilateral's incenter", () => {
  const { refuted, shape, start, left, right } = search("R1 <= R2 + 2*R3", TRIANGLES);
  expect(refuted).toBe(false);
  for (const angle of anglesAround(shape)) expect(angle).toBeCloseTo(60, 9);
  expect(distance(start, incenter(shape))).toBeLessThan(1e-12);
  expect(left).toBeCloseTo(right, 12);
});

test("R2 <= 2*R3 stands for triangles, and falls for a quadrilateral with small whole coordinates", () => {
  expect(search("R2 <= 2*R3", TRIANGLES).refuted).toBe(false);
  for (const seed of [1, 2, 3]) {
    const { refuted, shape, start, left, right } = search("R2 <= 2*R3", QUADRILATERALS, { seed });
    expect([refuted, shape.length, contains(shape, start)]).toEqual([true, 4, true]);
    expect(left).toBeGreaterThan(1.01 * right);
    expect([...shape, start].flat().every((value) => Number.isInteger(value) && Math.abs(value) <= 40)).toBe(true);
  }
});

describe("Table 1", () => {
  test.each([
    ["worst:R1/R3 <= 4", 0.999],
    ["worst:R2/R3 <= 2", 0.999],
    ["worst:R1/R2 <= 3", 0.999],
    ["worst:R1/R3 >= sqrt(10)", 1.001],
    ["worst:R2/R3 >= sqrt(2)", 1.001],
    ["worst:R1/R2 >= 5/2", 1.001],
    ["R1/R3 <= 4", 0.999],
    ["R2/R3 <= 2", 0.999],
    ["R1/R2 <= 3", 0.999],
  ])("%s stands for non-obtuse triangles, and falls when its bound is multiplied by %s", (bound, factor) => {
    const closest = search(bound, NON_OBTUSE);
    expect(closest.refuted).toBe(false);
    expect(closest.left).toBeCloseTo(closest.right, 4);
    const { refuted, shape } = search(`${bound}*${factor}`, NON_OBTUSE);
    expect(refuted).toBe(true);
    expect(Math.max(...anglesAround(shape))).toBeLessThanOrEqual(90 + 1e-12);
  });

  test("R2/R3's lower bound falls among obtuse triangles", () => {
    expect(search("worst:R2/R3 >= sqrt(2)", TRIANGLES).refuted).toBe(true);
  });
});

test("direct minimisation confirms a counterexample", () => {
  const { refuted, shape, start } = search("R1 <= R2 + 1.9*R3", classOf(3, 170, 5));
  const { R1: r1, R2: r2, R3: r3 } = direct(shape, start);
  expect(refuted).toBe(true);
  expect(r1).toBeGreaterThan(r2 + 1.9 * r3);
});

describe("rounding refutes nothing", () => {
  test.each([
    ["16*area^2 <= 2*a^2*b^2 + 2*b^2*c^2 + 2*c^2*a^2 - a^4 - b^4 - c^4", TRIANGLES],
    ["(1e12*R1 + R2) - 1e12*R1 <= R2", TRIANGLES],
    ["A + B + C <= 180", TRIANGLES],
    ["a^2 <= b^2 + c^2", NON_OBTUSE],
    ["largest-angle <= 90", NON_OBTUSE],
    ["(R1 + R2)/(R2 - R3) >= 0", TRIANGLES],
    ["sqrt(R2 - R3) <= sqrt(R1 - R3)", TRIANGLES],
    ["R1/R3 <= worst:R1/R3", TRIANGLES],
    ["AC*BD <= AB*CD + BC*DA", QUADRILATERALS],
  ])("%s", (conjecture, over) => expect(search(conjecture, over).refuted).toBe(false));

  test.each(["R2 >= best:R2", "R1/R2 <= worst:R1/R2"])("nor does the width of an enclosure: %s", (conjecture) => {
    const found = search(
      conjecture,
      {
        shape: [
          [0, 0],
          [5, 0],
          [4, 3],
          [1, 2],
        ],
      },
      { rules: { speeds: [1, 0.7] } },
    );
    expect(found.refuted).toBe(false);
    expect(found.left).toBeCloseTo(found.right, 5);
  });

  test("a strict inequality with equality is not called refuted, and the answer says what equality means", () => {
    const found = search("R1 < 4*R3", TRIANGLES);
    expect(describeRefutation(readConjecture("R1 < 4*R3"), TRIANGLES, found)).toEqual({
      headline: "None found",
      detail: expect.stringMatching(/no proof.*equal.*strict </),
    });
  });
});

test.each([
  [SCALENE, "R1/R2", undefined],
  [
    [
      [0, 0],
      [100, 0],
      [30, 1],
    ],
    "R1/R3",
    { roundTrip: true },
  ],
  [
    [
      [0, 0],
      [5, 0],
      [6, 2],
      [3, 4],
      [-1, 2],
    ],
    "R2/R4",
    undefined,
  ],
])("among one shape's starts, the search agrees with the worst start: %j %s", (shape, ratio, rules) => {
  const { lower, upper } = worstStart(shape, ratio, { rules });
  const found = search(`${ratio} <= ${lower - 1e-4}`, { shape }, { rules });
  expect([found.refuted, found.shape]).toEqual([true, shape]);
  const closest = search(`${ratio} <= ${upper + 1e-4}`, { shape }, { rules });
  expect(closest.refuted).toBe(false);
  expect(closest.left).toBeCloseTo(lower, 4);
});

test("a start in one shape is round where that still refutes", () => {
  const { refuted, start } = search("PA*PB*PC + R3^3 <= 15", { shape: SCALENE });
  expect([refuted, start.map((value) => Number.isInteger(10 * value))]).toEqual([true, [true, true]]);
});

test.each([3, 4])("a failure far from the middle of a long shape is found, with %s edges", (edges) => {
  const { refuted, shape } = search("R3 <= 0.49*perimeter", classOf(edges));
  expect(refuted).toBe(true);
  // The shape need not be thinner than about 1:25.
  expect(Math.min(...anglesAround(shape))).toBeGreaterThan(0.4);
});

test("the rules count, and so do the names of vertices", () => {
  expect(search("R1 <= 3.5*R3", TRIANGLES).refuted).toBe(true);
  expect(search("R1 <= 3.5*R3", TRIANGLES, { rules: { roundTrip: true } }).refuted).toBe(false);
  expect(search("a >= b/3", TRIANGLES).refuted).toBe(true);
  expect(search("R1 <= PB", TRIANGLES, { rules: { touch: ["AB", "BC"] } }).refuted).toBe(false);
  expect(search("R1 <= 2*PA", TRIANGLES, { rules: { touch: ["AB", "BC"] } }).refuted).toBe(true);
});

test("a polygon's worst value is refuted from above and from below", () => {
  expect(search("worst:R2/R3 <= 2.59", QUADRILATERALS).left).toBeGreaterThan(2.59);
  expect(search("worst:R1/R2 >= 2.2", QUADRILATERALS).left).toBeLessThan(2.2);
});

test.each([
  ["R1 <= 3", TRIANGLES, /scale differently: "R1" is a length, and "3" is a pure number.*size/],
  ["area <= R1", TRIANGLES, /"area" is an area, and "R1" is a length/],
  ["R1 + 1 <= R2", TRIANGLES, /"R1 \+ 1" does not scale as one power/],
  ["R1 <= height", TRIANGLES, /"height" is not a known name. The names are .*R3.*inradius/],
  ["R4 <= R1", TRIANGLES, /triangle has no "R4"/],
  ["own-time <= R1", { shape: SCALENE }, /your own routes/],
  ["R1", TRIANGLES, /not an inequality/],
  ["R2 <= R1", classOf(4, 80), /No quadrilateral/],
  ["sqrt(-R1/R2) <= 1", TRIANGLES, /no value in any case/],
])("%s is refused", (conjecture, over, reason) => expect(() => search(conjecture, over)).toThrow(reason));

test("in one shape the sides may scale differently", () => {
  expect(search("R1 <= 3", { shape: SCALENE }).refuted).toBe(true);
});

test("the fleets of a conjecture, and its sides with the digits that tell them apart", () => {
  expect(fleetsIn(readConjecture("worst:R2/R4 * best:R2 <= 7*R3"))).toEqual([2, 3, 4]);
  expect(fleetsIn(readConjecture("LRD <= 3*PA"))).toEqual([1]);
  expect(formatSides({ left: 1.00000002, right: 1, refuted: true, failure: 1e-8 })).toEqual(["1.00000002", "1"]);
});

test.each([
  [
    [
      [0, 0],
      [9, 0],
      [9, 2],
      [0, 2],
    ],
    1,
  ],
  [
    [
      [4, 0],
      [0, -3],
      [-4, 0],
      [0, 3],
    ],
    2.4,
  ],
  [
    [
      [0, 3],
      [0, 0],
      [3.6, 0],
      [3.6, 0.3],
    ],
    1,
  ],
])("the inradius of %j is %s", (shape, radius) => {
  expect(search("inradius <= 0", { shape }).left).toBeCloseTo(radius, 12);
});
