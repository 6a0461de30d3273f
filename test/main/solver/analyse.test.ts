import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import {
  angles,
  areaOf,
  between,
  blend,
  cases,
  expectClose,
  gap,
  incenterOf,
  longest,
  runs,
  share,
  standard,
} from "../../support/cases.ts";
import { directCost, ORDERS } from "../../support/direct.ts";

const lengthOf = (path) => path.slice(1).reduce((sum, p, i) => sum + gap(p, path[i]), 0);

test("an unfolded route keeps its length, and is straight but for bends at vertices", () => {
  fc.assert(
    fc.property(cases(1), ({ triangle, start }) => {
      for (const { unfolding, makespan, walks } of Object.values(analyse(triangle, start).rivals)) {
        if (!unfolding) continue;
        const path = unfolding.paths.at(-1);
        expectClose(lengthOf(path), makespan);
        const atVertex = (i) => triangle.some((vertex) => gap(vertex, walks[0].path[i]) < 1e-12 * longest(triangle));
        expectClose(lengthOf(path.filter((_, i) => i === 0 || i === path.length - 1 || atVertex(i))), makespan);
        for (const sheet of unfolding.sheets) expectClose(Math.abs(areaOf(sheet)), Math.abs(areaOf(triangle)));
      }
    }),
  );
});

test("the simple strategies cost what the paper says, and never less than the optimum", () => {
  fc.assert(
    fc.property(cases(1), ({ triangle, start }) => {
      const { rivals, optimal } = analyse(triangle, start);
      for (const [i, name] of ["TA", "TB", "TC"].entries())
        expectClose(rivals[name].makespan, 2 * directCost(triangle, start, "DRL"[i]) + gap(start, triangle[i]));
      const [short, long] = optimal[2].walks.map(({ length }) => length).sort((p, q) => p - q);
      expectClose(rivals["both-routes"].makespan, 2 * short + long);
      for (const { makespan, robots, walks } of Object.values(rivals)) {
        expect(makespan).toBeGreaterThanOrEqual(optimal[robots].makespan * (1 - 1e-9));
        expect(walks.flatMap(({ touches }) => touches.map(({ edge }) => edge)).sort()).toEqual(["AB", "BC", "CA"]);
      }
    }),
  );
  const triangle = standard([50, 80, 50]);
  expectClose(
    analyse(triangle, incenterOf(triangle)).rivals["largest-angle"].makespan,
    gap(incenterOf(triangle), triangle[1]),
  );
});

test("a subcone is where the vertex is the best way to both its edges", () => {
  const triangle = standard([80, 55, 45]);
  const { subcones } = analyse(triangle, incenterOf(triangle)).constructions;
  expect(subcones).toHaveLength(1);
  const [tip, left, right] = subcones[0];
  const excess = (along) => {
    const p = between(tip, between(left, right, along));
    return gap(p, tip) - Math.min(directCost(triangle, p, "LR"), directCost(triangle, p, "RL"));
  };
  for (const along of [0, 0.5, 1]) expect(Math.abs(excess(along))).toBeLessThan(1e-12);
  for (const along of [-0.02, 1.02]) expect(excess(along)).toBeGreaterThan(1e-6);
});

test("the indicator lines tell the paper's three cases of LRD apart", () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.constantFrom([70, 40, 70], [80, 60, 40]), fc.tuple(share, share, share), (shape, weights) => {
      const triangle = standard(shape);
      const [A, B, C] = triangle;
      const start = blend(triangle, weights);
      const { constructions, rivals } = analyse(triangle, start);
      const { bounce, subopt } = constructions.indicators.LRD;
      const side = ({ through, direction }, p) =>
        Math.sign(direction[0] * (p[1] - through[1]) - direction[1] * (p[0] - through[0]));
      const kind =
        side(subopt, start) !== side(subopt, B)
          ? "via A"
          : side(bounce, start) !== side(bounce, A)
            ? "into C"
            : "bounce";
      const { path } = rivals.LRD.walks[0];
      expect([gap(path[1], A) === 0, gap(path[3], C) === 0]).toEqual([kind === "via A", kind === "into C"]);
      seen.add(kind);
    }),
  );
  expect(seen.size).toBe(3);
});

test("in an obtuse triangle the lines are where the route changes case, and nowhere else", () => {
  const seen = new Set();
  const shapes = fc.oneof(
    fc.constant([30, 120, 30]),
    angles(3).filter((shape) => Math.max(...shape) > 91),
  );
  const inside = fc.tuple(share, share, share);
  fc.assert(
    fc.property(shapes, fc.constantFrom(...ORDERS), inside, inside, (shape, order, one, other) => {
      const triangle = standard(shape);
      // By direct minimisation: the vertex that the route turns at first, or else the one that it ends in.
      function caseAt(p) {
        const best = directCost(triangle, p, order);
        const ends = (letter) => [0, 1, 2].filter((i) => i !== "DRL".indexOf(letter));
        const via = ends(order[0]).find(
          (i) => gap(p, triangle[i]) + directCost(triangle, triangle[i], order.slice(1)) < best * (1 + 1e-13),
        );
        if (via !== undefined) return `via ${"ABC"[via]}`;
        const into = ends(order[2]).find(
          (i) => directCost(triangle, p, order.slice(0, 2), triangle[i]) < best * (1 + 1e-13),
        );
        return into === undefined ? "bounce" : `into ${"ABC"[into]}`;
      }
      const [p, q] = [blend(triangle, one), blend(triangle, other)];
      const { indicators, caseBorders } = analyse(triangle, p).constructions;
      expect(indicators[order]).toEqual({});
      const parts = (a, b, [c, d]) => areaOf([a, b, c]) * areaOf([a, b, d]) < 0;
      const crossed = caseBorders[order].filter(({ path }) => parts(...path, [p, q]) && parts(p, q, path));
      if (crossed.length === 0) expect(caseAt(p)).toBe(caseAt(q));
      for (const { path, route, vertex, side } of caseBorders[order]) {
        const beside = (sign) => between(...path).map((x, axis) => x + sign * 1e-3 * gap(...path) * side[axis]);
        expect(caseAt(beside(1))).toBe(`${route} ${vertex}`);
        expect(caseAt(beside(-1))).not.toBe(`${route} ${vertex}`);
        seen.add(route);
      }
    }),
    { numRuns: runs(300) },
  );
  expect([...seen].sort()).toEqual(["into", "via"]);
});

test("the explanation says what the route does", () => {
  const triangle = standard([90, 45, 45]);
  const { optimal } = analyse(triangle, [0.5, 0.1]);
  expect(optimal[1].reason).toMatch(/bounces off BC like light into vertex A/);
  expect(optimal[1].orderNames).toBe("DLR = DRL");
  expect(optimal[3].reason).toMatch(/AB and CA are farthest/);
  expect(analyse(triangle, [0.45, 0.4]).optimal[2].reason).toMatch(/Some robot has to reach BC/);
});
