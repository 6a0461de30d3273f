// The closed forms against the search and direct minimisation, and each step of their proofs in docs/proofs.md.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { worstRatio, worstStart } from "../../../main/index.ts";
import { checkOf } from "../../../shared/documents/formula-map.ts";
import { recognise } from "../../../shared/problem/paper.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { expectClose, gap, incenterOf, radians, ratioOf, share, standard, triangles } from "../../support/cases.ts";
import { direct } from "../../support/direct.ts";

test("each formula lies in the unseeded search's enclosure, is attained at its start, and is named as proved", () => {
  fc.assert(
    fc.property(triangles(1), fc.constantFrom(...TRIANGLE_RATIOS), (triangle, ratio) => {
      const { value, start } = worstRatio(triangle, ratio);
      const found = worstStart(triangle, ratio, { seeds: false, tolerance: 1e-7 });
      expect(value).toBeGreaterThanOrEqual(found.lower - 1e-9);
      expect(value).toBeLessThanOrEqual(found.upper + 1e-9);
      expectClose(ratioOf(direct(triangle, start), ratio), value, 2e-9);
      expect(recognise(ratio, found, triangle).proved).toBe(true);
    }),
    { numRuns: 120 },
  );
});

test("with round trips a formula is named as proved just where it is, in the triangle's own letters", () => {
  const named = (angles, ratio, rules = { roundTrip: true }) => {
    const form = recognise(ratio, worstStart(standard(angles), ratio, { rules, seeds: false }), standard(angles));
    return form?.proved ? form.text : null;
  };
  expect(named([45, 60, 75], "R1/R3")).toBe("√(3 + 2 cos C + 2 cos B + 2 cos(C − B))");
  expect(named([50, 90, 40], "R2/R3", { roundTrip: true, lines: true })).toBe("2 cos(B/2)");
  expect(named([45, 60, 75], "R1/R2")).toBeNull();
  expect(named([110, 40, 30], "R1/R3")).toBeNull();
  expect(named([45, 60, 75], "R2/R3", { roundTrip: true, speeds: [2, 2, 2] })).toBeNull();
});

test("the paper's table follows, and bad arguments are refused", () => {
  const values = (angles) => TRIANGLE_RATIOS.map((ratio) => worstRatio(standard(angles), ratio).value.toFixed(9));
  expect(values([60, 60, 60])).toEqual([4, 2, 2.5].map((value) => value.toFixed(9)));
  expect(values([45, 90, 45])).toEqual([2 + Math.SQRT2, Math.SQRT2, 3].map((value) => value.toFixed(9)));
  expect(worstRatio(standard([45, 60, 75]), "R1/R2").formula).toBe("2 − cos 2C");
  expect(() => worstRatio(standard([60, 60, 60]), "R1/R4")).toThrow(/Unknown ratio/);
  expect(() => worstRatio([...standard([60, 60, 60]), [2, 2]], "R1/R2")).toThrow(/three vertices/);
});

test("a sweep that is wrong differs from the formulas by as much", () => {
  const at = (lower) => ({ lower, upper: lower + 0.5 });
  const worst = { "R1/R3": at(3.75), "R2/R3": at(2), "R1/R2": at(2.5) };
  const { differences } = checkOf([{ angles: [60, 60, 60], worst }]);
  expectClose(differences["R1/R3"].found, 0.25, 1e-12);
  expectClose(differences["R2/R3"].possible, 0.5, 1e-12);
});

const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map((f) => (degrees) => f(radians(degrees)));
const ROUNDING = 1e-9;
const between = (low, high, steps = 60) =>
  Array.from({ length: steps + 1 }, (_, i) => low + ((high - low) * i) / steps);

function mirror([x, y], [ax, ay], [bx, by]) {
  const [dx, dy] = [bx - ax, by - ay];
  const t = ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy);
  return [2 * (ax + t * dx) - x, 2 * (ay + t * dy) - y];
}

