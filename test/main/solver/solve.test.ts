import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromAngles, fromPreset, fromSides, InputError, namedPoint, solve } from "../../../main/index.ts";
import { toLocal } from "../../../main/solver/routes/frame.ts";
import { makespanOf, triangleSplits } from "../../../main/solver/routes/makespan.ts";
import { Prepared } from "../../../main/solver/routes/prepared.ts";
import reference from "../../fixtures/makespans.json" with { type: "json" };
import {
  angles,
  between,
  cases,
  expectClose,
  footOn,
  gap,
  incenterOf,
  longest,
  makespansOf,
  mirrorIn,
  motion,
  radians,
  runs,
  standard,
} from "../../support/cases.ts";
import { direct, distanceToEdge } from "../../support/direct.ts";

function expectCosts(solution, expected) {
  for (const [name, time] of Object.entries(makespansOf(solution))) expectClose(time, expected[name]);
  for (const [order, cost] of Object.entries(expected.orders)) expectClose(solution.orders[order], cost);
  expectClose(solution.ratios["R1/R3"], expected.R1 / expected.R3);
  expectClose(solution.ratios["R2/R3"], expected.R2 / expected.R3);
  expectClose(solution.ratios["R1/R2"], expected.R1 / expected.R2);
}

describe("costs", () => {
  test("match the 270 reference cases", () => {
    expect(reference).toHaveLength(270);
    for (const row of reference) expectCosts(solve(row.triangle, row.start), row);
  });

  test("match direct minimisation for every kind of triangle and start", () => {
    fc.assert(
      fc.property(cases(), ({ triangle, start }) => expectCosts(solve(triangle, start), direct(triangle, start))),
      { numRuns: runs(600) },
    );
  });

  test("end at a vertex of over 135° when it lies between the last two edges", () => {
    const triangle = standard([170, 6, 4]);
    const start = [0.9, 0.001];
    expectClose(solve(triangle, start).orders.DLR, gap(start, mirrorIn([triangle[1], triangle[2]], triangle[0])));
  });

  test("match the paper's closed forms", () => {
    const nonObtuse = angles(0.01)
      .map((shape) => shape.sort((p, q) => q - p))
      .filter(([a]) => a <= 90);
    fc.assert(
      fc.property(nonObtuse, (shape) => {
        const [[A, B, C], [a, b, c]] = [standard(shape), shape.map(radians)];
        const I = incenterOf([A, B, C]);
        const atI = solve([A, B, C], I);
        expectClose(atI.fleets[0].makespan, gap(I, mirrorIn([B, C], A)));
        expectClose(atI.fleets[1].makespan, gap(I, A));
        expectClose(atI.ratios["R2/R3"], 1 / Math.sin(a / 2));
        expectClose(atI.ratios["R1/R3"] ** 2, 4 + (4 * Math.cos(b) + 4 * Math.cos(c) + 2) / (1 - Math.cos(a)));
        expectClose(solve([A, B, C], between(A, footOn([B, C], A))).ratios["R1/R2"], 2 - Math.cos(2 * a));
      }),
    );
  });
});

