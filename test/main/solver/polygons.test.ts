import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { field, fromPreset, namedPoint, regionMap, regularPolygon, solve, worstStart } from "../../../main/index.ts";
import { inRings } from "../../../shared/geometry/polygon.ts";
import { areaOf, between, blend, expectClose, gap, runs, share } from "../../support/cases.ts";
import { distanceToEdge } from "../../support/direct.ts";
import { directMakespans, edgesAround, orderCost, polygonCases, polygons } from "../../support/polygons.ts";

const timesOf = (polygon, start) => solve(polygon, start).fleets.map(({ makespan }) => makespan);
const edgeNamed = (polygon, name) => [...name].map((letter) => polygon["ABCDEFGH".indexOf(letter)]);
const startsIn = (polygon, count) =>
  fc.sample(fc.array(share, { minLength: 8, maxLength: 8 }), count).map((weights) =>
    blend(
      polygon,
      polygon.map((_, i) => weights[i] ** 4),
    ),
  );

describe("solve", () => {
  test("matches the reference cases and the known values", () => {
    for (const { polygon, start, makespans } of JSON.parse(readFileSync("test/fixtures/polygons.json", "utf8")))
      for (const [i, time] of timesOf(polygon, start).entries()) expectClose(time, makespans[i]);
    const hexagon = regularPolygon(6);
    const inInradii = timesOf(hexagon, namedPoint(hexagon, "centroid")).map((time) =>
      (time / Math.sqrt(0.75)).toFixed(5),
    );
    expect(inInradii).toEqual(["5.15470", "2.30940", "1.15470", "1.15470", "1.15470", "1.00000"]);
    const { fleets } = solve(
      [
        [0, 0],
        [10, 0],
        [10, 1],
        [0, 1],
      ],
      [5, 0.5],
    );
    expect(fleets.map(({ makespan }) => makespan.toFixed(10))).toEqual([
      "15.0748134317",
      "5.0249378106",
      "5.0000000000",
      "5.0000000000",
    ]);
    expect(fleets[2].routes.map(({ edges }) => [...edges].sort())).toContainEqual(["AB", "CD"]);
    expect(fleets[3].routes.at(-1)).toEqual({ edges: [], path: [[5, 0.5]], length: 0, time: 0 });
  });

  test.each([
    [4, 60],
    [5, 16],
    [6, 3],
    [7, 1],
  ])("with %i edges, matches minimisation over every order", (edges, numRuns) => {
    fc.assert(
      fc.property(polygonCases(edges, edges), ({ polygon, start }) => {
        const direct = directMakespans(polygon, start);
        for (const [i, time] of timesOf(polygon, start).entries()) expectClose(time, direct[i]);
      }),
      { numRuns: runs(numRuns) },
    );
  });

  test("its routes are real: they touch every edge, in the time that it says", () => {
    fc.assert(
      fc.property(polygonCases(4, 8), ({ polygon, start }) => {
        const { fleets, ratios } = solve(polygon, start);
        expect(Object.keys(ratios)).toHaveLength((polygon.length * (polygon.length - 1)) / 2);
        for (const { robots, makespan, routes } of fleets) {
          expect(routes).toHaveLength(robots);
          expect(new Set(routes.flatMap(({ edges }) => edges)).size).toBe(polygon.length);
          expect(Math.max(...routes.map(({ length }) => length))).toBe(makespan);
          for (const { edges, path, length } of routes) {
            expect(Math.abs(path.slice(1).reduce((sum, p, i) => sum + gap(p, path[i]), 0) - length)).toBeLessThan(
              1e-9 * makespan,
            );
            for (const [i, name] of edges.entries())
              expect(distanceToEdge(edgeNamed(polygon, name), path[i + 1])).toBeLessThan(1e-12);
          }
        }
      }),
      { numRuns: runs(300) },
    );
  });

  test("of the fleets that are as fast, it takes the fewest robots, and then the least walking", () => {
    fc.assert(
      fc.property(polygonCases(4, 4), ({ polygon, start }) => {
        const edges = edgesAround(polygon);
        const ordersOf = (some) =>
          some.length < 2
            ? [some]
            : some.flatMap((one) => ordersOf(some.filter((other) => other !== one)).map((rest) => [one, ...rest]));
        const costs = Array.from({ length: 16 }, (_, set) =>
          set === 0
            ? 0
            : Math.min(
                ...ordersOf(edges.filter((_, i) => set & (1 << i))).map((order) => orderCost(order, start, Infinity)),
              ),
        );
        // Each of the 4⁴ ways to give the edges to four robots.
        const sharings = Array.from({ length: 256 }, (_, code) =>
          [0, 1, 2, 3]
            .map((robot) => edges.reduce((set, _, i) => set + (((code >> (2 * i)) & 3) === robot ? 1 << i : 0), 0))
            .filter(Boolean),
        );
        for (const { makespan, routes } of solve(polygon, start).fleets) {
          const moving = routes.filter((route) => route.edges.length > 0);
          const asFast = sharings.filter((sets) => sets.every((set) => costs[set] <= makespan * (1 + 1e-12)));
          const rivals = asFast.filter((sets) => sets.length <= moving.length);
          expect(rivals.filter((sets) => sets.length < moving.length)).toEqual([]);
          const least = Math.min(...rivals.map((sets) => sets.reduce((sum, set) => sum + costs[set], 0)));
          expect(moving.reduce((sum, { length }) => sum + length, 0)).toBeLessThanOrEqual(least + 1e-6 * makespan);
        }
      }),
      { numRuns: runs(40) },
    );
  });

  const ring = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
  test.each([
    ["0,0 2,0 1,0.5 2,2 0,2", /not convex.*vertex C/],
    ["0,0 1,1 1,0 0,1", /edge AB crosses CD/],
    ["0,10 6,-8 -10,3 10,3 -6,-8", /crosses itself/],
    ["0,0 1,0 1,1 1,0 0,1", /Repeated vertex: B and D/],
    ["0,0 1,0 2,0 1,1", /Vertex B is a straight angle/],
    ["0,0 1,0 1,0.00000001 0,0.00000001", /too thin/],
    ["0,0 1,0.000001 2,0.000003 0.5,0.000002", /angle at vertex A is too sharp/],
    ["0,0 1,0 1,NaN 0,1", /Vertex C's y/],
    [Array.from({ length: 9 }, (_, i) => [i, i * i]).join(" "), /9 vertices, and the limit is 8/],
  ])("refuses %s by name", (text, message) => {
    expect(() => solve(ring(text), [0.5, 0.2])).toThrow(message);
  });

  test("a last vertex equal to the first closes the ring, at any size", () => {
    for (const edges of [3, 4, 8]) {
      const shape = regularPolygon(edges);
      expect(solve([...shape, shape[0]], [0.5, 0.3])).toEqual(solve(shape, [0.5, 0.3]));
      for (const size of [1e-140, 1e140])
        expectClose(
          timesOf(
            shape.map(([x, y]) => [x * size, y * size]),
            [0.5 * size, 0.3 * size],
          )[0] / size,
          timesOf(shape, [0.5, 0.3])[0],
        );
    }
  });
});

test("a field is solve at every cell, and NaN outside", () => {
  fc.assert(
    fc.property(polygons(4, 8), share, share, (polygon, u, v) => {
      const over = 1 + Math.floor(u * (polygon.length - 1));
      const under = over + 1 + Math.floor(v * (polygon.length - over));
      const { values, width, height, bounds } = field(polygon, `R${over}/R${under}`, { width: 131, height: 97 });
      for (let k = 0; k < values.length; k += 211) {
        const p = [
          bounds.minX + (((k % width) + 0.5) / width) * (bounds.maxX - bounds.minX),
          bounds.minY + ((Math.floor(k / width) + 0.5) / height) * (bounds.maxY - bounds.minY),
        ];
        if (edgesAround(polygon).some((edge) => distanceToEdge(edge, p) < 1e-9)) continue;
        if (inRings([polygon], p)) expectClose(values[k], solve(polygon, p).ratios[`R${over}/R${under}`]);
        else expect(values[k]).toBeNaN();
      }
    }),
    { numRuns: runs(40) },
  );
});

describe("worstStart", () => {
  test.each([
    ["square", "R1/R2", 3],
    ["square", "R1/R4", 3 * Math.SQRT2],
    ["square", "R1/R3", 2 + Math.SQRT2],
    ["square", "R2/R3", Math.sqrt(41) / 5],
    ["hexagon", "R2/R3", 2],
    ["hexagon", "R1/R2", Math.sqrt(5)],
  ])("encloses the %s's %s, with and without seeds", (name, ratio, value) => {
    for (const seeds of [true, false]) {
      const { lower, upper, limit } = worstStart(fromPreset(name), ratio, { seeds });
      expect([limit, lower <= value + 1e-12, value <= upper, upper - lower <= 1e-6]).toEqual([null, true, true, true]);
    }
  });

  test("closes the pentagon's ridge, and is still true when it runs out of work", () => {
    const whole = worstStart(regularPolygon(5), "R1/R3");
    expect([whole.limit, whole.lower.toFixed(4)]).toEqual([null, "3.9422"]);
    const cut = worstStart(regularPolygon(5), "R1/R3", { maxCells: 40 });
    expect([cut.limit, cut.lower <= whole.upper, cut.upper >= whole.lower]).toEqual(["work", true, true]);
  });

  test("no start beats it, however near the one that it gives", () => {
    fc.assert(
      fc.property(polygons(4, 7), share, share, (polygon, u, v) => {
        const over = 1 + Math.floor(u * (polygon.length - 1));
        const ratio = `R${over}/R${over + 1 + Math.floor(v * (polygon.length - over))}`;
        const { start, lower, upper, limit } = worstStart(polygon, ratio);
        expect([limit, upper - lower <= 1e-6]).toEqual([null, true]);
        expectClose(solve(polygon, start).ratios[ratio], lower);
        for (const [i, p] of startsIn(polygon, 80).entries())
          expect(solve(polygon, between(start, p, 10 ** -(i % 5))).ratios[ratio]).toBeLessThanOrEqual(upper);
      }),
      { numRuns: runs(50) },
    );
  });
});

describe("regions", () => {
  function expectTiling(polygon, robots) {
    const { regions } = regionMap(polygon, robots);
    expect(new Set(regions.map(({ label }) => label)).size).toBe(regions.length);
    const area = regions.flatMap(({ outlines }) => outlines).reduce((sum, ring) => sum + areaOf(ring), 0);
    expectClose(Math.abs(area), Math.abs(areaOf(polygon)), 1e-6);
    const borders = regions.flatMap(({ outlines }) => outlines.flatMap(edgesAround));
    for (const p of startsIn(polygon, 25)) {
      if (borders.some((edge) => distanceToEdge(edge, p) < 2e-4 * Math.sqrt(Math.abs(area)))) continue;
      const found = regions.filter(({ outlines }) => inRings(outlines, p));
      expect(found).toHaveLength(1);
      expectClose(
        orderCost(
          found[0].label.split("–").map((stop) => edgeNamed(polygon, stop.padEnd(2, stop))),
          p,
          Infinity,
        ),
        timesOf(polygon, p)[robots - 1],
      );
    }
    return regions;
  }

  test("tile any polygon, and each names a route that takes the makespan", () => {
    fc.assert(
      fc.property(
        polygons(4, 8, 0.05),
        share,
        (polygon, u) => void expectTiling(polygon, 1 + Math.floor(u * u * polygon.length)),
      ),
      { numRuns: runs(40), endOnFailure: true },
    );
  });

  test.each(["square", "rectangle", "rhombus", "pentagon", "hexagon", "octagon"])(
    "do not speckle in the %s, where ties abound",
    (name) => {
      const polygon = fromPreset(name);
      for (let robots = 1; robots <= polygon.length; robots++) {
        const rings = expectTiling(polygon, robots).flatMap(({ outlines }) => outlines);
        expect(Math.min(...rings.map((ring) => Math.abs(areaOf(ring) / areaOf(polygon))))).toBeGreaterThan(1e-6);
      }
    },
  );
});