describe("the lower bound of E1", () => {
  const t = (a, b) => (2 * cos(b) - 1) / tan(b / 2) + 2 * sin(a - b);
  const F = (a, b) => 1 + 2 * cos(b) + 2 * cos(a - b);
  const g = (x, b) => Math.hypot(1 / tan(x / 2) + 2 * sin(b), 1 + 2 * cos(b));

  test("step 2: the image of I, and the formulas for F and g", () => {
    fc.assert(
      fc.property(share, share, (u, v) => {
        const b = 2 + 86 * u;
        const a = 2 + (176 - b) * v;
        const [V, W, U] = standard([a, b, 180 - a - b]);
        const I = incenterOf([V, W, U]);
        const [x, y] = mirror(mirror(I, V, U), V, W).map((value) => value / I[1]);
        expect(Math.hypot(x - t(a, b), y - F(a, b))).toBeLessThan(ROUNDING);
        expect(F(a, b)).toBeCloseTo((V[1] + gap(I, V) * sin(1.5 * a - b)) / I[1], 8);
        expect(g(a, b)).toBeCloseTo(gap(I, mirror(V, W, U)) / I[1], 8);
      }),
    );
  });

  test("step 3: F is concave, g is convex, and F ≥ G wherever a route bounces twice", () => {
    let tried = 0;
    for (const b of between(0.5, 89.5, 178)) {
      const allowed = between(0.01, 179.99 - b, 400).filter((a) => 3 * a - 2 * b <= 180 && t(a, b) >= 0);
      const bend = (f, a) => f(a - 0.005, b) + f(a + 0.005, b) - 2 * f(a, b);
      const fails = (a) =>
        (b > a && b > 180 - a - b) ||
        bend(F, a) > 0 ||
        bend(g, a) < 0 ||
        F(a, b) < g(Math.max(a, 180 - a - b), b) - ROUNDING;
      expect(allowed.filter(fails)).toEqual([]);
      tried += allowed.length;
    }
    expect(tried).toBeGreaterThan(10_000);
  });

  test("step 3: the flat ends, and the isosceles case", () => {
    for (const b of between(1, 89)) {
      expect(g(180 - b, b) ** 2).toBeCloseTo(9 + tan(b / 2) ** 2, 8);
      expect(t(0, b)).toBeCloseTo((4 * cos(b) - 3) / tan(b / 2), 8);
      expect(t(180 - b, b)).toBeCloseTo((6 * cos(b) - 1 - 4 * cos(b) ** 2) / tan(b / 2), 8);
      expect(F(180 - b, b)).toBeCloseTo(3 + 2 * cos(b) * (1 - 2 * cos(b)), 8);
    }
    const excess = (b) => 2 * cos(b) + 2 * sin(1.5 * b) - 1 - 1 / sin(45 - b / 4);
    for (const b of between(180 / 7, 60)) {
      expect(excess(b)).toBeCloseTo(F(90 - b / 2, b) - 1 / sin(45 - b / 4) - 2, 8);
      expect(excess(b - 0.1) + excess(b + 0.1)).toBeLessThan(2 * excess(b));
      expect(excess(b)).toBeGreaterThan(-ROUNDING);
    }
  });
});

test("the lower bound of E2: the three distances from the images of T", () => {
  fc.assert(
    fc.property(share, share, (u, v) => {
      const a = 60 + 29.9 * u;
      const c = 180 - 2 * a + (3 * a - 180) * v;
      const b = 180 - a - c;
      const [A, B, C] = standard([a, b, c]);
      const unit = A[1] / 2;
      const [T, A1] = [1, -2].map((height) => [A[0], height * unit]);
      const T1 = mirror(T, A, B);
      expect(mirror(T1, A, C)[1] / unit).toBeCloseTo(2 - cos(2 * a), 7);
      const toLine = gap(T1, mirror(T1, C, A1)) / 2 / unit;
      const k = cos(c / 2);
      expect(toLine).toBeCloseTo(Math.abs(4 * cos(c) + cos(2 * b - c)), 7);
      if (c < 60) expect(toLine - (2 - cos(2 * a))).toBeGreaterThan(2 * (1 - k) * (4 * k * k - 3) - ROUNDING);
    }),
  );
});
