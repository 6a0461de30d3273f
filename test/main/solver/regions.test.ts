import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { regionMap, regions } from "../../../main/index.ts";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import {
  areaOf,
  between,
  blend,
  expectClose,
  footOn,
  gap,
  incenterOf,
  longest,
  meet,
  mirrorIn,
  radians,
  runs,
  share,
  standard,
  triangles,
} from "../../support/cases.ts";
import { direct, directCost, distanceToEdge } from "../../support/direct.ts";

const LETTERS = { AB: "L", BC: "D", CA: "R" };
const sidesOf = (ring) => ring.map((p, i) => [p, ring[(i + 1) % ring.length]]);
const distanceToRing = (ring, p) =>
  Math.min(
    ...sidesOf(ring)
      .filter(([a, b]) => gap(a, b) > 0)
      .map((side) => distanceToEdge(side, p)),
  );
const holds = ({ outlines }, [x, y]) =>
  outlines
    .flatMap(sidesOf)
    .filter(([p, q]) => p[1] > y !== q[1] > y && x < p[0] + ((y - p[1]) / (q[1] - p[1])) * (q[0] - p[0])).length %
    2 ===
  1;

/** The region with this label has the given outline, each way round, within 1e-4 of the longest side. */
function expectRegion(triangle, robots, label, outline) {
  const found = regions(triangle, robots).find((region) => region.label === label);
  expect(found?.outlines, label).toHaveLength(1);
  const dense = (ring) => sidesOf(ring).flatMap(([p, q]) => [p, between(p, q)]);
  for (const p of dense(outline))
    expect(distanceToRing(found.outlines[0], p), label).toBeLessThan(1e-4 * longest(triangle));
  for (const p of dense(found.outlines[0]))
    expect(distanceToRing(outline, p), label).toBeLessThan(1e-4 * longest(triangle));
}

/** The point of a parabola on the ray from its focus through `towards`. */
function onParabola(focus, directrix, towards) {
  const foot = footOn(directrix, focus);
  const cosine =
    ((towards[0] - focus[0]) * (foot[0] - focus[0]) + (towards[1] - focus[1]) * (foot[1] - focus[1])) /
    gap(focus, towards) /
    gap(focus, foot);
  return between(focus, towards, gap(focus, foot) / (1 + cosine) / gap(focus, towards));
}
const parabola = (focus, directrix, from, to) =>
  Array.from({ length: 201 }, (_, i) => onParabola(focus, directrix, between(from, to, i / 200)));

function pointsOf(shape) {
  const triangle = standard(shape);
  const [A, B, C] = triangle;
  const I = incenterOf(triangle);
  return { triangle, A, B, C, I, K: meet([A, I], [B, C]), L: meet([B, I], [C, A]), M: meet([C, I], [A, B]) };
}

