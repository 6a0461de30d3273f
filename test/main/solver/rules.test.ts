import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromAngles, InputError, regularPolygon, solve } from "../../../main/index.ts";
import { isShape } from "../../../shared/geometry/convex.ts";
import { contains } from "../../../shared/geometry/polygon.ts";
import { carryRules, requireRules, rulesInWords, rulesKey } from "../../../shared/problem/rules.ts";
import { runs } from "../../support/cases.ts";
import { distanceToEdge } from "../../support/direct.ts";
import { edgesAround, polygonCases } from "../../support/polygons.ts";
import { directMakespansUnder, edgeNamesOf, rulesFor } from "../../support/rules.ts";

const TRIANGLE = [
  [0, 3],
  [0, 0],
  [4, 0],
];
const timesOf = (shape, start, rules) => solve(shape, start, { rules }).fleets.map(({ makespan }) => makespan);
const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
const sizeOf = (shape, start) => Math.max(...shape.map((vertex) => apart(vertex, start)));
const offLine = ([p, q], [x, y]) => Math.abs((q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0])) / apart(p, q);

/** The routes obey the rules, and take as long as the fleet says. */
function expectLawful(shape, start, rules) {
  const slack = 1e-9 * sizeOf(shape, start) + 1e-14 * Math.hypot(...start);
  const names = edgeNamesOf(shape);
  const solution = solve(shape, start, { rules });
  for (const { routes, makespan, robots } of solution.fleets) {
    expect(routes).toHaveLength(robots);
    expect(routes.flatMap(({ edges }) => edges).sort()).toEqual([...(rules.touch ?? names)].sort());
    expect(Math.max(...routes.map(({ time }) => time))).toBe(makespan);
    routes.forEach(({ edges, path, length, time }, robot) => {
      expect(path).toHaveLength(edges.length + (rules.roundTrip && edges.length > 0 ? 2 : 1));
      if (rules.roundTrip) expect(path.at(-1)).toEqual(solution.start);
      const walked = path.slice(1).reduce((sum, p, i) => sum + apart(p, path[i]), 0);
      expect(Math.abs(walked - length)).toBeLessThanOrEqual(slack);
      expect(Math.abs(time * (rules.speeds?.[robot] ?? 1) - length)).toBeLessThanOrEqual(slack);
      for (const [i, edge] of edges.entries())
        expect(
          (rules.lines ? offLine : distanceToEdge)(edgesAround(shape)[names.indexOf(edge)], path[i + 1]),
        ).toBeLessThanOrEqual(slack);
    });
  }
}

/** With whole lines, half of the starts are thrown out of the shape. */
const casesUnderRules = (fewest, most) =>
  polygonCases(fewest, most, 0.001)
    .filter(({ polygon }) => isShape(polygon))
    .chain(({ polygon: shape, start }) =>
      fc
        .tuple(rulesFor(shape), fc.boolean(), fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }))
        .map(([rules, thrown, x, y]) => {
          const reach = rules.lines && thrown ? sizeOf(shape, start) / 10 : 0;
          return { shape, start: [start[0] + x * reach, start[1] + y * reach], rules };
        }),
    );