describe("properties", () => {
  test("every route starts at P, touches its edges in order and is as long as stated", () => {
    fc.assert(
      fc.property(cases(), ({ triangle, start }) => {
        const [A, B, C] = triangle;
        const segments = { AB: [A, B], BC: [B, C], CA: [C, A] };
        const solution = solve(triangle, start);
        expect(solution.start).toEqual(start);
        solution.fleets.forEach(({ robots, makespan, routes }, i) => {
          expect([robots, routes.length]).toEqual([i + 1, i + 1]);
          expect(routes.flatMap(({ edges }) => edges).sort()).toEqual(["AB", "BC", "CA"]);
          const walks = routes.map(({ path }) => path.slice(1).reduce((sum, p, k) => sum + gap(path[k], p), 0));
          expectClose(Math.max(...walks), makespan);
          expect(Math.max(...routes.map(({ length }) => length))).toBe(makespan);
          for (const { edges, path, length } of routes) {
            expect(path[0]).toEqual(start);
            expect(path).toHaveLength(edges.length + 1);
            for (const [k, edge] of edges.entries())
              expect(distanceToEdge(segments[edge], path[k + 1])).toBeLessThan(1e-12 * longest(triangle));
            const walked = path.slice(1).reduce((sum, p, k) => sum + gap(path[k], p), 0);
            expect(Math.abs(walked - length)).toBeLessThanOrEqual(1e-9 * makespan);
          }
        });
      }),
      { numRuns: runs(3000) },
    );
  });

  // solve puts the three in order, so that rounding cannot show a smaller fleet ahead. That must hide no real error.
  test("before they are put in order, R3 ≤ R2 ≤ R1 to within rounding", () => {
    let reordered = 0;
    fc.assert(
      fc.property(cases(), ({ triangle, start }) => {
        const prepared = new Prepared(triangle);
        const { frame } = prepared;
        const raw = [1, 2, 3].map(
          (robots) => makespanOf(triangleSplits(prepared, robots), ...toLocal(frame, start)) * frame.unit,
        );
        const { R1, R2, R3 } = makespansOf(solve(triangle, start));
        for (const [i, time] of [R1, R2, R3].entries())
          expect(Math.abs(time - raw[i])).toBeLessThan(1e-14 * longest(triangle));
        if (raw[2] > raw[1] || raw[1] > raw[0]) reordered++;
        expect([R3 > 0, R3 <= R2, R2 <= R1]).toEqual([true, true, true]);
      }),
      { numRuns: runs(3000) },
    );
    // Otherwise the line above would hold without the ordering.
    expect(reordered).toBeGreaterThan(0);
  });

  test("results survive moving, mirroring and scaling", () => {
    fc.assert(
      fc.property(cases(0.01), motion, fc.integer({ min: -140, max: 140 }), ({ triangle, start }, move, power) => {
        const place = (p) => move(p).map((coordinate) => coordinate * 10 ** power);
        const [before, after] = [solve(triangle, start), solve(triangle.map(place), place(start))];
        for (const [order, cost] of Object.entries(before.orders)) expectClose(after.orders[order], cost * 10 ** power);
        for (const [name, time] of Object.entries(makespansOf(before)))
          expectClose(makespansOf(after)[name], time * 10 ** power);
      }),
    );
  });

  test("relabelling the vertices relabels the orders", () => {
    fc.assert(
      fc.property(cases(), fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), ({ triangle, start }, from) => {
        const [before, after] = [
          solve(triangle, start),
          solve(
            from.map((i) => triangle[i]),
            start,
          ),
        ];
        const oldName = (order) => [...order].map((letter) => "DRL"[from["DRL".indexOf(letter)]]).join("");
        for (const [order, cost] of Object.entries(after.orders)) expectClose(cost, before.orders[oldName(order)]);
        for (const [name, time] of Object.entries(makespansOf(before))) expectClose(makespansOf(after)[name], time);
      }),
    );
  });
});

describe("input", () => {
  const right = [
    [0, 1],
    [0, 0],
    [1, 0],
  ];

  test("a start that misses an edge by rounding is moved onto it", () => {
    expect(solve(right, [0.5, -1e-12]).start).toEqual([0.5, 0]);
  });

  test("needles of 0.001° and of the stated limit are accepted", () => {
    for (const apex of [0.001, 0.0005]) {
      const triangle = fromAngles([90 - apex / 2, 90 - apex / 2]);
      const start = namedPoint(triangle, "incenter");
      expectCosts(solve(triangle, start), direct(triangle, start));
    }
  });

  test("sides give the triangle with those sides, needles too", () => {
    for (const sides of [
      [5, 4, 3],
      [1, 1e4, 1e4],
      [2, 1.00001, 1],
      [3e-100, 4e-100, 5e-100],
    ]) {
      const [A, B, C] = fromSides(sides);
      for (const [i, length] of [gap(B, C), gap(C, A), gap(A, B)].entries()) expectClose(length, sides[i], 1e-14);
    }
  });

  test.each([
    [
      () =>
        solve(
          [
            [0, 0],
            [1, 1],
            [2, 2],
          ],
          [1, 1],
        ),
      /collinear/,
    ],
    [
      () =>
        solve(
          [
            [0, 0],
            [1, 0],
            [1, 0],
          ],
          [1, 0],
        ),
      /Repeated vertex: B and C/,
    ],
    [
      () =>
        solve(
          [
            [0, Number.NaN],
            [1, 0],
            [0, 1],
          ],
          [0, 0],
        ),
      /Vertex A's y is NaN/,
    ],
    [() => solve(right, [Infinity, 0]), /start's x is Infinity/],
    [() => solve(right, ["0", 0]), /must be a number/],
    [() => solve(right.slice(1), [0, 0]), /three vertices/],
    [() => solve(right, [0.5, -1e-6]), /outside the triangle, by 0.000001/],
    [
      () =>
        solve(
          [
            [0.5, 1e-7],
            [0, 0],
            [1, 0],
          ],
          [0, 0],
        ),
      /too thin.*0\.0005°/,
    ],
    [() => fromSides([1, 2, 3]), /Impossible sides.*triangle inequality/],
    [() => fromSides([1, -1, 1]), /Side b must be a positive/],
    [() => fromAngles([100, 80]), /Impossible angles: B and C sum to 180°/],
    [() => fromAngles([60, 60, 61]), /sum to 181°/],
    [() => fromPreset("round"), /Unknown preset "round"/],
    [() => namedPoint(right, "middle"), /Unknown start "middle"/],
  ])("error %# names its cause", (attempt, message) => {
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });
});
