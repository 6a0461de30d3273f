import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../../../main/index.ts";
import { completeAngles, moveHandle } from "../../../shared/documents/editing.ts";
import { anglesOf } from "../../../shared/geometry/triangle.ts";
import { namedCase } from "../../../shared/problem/case.ts";
import { cases, gap, incenterOf, share, standard } from "../../support/cases.ts";

const FREE = { snapRadius: 0, nonObtuse: false };
const SNAPPING = { snapRadius: 0.01, nonObtuse: false };
const scalene = namedCase(standard([75, 60, 45]), "incenter");

test("any move leaves a case that can be solved, and a non-obtuse one if asked", () => {
  fc.assert(
    fc.property(
      cases(1),
      fc.constantFrom(0, 1, 2, "start"),
      fc.tuple(share, share),
      fc.boolean(),
      fc.boolean(),
      (given, handle, [x, y], snap, nonObtuse) => {
        const result = moveHandle(
          { shape: given.triangle, start: given.start, startName: null },
          handle,
          [6 * x - 3, 6 * y - 3],
          {
            snapRadius: snap ? 0.2 : 0,
            nonObtuse,
          },
        );
        fc.pre(result !== null);
        const { shape: triangle, start } = result.moved;
        expect(solve(triangle, start).start).toEqual(start);
        if (nonObtuse && handle !== "start") expect(Math.max(...anglesOf(triangle))).toBeLessThan(90 + 1e-7);
      },
    ),
    { numRuns: 1000 },
  );
});

test("a named start follows its point, and a move to a flat triangle is refused", () => {
  const { moved } = moveHandle(scalene, 0, [0.8, 2], FREE);
  expect(gap(moved.start, incenterOf(moved.shape))).toBeLessThan(1e-15);
  expect(moveHandle(scalene, 0, [0.5, 0], FREE)).toBeNull();
});

test.each([
  [[0.505, 0.87], "equilateral", [60, 60, 60]],
  [[0.495, 0.505], "right isosceles", [90, 45, 45]],
  [[0.004, Math.sqrt(3)], "right angle", [30, 90, 60]],
  [[0.495, 0.5 / Math.sqrt(3)], "isosceles", [120, 30, 30]],
])("a vertex at %j snaps to %s", (to, name, expected) => {
  const { moved, snapped } = moveHandle(scalene, 0, to, SNAPPING);
  expect(snapped).toBe(name);
  for (const [i, angle] of anglesOf(moved.shape).entries()) expect(angle).toBeCloseTo(expected[i], 10);
});

test("the start snaps to a named point nearby, and to none far away", () => {
  expect(moveHandle(scalene, "start", [0.456, 0.212], SNAPPING).moved.startName).toBe("centroid");
  expect(moveHandle(scalene, "start", [0.7, 0.1], SNAPPING).moved).toMatchObject({
    start: [0.7, 0.1],
    startName: null,
  });
});

test("angles that were not typed give way", () => {
  expect(completeAngles([90, 60, 45], [0])).toEqual([90, 45, 45]);
  expect(completeAngles([75, 60, 30], [2], 0)).toEqual([75, 75, 30]);
  expect(completeAngles([175, 60, 45], [0])).toEqual([175, 2.5, 2.5]);
  expect(() => completeAngles([180, 60, 45], [0])).toThrow(/leaves nothing/);
});
