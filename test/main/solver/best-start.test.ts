import fc from "fast-check";
import { expect, test } from "vitest";
import { bestStart, fromPreset, regularPolygon, solve } from "../../../main/index.ts";
import { areaOf, blend, gap, longest, runs, triangles, weights } from "../../support/cases.ts";
import { direct } from "../../support/direct.ts";
import { directMakespans, polygonCases } from "../../support/polygons.ts";

test("in a triangle the best times are the shortest altitude, half of it, and the inradius", () => {
  fc.assert(
    fc.property(triangles(0.1), weights, (triangle, where) => {
      const area = Math.abs(areaOf(triangle));
      const perimeter = triangle.reduce((sum, p, i) => sum + gap(p, triangle[(i + 1) % 3]), 0);
      const altitude = (2 * area) / longest(triangle);
      const elsewhere = direct(triangle, blend(triangle, where));
      for (const robots of [1, 2, 3]) {
        const { start, lower, upper, limit } = bestStart(triangle, robots, { tolerance: 1e-8 });
        expect([limit, upper - lower <= 1e-8, upper]).toEqual([
          null,
          true,
          solve(triangle, start).fleets[robots - 1].makespan,
        ]);
        expect(lower).toBeLessThanOrEqual(elsewhere[`R${robots}`] + 1e-12);
        const known = [altitude, altitude / 2, (2 * area) / perimeter][robots - 1];
        expect([lower <= known + 1e-12, upper >= known - 1e-12]).toEqual([true, true]);
      }
    }),
    { numRuns: runs(60) },
  );
});

test("in a polygon, no start that a local search reaches beats the enclosure, whose upper end is attained", () => {
  fc.assert(
    fc.property(polygonCases(4, 5), fc.integer({ min: 1, max: 4 }), ({ polygon, start }, robots) => {
      const best = bestStart(polygon, robots);
      expect(directMakespans(polygon, best.start)[robots - 1] / best.upper).toBeCloseTo(1, 7);
      const timeAt = (p) => solve(polygon, p).fleets[robots - 1].makespan;
      let at = start;
      // Each step goes part of the way to a point of the boundary, and so stays inside.
      for (let i = 0; i < 400; i++) {
        const [p, q, share] = [polygon[i % polygon.length], polygon[(i + 1) % polygon.length], (i * 0.618) % 1];
        const next = at.map((x, k) => x + 0.98 ** i * 0.5 * (p[k] + share * (q[k] - p[k]) - x));
        if (timeAt(next) < timeAt(at)) at = next;
      }
      expect(best.lower).toBeLessThanOrEqual(timeAt(at));
    }),
    { numRuns: runs(25) },
  );
});

test("known polygons, a tiny shape, and bad arguments", () => {
  expect([1, 2, 3, 4].map((robots) => bestStart(regularPolygon(4), robots).upper)).toEqual(
    [Math.SQRT2, Math.SQRT1_2, 2 - Math.SQRT2, 0.5].map((time) => expect.closeTo(time, 5)),
  );
  const tiny = fromPreset("3-4-5").map((p) => p.map((x) => x * 1e-20));
  expect(bestStart(tiny, 3).upper * 1e20).toBeCloseTo(1, 4);
  expect(() => bestStart(tiny, 4)).toThrow("The number of robots");
});
