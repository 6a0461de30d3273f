import fc from "fast-check";
import { expect, test } from "vitest";
import { extremeShape, regularPolygon, worstRatio, worstStart } from "../../../main/index.ts";
import { climb } from "../../../main/solver/extremes/climb.ts";
import { decode, encode, mirrorPlaces } from "../../../main/solver/extremes/coding.ts";
import { evolve } from "../../../main/solver/extremes/evolution.ts";
import { anglesAround, contains, signedArea } from "../../../shared/geometry/polygon.ts";
import { simpleFormOf } from "../../../shared/problem/simple-forms.ts";
import { expectClose, gap, QUICK, share, standard } from "../../support/cases.ts";
import { directMakespans } from "../../support/polygons.ts";

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

test("the evolution strategy follows a narrow, creased valley", () => {
  const draws = fc
    .sample(fc.tuple(share, share), 30_000)
    .map(([u, v]) => Math.sqrt(-2 * Math.log(u)) * Math.cos(2 * Math.PI * v));
  const cost = ([x, y, z]) => 100 * Math.abs(x - y) + Math.abs(x + y - 2) + (z - 3) ** 2;
  const { point } = finish(
    evolve({ from: [-4, 2, 0], stepSize: 0.5, precision: 1e-10, trials: 9000, normal: () => draws.pop(), cost }),
  );
  expect(point).toEqual([1, 1, 3].map((value) => expect.closeTo(value, 3)));
});

test("every code is a polygon within the bounds, around its start, and a polygon's code gives it back", () => {
  const codes = fc.integer({ min: 3, max: 8 }).chain((count) =>
    fc.array(
      share.map((u) => 6 * u - 3),
      { minLength: 2 * count, maxLength: 2 * count },
    ),
  );
  fc.assert(
    fc.property(codes, (code) => {
      const { shape } = decode(code, [20, 150]);
      expect([signedArea(shape) > 0, contains(shape, [0, 0])]).toEqual([true, true]);
      for (const angle of anglesAround(shape)) expect(Math.abs(angle - 85)).toBeLessThan(65 + 1e-6);
      const again = decode(encode(shape, [0, 0]), [1, 179]).shape;
      for (const [i, p] of again.entries())
        expect(gap(p, [0, 0]) / gap(again[0], [0, 0])).toBeCloseTo(gap(shape[i], [0, 0]) / gap(shape[0], [0, 0]), 3);
    }),
  );
  expect([mirrorPlaces(4, 0), mirrorPlaces(4, 1)]).toEqual([
    [0, 1, 2, 1, 3, 4, 4, 3],
    [0, 0, 1, 1, 2, 3, 4, 3],
  ]);
});

test.each([
  ["R1/R3", "max", 4, 1e-6],
  ["R2/R3", "max", 2, 1e-6],
  ["R1/R2", "max", 3, 1e-6],
  ["R1/R3", "min", Math.sqrt(10), 1e-4],
  ["R2/R3", "min", Math.SQRT2, 1e-6],
  ["R1/R2", "min", 2.5, 1e-5],
])("non-obtuse triangles give the paper's %s %s", (ratio, goal, value, tolerance) => {
  const { shape, lower, approached } = extremeShape(3, ratio, { goal, largestAngle: 90, seed: 7 });
  expectClose(lower, value, tolerance);
  expect([Math.max(...anglesAround(shape)) < 90 + 1e-9, approached]).toEqual([true, value === Math.sqrt(10)]);
  expect(shape.slice(1)).toEqual([
    [0, 0],
    [1, 0],
  ]);
});

test.each([
  ["R2/R3", 2.6, "13/5"],
  ...(QUICK
    ? []
    : [
        ["R1/R3", 2 + Math.sqrt(5), "2 + √5"],
        ["R1/R4", 3 * Math.SQRT2, "3√2"],
      ]),
])("the quadrilaterals' greatest %s has a witness that direct minimisation confirms", (ratio, value, closedForm) => {
  const found = extremeShape(4, ratio, { seed: 99 });
  const { start, lower, upper } = worstStart(found.shape, ratio);
  expect(found).toMatchObject({ start, lower, upper, closedForm });
  const times = directMakespans(found.shape, start);
  expectClose(times[ratio[1] - 1] / times[ratio[4] - 1], value, 1e-5);
});

test("bounds that only the regular polygon's angles meet are kept, and impossible ones are refused", () => {
  const { shape, against } = extremeShape(3, "R1/R3", { goal: "min", smallestAngle: 60 });
  expect([anglesAround(shape), against]).toEqual([Array(3).fill(expect.closeTo(60, 9)), ["smallest angle"]]);
  expect(() => extremeShape(5, "R1/R2", { largestAngle: 100 })).toThrow(
    /No pentagon has all its angles at most 100°.*108°/,
  );
  expect(() => extremeShape(4, "R1/R2", { smallestAngle: 91 })).toThrow(/at least 91°/);
  expect(() => extremeShape(4, "R1/R5")).toThrow(/Unknown ratio/);
  expect(() => extremeShape(9, "R1/R2")).toThrow(/number of edges/);
});

test("a simple form is guessed only where one fits", () => {
  const formOf = (value) => simpleFormOf({ lower: value, upper: value + 1e-6 })?.text;
  expect([2.5999995, (1 + Math.sqrt(5)) / 2, Math.PI, 2.6001].map(formOf)).toEqual([
    "13/5",
    "(1 + √5)/2",
    undefined,
    undefined,
  ]);
  expect(fc.sample(share, 3000).filter((u) => formOf(1 + 5 * u)).length).toBeLessThan(12);
});

test("a climb stays in place, keeps its direction round, and reports a peak as one", () => {
  const clockwise = standard([75, 60, 45]).map(([x, y]) => [100 - 7 * x, 7 * y]);
  const reached = (ratio, goal) => finish(climb({ shape: clockwise, ratio, goal, nonObtuse: true })).shape;
  const worse = reached("R1/R3", "max");
  expectClose(worstRatio(worse, "R1/R3").value, 4, 1e-5);
  expect(signedArea(worse)).toBeLessThan(0);
  for (const [i, vertex] of worse.entries()) expect(gap(vertex, clockwise[i])).toBeLessThan(2);
  expectClose(worstRatio(reached("R2/R3", "min"), "R2/R3").value, Math.SQRT2, 1e-4);
  expect(finish(climb({ shape: regularPolygon(4), ratio: "R1/R4", goal: "max", nonObtuse: false }))).toBeNull();
});