describe("makespans under other rules", () => {
  test("agree with the reference cases", () => {
    const cases = JSON.parse(readFileSync(new URL("../../fixtures/rules.json", import.meta.url), "utf8"));
    expect(cases).toHaveLength(198);
    for (const { shape, start, rules, makespans } of cases) {
      const slack = 1e-9 * sizeOf(shape, start);
      for (const [i, time] of timesOf(shape, start, rules).entries())
        expect(Math.abs(time - makespans[i]), JSON.stringify({ shape, start, rules })).toBeLessThan(slack);
      expectLawful(shape, start, rules);
    }
  });

  test.each([
    [3, 3, 500],
    [4, 4, 100],
    [5, 5, 15],
    [6, 6, 4],
  ])("agree with direct minimisation over every order, for %i edges", (fewest, most, count) => {
    fc.assert(
      fc.property(casesUnderRules(fewest, most), ({ shape, start, rules }) => {
        const { fleets, start: used } = solve(shape, start, { rules });
        const slack = 1e-9 * sizeOf(shape, start);
        for (const [i, time] of directMakespansUnder(shape, used, rules).entries())
          expect(Math.abs(fleets[i].makespan - time)).toBeLessThan(slack);
      }),
      { numRuns: runs(count) },
    );
  });

  test("are those of lawful routes", () => {
    fc.assert(
      fc.property(casesUnderRules(3, 8), ({ shape, start, rules }) => expectLawful(shape, start, rules)),
      { numRuns: runs(500) },
    );
  });

  test("are the same far from the origin", () => {
    // On this grid the move is exact, so no input is rounded.
    const onGrid = (p, size) => p.map((x) => Math.round((x / size) * 2 ** 20) / 2 ** 20);
    fc.assert(
      fc.property(casesUnderRules(3, 8), (given) => {
        const size = sizeOf(given.shape, given.start);
        const [shape, start] = [given.shape.map((p) => onGrid(p, size)), onGrid(given.start, size)];
        fc.pre(isShape(shape) && (given.rules.lines || contains(shape, start)));
        const moved = ([x, y]) => [x + 2 ** 24, y - 2 ** 22];
        fc.pre(isShape(shape.map(moved)));
        const times = timesOf(shape, start, given.rules);
        for (const [i, time] of timesOf(shape.map(moved), moved(start), given.rules).entries())
          expect(Math.abs(time - times[i])).toBeLessThan(1e-12);
        expectLawful(shape.map(moved), moved(start), given.rules);
      }),
      { numRuns: runs(100) },
    );
  });

  test("give a fast robot its path's own length beside a very slow one", () => {
    const shape = [
      [0, 0.01],
      [0, 0],
      [1, 0],
    ];
    for (const lines of [false, true])
      expectLawful(shape, [0.5299120457041037, 1.731806345199587e-7], { lines, speeds: [0.001, 1, 1000] });
  });

  test("have the known values", () => {
    const near = (values) => values.map((value) => expect.closeTo(value, 5));
    expect(timesOf(TRIANGLE, [1, 1], { roundTrip: true })).toEqual(near([4.816638, Math.sqrt(8), 2]));
    expect(timesOf(TRIANGLE, [1, 1], { speeds: [1, 0.5, 0.25] })).toEqual(near([3.405877, 2, 2]));
    expect(timesOf(TRIANGLE, [1, 1], { touch: ["AB", "CA"] })).toEqual(near([2.2, 1, 1]));
    expect(timesOf(TRIANGLE, [5, -1], { lines: true })).toEqual(near([5.283938, 5, 5]));
    const octagon = Array.from({ length: 8 }, (_, i) =>
      [Math.cos, Math.sin].map((f) => f((i * Math.PI) / 4) / Math.cos(Math.PI / 8)),
    );
    expect(timesOf(octagon, [0, 0], { lines: true }).slice(0, 3)).toEqual(near([5.477356, 2.414214, Math.SQRT2]));
  });

  test("are the paper's with whole lines, inside a non-obtuse triangle", () => {
    const shape = fromAngles([80, 35]);
    for (const [i, time] of timesOf(shape, [0.3, 0.2], { lines: true }).entries())
      expect(time).toBeCloseTo(timesOf(shape, [0.3, 0.2])[i], 12);
  });
});

describe("rules", () => {
  test("are the paper's, however that is spelt", () => {
    const spellings = [{}, { roundTrip: false, lines: false }, { speeds: [1, 1, 1, 5] }, { touch: ["ba", "CB", "AC"] }];
    for (const rules of spellings) expect(solve(TRIANGLE, [1, 1], { rules })).toStrictEqual(solve(TRIANGLE, [1, 1]));
  });

  test("have a normal form, a key and words", () => {
    const rules = requireRules({ touch: ["ac", "BA", "AB"], lines: false, speeds: [1, 0.5], roundTrip: true }, 3);
    expect(JSON.stringify(rules)).toBe('{"roundTrip":true,"speeds":[1,0.5],"touch":["AB","CA"]}');
    expect(solve(TRIANGLE, [1, 1], { rules }).rules).toEqual(rules);
    expect(rulesInWords(rules)).toBe("round trips, speeds 1 and 0.5, only AB and CA");
    expect(rulesKey({ speeds: [2, 1] })).toBe(rulesKey({ speeds: [2] }));
    expect(rulesKey({ speeds: [2, 11] })).not.toBe(rulesKey({ speeds: [2] }));
    expect(carryRules(rules, 4).touch).toEqual(["AB", "CD"]);
    expect(carryRules({ touch: ["DA"] }, 3)).toBeUndefined();
  });

  test.each([
    [{ speeds: [1, 0] }, "Robot 2's speed must be a number from 0.001 to 1000, not 0."],
    [{ speeds: [1001] }, "from 0.001 to 1000"],
    [{ speeds: [Number.NaN] }, "not NaN"],
    [{ speeds: 2 }, "must be a list"],
    [{ speeds: Array(9).fill(2) }, "no fleet has more than 8"],
    [{ touch: ["AD"] }, 'Unknown edge "AD"; the triangle\'s edges are AB, BC, CA.'],
    [{ touch: [] }, "No edge is to be touched"],
    [{ roundTrip: "no" }, "must be true or false"],
    [{ roundtrip: true }, 'Unknown rule "roundtrip"'],
    ["lines", "must be an object"],
  ])("refuse %j", (rules, message) => {
    expect(() => solve(TRIANGLE, [1, 1], { rules })).toThrow(InputError);
    expect(() => solve(TRIANGLE, [1, 1], { rules })).toThrow(message);
  });

  test("allow a start outside only with whole lines", () => {
    expect(() => solve(TRIANGLE, [5, -1], { rules: { roundTrip: true } })).toThrow("outside the triangle");
    expect(() => solve(regularPolygon(5), [1e12, 0], { rules: { lines: true } })).toThrow("too far");
    expect(timesOf(TRIANGLE, [1e9, 1], { lines: true })[2]).toBeCloseTo(1e9, 5);
  });
});