describe("the paper's lemmas", () => {
  test("R3 in any non-obtuse triangle", () => {
    for (const shape of [
      [75, 60, 45],
      [90, 70, 20],
      [10, 82, 88],
    ]) {
      const { triangle, A, B, C, I, K, L, M } = pointsOf(shape);
      expectRegion(triangle, 3, "AB", [C, L, I, K]);
      expectRegion(triangle, 3, "BC", [A, M, I, L]);
      expectRegion(triangle, 3, "CA", [B, K, I, M]);
    }
  });

  test("R1 in the equilateral triangle", () => {
    const { triangle, A, B, C, I, K, L, M } = pointsOf([60, 60, 60]);
    const expected = { LRD: [A, M, I], LDR: [B, M, I], DLR: [B, K, I], DRL: [C, K, I], RDL: [C, L, I], RLD: [A, L, I] };
    for (const [label, outline] of Object.entries(expected)) expectRegion(triangle, 1, label, outline);
  });

  test("R1 in the right isosceles triangle", () => {
    const { triangle, A, B, C, K, M: E } = pointsOf([90, 45, 45]);
    const [focus, top] = [
      mirrorIn([B, C], A),
      [
        [0, 1],
        [1, 1],
      ],
    ];
    const beyondAB = [
      mirrorIn([A, B], C),
      between(B, mirrorIn([A, B], C), 1).map((value, axis) => value + B[axis] - A[axis]),
    ];
    // F is where the mirrored bisector of C, from C′ through E, meets the upper parabola.
    let [near, far] = [1, 1.5];
    for (let i = 0; i < 60; i++) {
      const p = between(mirrorIn([A, B], C), E, (near + far) / 2);
      if (gap(p, focus) > 1 - p[1]) near = (near + far) / 2;
      else far = (near + far) / 2;
    }
    const F = between(mirrorIn([A, B], C), E, near);
    const [FN, BF] = [parabola(focus, top, F, K), parabola(focus, beyondAB, B, F)];
    expectRegion(triangle, 1, "LRD", [A, E, ...FN]);
    expectRegion(triangle, 1, "LDR", [...BF, E]);
    const half = [...BF, ...FN];
    expectRegion(triangle, 1, "DLR = DRL", [...half, ...half.map(([x, y]) => [1 - x, y]).reverse()]);
    expect(regions(triangle, 1).find(({ label }) => label === "DLR = DRL").orders).toEqual(["DLR", "DRL"]);
  });

  test.each([5, 20, 50])("R1 in the isosceles triangle with apex %i°", (apex) => {
    const base = 90 - apex / 2;
    const { triangle, A, B, C, K } = pointsOf([apex, base, base]);
    const D = footOn([A, B], C);
    const H = meet([C, D], [A, K]);
    // The upper edge of C's subcone makes an angle of C/2 + (3C − 180°)/2 with CB.
    const E = meet([C, [1 - Math.cos(radians(2 * base - 90)), Math.sin(radians(2 * base - 90))]], [A, B]);
    const J = meet([mirrorIn([A, B], C), E], [A, K]);
    expectRegion(triangle, 1, "LRD", [A, E, J]);
    expectRegion(triangle, 1, "LRD = LDR", [E, D, H, J]);
    expectRegion(triangle, 1, "LDR", [D, B, H]);
    expectRegion(triangle, 1, "DLR", [B, K, H]);
  });

  test("R2 in the equilateral triangle", () => {
    const { triangle, A, I, L, M } = pointsOf([60, 60, 60]);
    expectRegion(triangle, 2, "D | LR", [A, M, L]);
    expectRegion(triangle, 2, "LR | D", [M, between(M, L), I]);
  });

  test("R2 in the right isosceles triangle", () => {
    const { triangle, A, B, C, I, K, L, M } = pointsOf([90, 45, 45]);
    const F = meet([B, I], [K, A.map((value, axis) => K[axis] + (axis === 0 ? -value : value))]);
    const [upright, below] = [
      [B, [0, 1]],
      [B, mirrorIn([B, C], A)],
    ];
    // T is on the bisector of B, as far from A as from the upright through B.
    const slope = Math.tan(Math.PI / 8);
    const x = (1 + slope - Math.sqrt((1 + slope) ** 2 - 2 * slope ** 2)) / (2 * slope ** 2);
    const T = [x, slope * x];
    const [MT, TU, ML] = [parabola(A, upright, M, T), parabola(A, below, T, K), parabola(A, [B, C], M, L)];
    expectRegion(triangle, 2, "D | LR", [A, ...ML]);
    expectRegion(triangle, 2, "R | LD", [M, B, K, F]);
    expectRegion(triangle, 2, "LD | R", [...MT, F]);
    expectRegion(triangle, 2, "DL | R", [F, ...TU, K]);
    const half = [...MT, ...TU];
    expectRegion(triangle, 2, "A | D", [
      ...half,
      ...half.map(([px, py]) => [1 - px, py]).reverse(),
      ...[...ML].reverse(),
    ]);
  });

  test("on the refined separator, and at the hexagon's feet, two robots finish together", () => {
    for (const shape of [
      [75, 60, 45],
      [90, 45, 45],
      [50, 50, 80],
      [60, 60, 60],
      [20, 85, 75],
    ]) {
      for (const flip of [1, -1]) {
        const triangle = standard(shape).map(([x, y]) => [x, flip * y]);
        const { hexagon, refined } = analyse(triangle, incenterOf(triangle)).constructions.separator;
        expect(hexagon).toHaveLength(6);
        const sides = sidesOf(refined);
        for (const p of sides
          .filter(([a, b], i) => i % 8 === 0 || gap(a, b) > 0.02)
          .map(([a, b]) => (gap(a, b) > 0.02 ? between(a, b) : a))) {
          const imbalance = ["DLR", "RLD", "LRD"].map(([lone, ...two]) =>
            Math.abs(
              directCost(triangle, p, lone) -
                Math.min(directCost(triangle, p, two.join("")), directCost(triangle, p, two.reverse().join(""))),
            ),
          );
          expect(Math.min(...imbalance)).toBeLessThan(1e-9);
        }
      }
    }
  });
});

describe("any triangle", () => {
  const fleet = fc.constantFrom(1, 2, 3);

  test("the regions tile it, each in one piece", () => {
    fc.assert(
      fc.property(triangles(0.25), fleet, (triangle, robots) => {
        const found = regions(triangle, robots);
        for (const { outlines } of found) expect(outlines).toHaveLength(1);
        expectClose(
          found.reduce((sum, { outlines }) => sum + Math.abs(areaOf(outlines[0])), 0),
          Math.abs(areaOf(triangle)),
          1e-7,
        );
        expect(new Set(found.map(({ label }) => label)).size).toBe(found.length);
      }),
      { numRuns: runs(400) },
    );
  });

  test("the label at a random point agrees with direct minimisation, needles too", () => {
    fc.assert(
      fc.property(
        triangles(),
        fleet,
        fc.array(fc.tuple(share, share, share), { minLength: 4, maxLength: 4 }),
        (triangle, robots, points) => {
          const found = regions(triangle, robots, { tolerance: 1e-7 });
          for (const p of points.map((weights) => blend(triangle, weights))) {
            const here = found.filter((region) => holds(region, p));
            expect(here).toHaveLength(1);
            const [{ orders, critical, edge }, best] = [here[0], direct(triangle, p)];
            // Only within the tolerance of a border may a label be that much too slow.
            const onBorder =
              Math.min(...here[0].outlines.map((ring) => distanceToRing(ring, p))) < 1e-7 * longest(triangle);
            if (onBorder) continue;
            expectClose(directCost(triangle, p, critical.map((name) => LETTERS[name]).join("")), best[`R${robots}`]);
            for (const order of orders) expectClose(best.orders[order], best.R1);
            if (robots === 2) expect(directCost(triangle, p, LETTERS[edge])).toBeLessThanOrEqual(best.R2 * (1 + 1e-9));
          }
        },
      ),
      { numRuns: runs(250) },
    );
  });

  test("each border lies on the curve that it names, as closely as was asked", () => {
    const kinds = new Set();
    fc.assert(
      fc.property(triangles(2), fleet, fc.constantFrom(1e-4, 1e-6), (triangle, robots, tolerance) => {
        for (const { curve, path } of regionMap(triangle, robots, { tolerance }).borders) {
          kinds.add(curve.kind);
          const offset = {
            line: (p) => distanceToEdge([path[0], path.at(-1)], p) || 0,
            parabola(p) {
              const { through, direction } = curve.directrix;
              return (
                gap(p, curve.focus) -
                gap(p, footOn([through, [through[0] + direction[0], through[1] + direction[1]]], p))
              );
            },
            hyperbola: (p) =>
              gap(p, curve.foci[0]) - gap(p, curve.foci[1]) - gap(path[1], curve.foci[0]) + gap(path[1], curve.foci[1]),
          }[curve.kind];
          // Each offset changes at most twice as fast as its point moves.
          for (const [i, p] of path.slice(1).entries())
            expect(Math.abs(offset(between(p, path[i])))).toBeLessThan(2 * tolerance * longest(triangle));
        }
      }),
    );
    expect([...kinds].sort()).toEqual(["hyperbola", "line", "parabola"]);
  });

  test("a sliver a hair off the equilateral is not lost", () => {
    expect(regions(standard([60.0001, 60, 59.9999]), 1).map(({ label }) => label)).toContain("DLR = DRL");
  });

  test("a needle's borders do not fray into specks", () => {
    for (const shape of [
      [1, 89.5, 89.5],
      [89.995, 89.995, 0.01],
      [0.001, 89.9995, 89.9995],
    ]) {
      expect(regionMap(standard(shape), 1).borders.length).toBeLessThan(20);
    }
  });

  test("a wrong number of robots is refused", () => {
    expect(() => regions(standard([60, 60, 60]), 4)).toThrow(/number of robots/);
  });
});
