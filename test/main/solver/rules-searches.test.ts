import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bestStart,
  certify,
  extremeShape,
  field,
  fromAngles,
  fromPreset,
  namedPoint,
  regionMap,
  regularPolygon,
  solve,
  worstRatio,
  worstStart,
} from "../../../main/index.ts";
import { heatMap } from "../../../main/solver/fields/heat-map.ts";
import { allCandidates } from "../../../main/solver/routes/candidates.ts";
import { withoutReorderings } from "../../../main/solver/routes/crossed.ts";
import { prepare } from "../../../main/solver/routes/prepared.ts";
import { routeOf } from "../../../main/solver/routes/route.ts";
import { makespansOf } from "../../../main/solver/routes/summary.ts";
import { costOf } from "../../../main/solver/routes/unfolding.ts";
import { isShape } from "../../../shared/geometry/convex.ts";
import { contains, edgeNumber, inRings, thickness } from "../../../shared/geometry/polygon.ts";
import { whyNoWorstStart } from "../../../shared/problem/rules.ts";
import { areaOf, blend, gap, radians, runs, share } from "../../support/cases.ts";
import { polygons } from "../../support/polygons.ts";
import { rulesFor } from "../../support/rules.ts";

const problems = (fewest, most, thinnest = 0.05) =>
  polygons(fewest, most, thinnest)
    .filter(isShape)
    .chain((shape) => fc.record({ shape: fc.constant(shape), rules: rulesFor(shape), u: share, v: share }));
const sizeOf = (shape) => Math.max(...shape.map((vertex) => gap(vertex, shape[0])));
const pick = (u, count) => Math.min(count - 1, Math.floor(u * count));
const timesAt = (shape, start, rules) => solve(shape, start, { rules }).fleets.map(({ makespan }) => makespan);

/** Spread over the shape, with some on its edges and vertices. */
const spreadOver = (shape, count) => [
  ...shape,
  ...Array.from({ length: count }, (_, i) =>
    blend(
      shape,
      shape.map((_, j) =>
        i % 4 === 0 && (i / 4 + j) % shape.length > 1
          ? 0
          : (((i + 1) * Math.sqrt([2, 3, 5, 7, 11, 13, 17, 19][j])) % 1) ** 3,
      ),
    ),
  ),
];

/** The greatest value that sampling and then a pattern search can find, from the best samples and from `hint`. */
function greatest(shape, value, hint) {
  const tried = spreadOver(shape, 150).map((at) => ({ at, value: value(at) }));
  const beginnings = [...tried.sort((p, q) => q.value - p.value).slice(0, 2), { at: hint, value: value(hint) }];
  for (const best of beginnings)
    for (let stride = sizeOf(shape) / 10, turn = 0; stride > 1e-7 * sizeOf(shape); stride *= 0.85, turn += 2.4) {
      const at = [best.at[0] + stride * Math.cos(turn), best.at[1] + stride * Math.sin(turn)];
      if (contains(shape, at) && value(at) > best.value) Object.assign(best, { at, value: value(at) });
    }
  return Math.max(...beginnings.map((best) => best.value));
}

const SIZES = [
  [3, 3, 100],
  [4, 5, 50],
  [6, 8, 10],
];

describe.each(SIZES)("under random rules, with %i to %i edges", (fewest, most, count) => {
  const check = (property) =>
    fc.assert(fc.property(problems(fewest, most), property), {
      numRuns: runs(count),
      endOnFailure: true,
    });

  test("no start beats a worst start's enclosure", () => {
    check(({ shape, rules, u, v }) => {
      const under = 2 + pick(u, shape.length - 1);
      const over = 1 + pick(v, under - 1);
      const ratio = `R${over}/R${under}`;
      if (whyNoWorstStart({ shape, rules }))
        return void expect(() => worstStart(shape, ratio, { rules })).toThrow("no worst start");
      const { start, lower, upper, limit } = worstStart(shape, ratio, { rules });
      const ratioAt = (at) => {
        const times = makespansOf({ shape, start: at, rules });
        return times[over - 1] / times[under - 1];
      };
      expect(ratioAt(start)).toBeCloseTo(lower, 9);
      expect(greatest(shape, ratioAt, start)).toBeLessThanOrEqual(upper + 1e-9);
      expect(limit).toBeNull();
    });
  });

  test("no start beats a best start's enclosure", () => {
    check(({ shape, rules, u }) => {
      const robots = 1 + pick(u, shape.length);
      const { start, lower, upper, limit } = bestStart(shape, robots, {
        rules,
        tolerance: Math.min(1, 1e-6 * sizeOf(shape)),
      });
      const slack = 1e-9 * sizeOf(shape);
      expect(Math.abs(timesAt(shape, start, rules)[robots - 1] - upper)).toBeLessThan(slack);
      const least = -greatest(shape, (at) => -makespansOf({ shape, start: at, rules })[robots - 1], start);
      expect(least).toBeGreaterThanOrEqual(lower - slack);
      expect(limit).toBeNull();
    });
  });

  test("a field is solve at every cell", () => {
    check(({ shape, rules, u }) => {
      const robots = 1 + pick(u, shape.length);
      const { values, width, height, bounds } = field(shape, `R${robots}`, { rules, width: 90, height: 60 });
      let worst = 0;
      for (let cell = 0; cell < values.length; cell += shape.length > 4 ? 17 : 1) {
        const start = [
          bounds.minX + (((cell % width) + 0.5) / width) * (bounds.maxX - bounds.minX),
          bounds.minY + ((Math.floor(cell / width) + 0.5) / height) * (bounds.maxY - bounds.minY),
        ];
        if (contains(shape, start))
          worst = Math.max(worst, Math.abs(values[cell] - makespansOf({ shape, start, rules })[robots - 1]));
      }
      expect(worst).toBeLessThan(1e-9 * sizeOf(shape));
    });
  });

  test("regions tile the shape, and each names a route that takes the makespan", () => {
    check(({ shape, rules, u }) => {
      // In a needle, small regions are dropped as rounding.
      fc.pre(thickness(shape) > 1e-3 * sizeOf(shape));
      const robots = 1 + pick(u * u, shape.length);
      const { regions } = regionMap(shape, robots, { rules });
      expect(new Set(regions.map(({ label }) => label)).size).toBe(regions.length);
      const area = regions.flatMap(({ outlines }) => outlines).reduce((sum, ring) => sum + areaOf(ring), 0);
      expect(Math.abs(area / areaOf(shape))).toBeCloseTo(1, 4);
      for (const start of spreadOver(shape, 60).map((p) =>
        blend(
          [
            p,
            blend(
              shape,
              shape.map(() => 1),
            ),
          ],
          [50, 1],
        ),
      )) {
        const holding = regions.filter(({ outlines }) => inRings(outlines, start));
        expect(holding).toHaveLength(1);
        const [{ critical, label }] = holding;
        const speed = Number(label.split(" at ")[1] ?? 1);
        // Without the lines that the route only crosses, another order of the rest might be shorter.
        const prepared = prepare(shape, rules);
        const own = rules.lines
          ? routeOf(prepared.frame, prepared.visit(critical.map(edgeNumber)), start).length / speed
          : timesAt(shape, start, { ...rules, touch: critical, speeds: [speed] })[0];
        expect(Math.abs(own - timesAt(shape, start, rules)[robots - 1]), label).toBeLessThan(1e-3 * sizeOf(shape));
      }
    });
  });
});

describe("a triangle's worst start along the curves where its robots finish together", () => {
  const degrees = (least, most) => share.map((u) => least + u * (most - least));
  const speed = fc.oneof(fc.constantFrom(1, 0.5, 2), degrees(0.1, 3));

  test("is found in few cells, and agrees with a search of the whole triangle", () => {
    const cases = fc.record({
      b: fc.oneof(fc.constantFrom(90, 60), degrees(1, 90)),
      u: share,
      rules: fc.record({ roundTrip: fc.boolean(), lines: fc.boolean(), speeds: fc.tuple(speed, speed, speed) }),
      ratio: fc.constantFrom("R1/R2", "R1/R3", "R2/R3"),
    });
    fc.assert(
      fc.property(cases, ({ b, u, rules, ratio }) => {
        const shape = fromAngles([b, 0.5 + u * 89]);
        const found = worstStart(shape, ratio, { rules, tolerance: 1e-9 });
        const whole = worstStart(shape, ratio, { rules, seeds: false, maxCells: 3000 });
        expect(found.upper).toBeGreaterThanOrEqual(whole.lower - 1e-12);
        expect(found.lower).toBeLessThanOrEqual(whole.upper + 1e-12);
        expect(found.limit).not.toBe("work");
      }),
      { numRuns: runs(100) },
    );
    for (const ratio of ["R1/R2", "R1/R3", "R2/R3"])
      expect(worstStart(fromPreset("scalene"), ratio, { rules: { speeds: [1, 0.5, 0.25] } }).cells).toBeLessThan(60);
  });

  test.each([
    [[37, 24], { speeds: [1, 0.5, 0.25] }],
    [[30, 30], { speeds: [1, 0.5] }],
    [[17, 12], { roundTrip: true }],
    // From beside AB, one robot's best route turns at A, and is longer than under whole lines.
    [[50, 15], { speeds: [1, 0.05, 0.02] }],
    [[1, 0.3], { roundTrip: true, speeds: [0.6, 1, 1.7] }],
  ])("is also that of an obtuse triangle, whose edges cost more than their lines: %j under %j", (angles, rules) => {
    const shape = fromAngles(angles);
    for (const ratio of ["R1/R2", "R1/R3", "R2/R3"]) {
      const { start, lower, upper, limit, cells } = worstStart(shape, ratio, { rules });
      const ratioAt = (at) => solve(shape, at, { rules }).ratios[ratio];
      expect(limit).toBeNull();
      expect(cells).toBeLessThan(500);
      expect(ratioAt(start)).toBeCloseTo(lower, 9);
      expect(greatest(shape, ratioAt, start)).toBeLessThanOrEqual(upper + 1e-9);
    }
  });

  test.each([
    [[23, 32], { speeds: [0.05, 0.001, 1000] }],
    [[82, 51.5], { speeds: [0.011, 1000, 0.001] }],
    [[40.4, 40.4], { roundTrip: true, speeds: [0.05, 1000, 0.001] }],
  ])("is finished even if the speeds are far apart: %j under %j", (angles, rules) => {
    const shape = fromAngles(angles);
    const { start, upper, limit } = worstStart(shape, "R1/R3", { rules, maxCells: 100_000 });
    expect(limit).not.toBe("work");
    expect(greatest(shape, (at) => solve(shape, at, { rules }).ratios["R1/R3"], start)).toBeLessThanOrEqual(upper);
  });
});

describe("round trips in a non-obtuse triangle", () => {
  const rules = { roundTrip: true };

  test("the best start for one robot takes Fagnano's perimeter", () => {
    const { lower, upper } = bestStart(fromPreset("equilateral"), 1, { rules });
    expect(lower).toBeLessThanOrEqual(1.5);
    expect(upper).toBeCloseTo(1.5, 6);
  });

  test.each([
    [60, 60, 60],
    [90, 50, 40],
    [80, 70, 30],
    [89.9, 89.9, 0.2],
  ])("the worst ratios have their formulas at %d°, %d°, %d°", (...angles) => {
    const [a, b] = angles.map(radians);
    const formulas = {
      "R2/R3": 2 * Math.cos(a / 2),
      "R1/R3": Math.sqrt(3 + 2 * Math.cos(a) + 2 * Math.cos(b) + 2 * Math.cos(a - b)),
    };
    for (const [ratio, value] of Object.entries(formulas)) {
      const found = worstStart(fromAngles(angles), ratio, { rules, seeds: angles[0] !== 80 });
      expect(found).toMatchObject({ limit: null, rules, attainedAt: expect.arrayContaining(["incenter"]) });
      expect(found.lower).toBeLessThanOrEqual(value + 1e-9);
      expect(found.upper).toBeGreaterThanOrEqual(value - 1e-9);
    }
  });

  test("a search finds the greatest R2/R3", () => {
    expect(extremeShape(3, "R2/R3", { rules })).toMatchObject({ lower: expect.closeTo(Math.sqrt(3), 4), rules });
  });
});

describe("other rules", () => {
  test("eight robots of different speeds have fields and enclosures, even where every edge ties", () => {
    const [shape, rules] = [regularPolygon(8), { speeds: [1, 0.99, 0.8, 0.7, 1.3, 0.5, 0.4, 0.98] }];
    const centre = timesAt(shape, namedPoint(shape, "centroid"), rules);
    expect(field(shape, "R8", { rules, width: 9, height: 9 }).values[40]).toBeCloseTo(centre[7], 9);
    const { start, upper, limit } = worstStart(shape, "R1/R8", { rules });
    expect(limit).toBeNull();
    expect(greatest(shape, (at) => solve(shape, at, { rules }).ratios["R1/R8"], start)).toBeLessThanOrEqual(upper);
  });

  test.each([
    [3, { roundTrip: true, speeds: [1, 0.5] }],
    [3, { lines: true, speeds: [1, 0.6, 1.7] }],
    [5, { roundTrip: true, lines: true, touch: ["AB", "CD", "DE"] }],
  ])("%i edges far from the origin keep their enclosures under %j", (edges, rules) => {
    // On this grid the move is exact, so both shapes have the same true values.
    const near = regularPolygon(edges).map(([x, y]) => [Math.round(64 * x + 20 * y) / 64, Math.round(50 * y) / 64]);
    const far = near.map(([x, y]) => [x + 2 ** 24, y - 2 ** 22]);
    for (const search of [
      (shape) => worstStart(shape, "R1/R3", { rules }),
      (shape) => bestStart(shape, 2, { rules }),
    ]) {
      const [own, moved] = [search(near), search(far)];
      expect(moved.limit).toBeNull();
      expect(Math.max(own.lower, moved.lower)).toBeLessThanOrEqual(Math.min(own.upper, moved.upper));
    }
  });

  test("a ratio that is 1 nearly everywhere, since the slowest robot hardly helps, needs few cells", () => {
    const found = worstStart(fromAngles([37, 24]), "R2/R3", { rules: { speeds: [1, 0.5, 0.25] }, maxCells: 3000 });
    expect(found.limit).toBeNull();
  });

  test.each([
    ["is a ratio of speeds over an area", "R2/R3", [0.86, 1.8, 1.65], "-74,893 -894,441 -863,-252 -668,-535 695,-708"],
    ["has a ridge with many equal terms", "R4/R5", [0.58, 1.68, 1.47], "-950,307 -800,-558 -115,-970 142,-973 991,33"],
    ["is 1 while a slow robot is early", "R4/R5", [1.67, 0.54, 0.91], "422,-895 293,-570 61,-52 -316,623 393,-869"],
  ])("a pentagon's ratio that %s needs few cells", (_, ratio, speeds, vertices) => {
    const [shape, rules] = [vertices.split(" ").map((vertex) => vertex.split(",").map(Number)), { speeds }];
    const { start, upper, limit } = worstStart(shape, ratio, { rules, maxCells: 400 });
    expect(limit).toBeNull();
    expect(greatest(shape, (at) => solve(shape, at, { rules }).ratios[ratio], start)).toBeLessThanOrEqual(upper);
  });

  describe("whole lines in a thin octagon, where dozens of visits are one route", () => {
    const shape = [0.2, 0.5, 1.3, 2.6, 3.0, 3.9, 5.1, 5.5].map((angle) => [Math.cos(angle), Math.sin(angle) / 20]);
    const rules = { lines: true };

    test("a worst start needs few cells", () => {
      const { start, upper, limit } = worstStart(shape, "R1/R2", { rules, maxCells: 300 });
      expect(limit).toBeNull();
      expect(greatest(shape, (at) => solve(shape, at, { rules }).ratios["R1/R2"], start)).toBeLessThanOrEqual(upper);
    });

    test.each([0.2, 0.02])("few are kept, with the same least cost, in a part of size %d", (size) => {
      const prepared = prepare(shape, rules);
      const { local } = prepared.frame;
      const { visits } = allCandidates(prepared, 1).shares.at(-1);
      const leastOf = (some, [x, y]) => Math.min(...some.map((visit) => costOf(visit, x, y)));
      for (const centre of spreadOver(local, 8)) {
        const part = local.map((vertex) => blend([centre, vertex], [1 - size, size]));
        const kept = withoutReorderings(visits, part);
        expect(kept.length).toBeLessThan(visits.length / 2);
        for (const start of spreadOver(part, 8)) expect(leastOf(kept, start)).toBeCloseTo(leastOf(visits, start), 13);
      }
    });
  });

  test("a field of many unequal robots is solve at every cell", () => {
    const [shape, rules] = [regularPolygon(6), { speeds: [1, 0.3, 0.8, 0.1, 1.3, 0.5] }];
    const { values, bounds } = field(shape, "R6", { rules, width: 24, height: 24 });
    const place = (i, from, to) => from + ((i + 0.5) / 24) * (to - from);
    const errors = [...values].flatMap((value, cell) => {
      const start = [
        place(cell % 24, bounds.minX, bounds.maxX),
        place(Math.floor(cell / 24), bounds.minY, bounds.maxY),
      ];
      return contains(shape, start) ? Math.abs(value - makespansOf({ shape, start, rules })[5]) : [];
    });
    expect(errors.length).toBeGreaterThan(400);
    expect(Math.max(...errors)).toBeLessThan(1e-12);
  });

  test("a border is called a conic only where that is known", () => {
    const kinds = (robots, rules) =>
      new Set(regionMap(fromAngles([70, 50]), robots, { rules }).borders.map(({ curve }) => curve.kind));
    expect(kinds(3, { roundTrip: true })).toEqual(new Set(["line"]));
    expect(kinds(2, { speeds: [1, 0.5] })).toContain("other");
  });

  test("edges with a point in common have a best start and a heat map, and no worst start", () => {
    const [shape, rules] = [fromAngles([70, 50]), { touch: ["AB", "CA"] }];
    expect(() => worstStart(shape, "R1/R2", { rules })).toThrow(
      "AB and CA meet at A, and from there every makespan is 0.",
    );
    expect(() => extremeShape(4, "R1/R2", { rules: { touch: ["CD"] } })).toThrow("Only CD counts");
    expect(bestStart(shape, 1, { rules })).toMatchObject({ lower: 0, upper: expect.closeTo(0, 12) });
    const { range } = heatMap(shape, "R1/R2", { minX: -0.1, minY: -0.1, maxX: 1.1, maxY: 1.1 }, 40, 40, false, rules);
    expect(range[0]).toBeCloseTo(1, 6);
    expect(range[1]).toBeLessThanOrEqual(3);
  });

  test("a search under chosen edges gives a witness whose edges keep their names", () => {
    const rules = { touch: ["AB", "BC", "CD"] };
    const { shape, start, lower } = extremeShape(4, "R1/R2", { rules });
    expect(solve(shape, start, { rules }).ratios["R1/R2"]).toBeCloseTo(lower, 9);
    expect(lower).toBeGreaterThan(2.99);
  });

  test("certificates and closed forms refuse", () => {
    const [shape, rules] = [fromAngles([70, 50]), { lines: true }];
    expect(() => certify(shape, "R1/R3", { rules })).toThrow(
      "Certificates are for the paper's rules alone, and do not hold with whole lines.",
    );
    expect(() => worstRatio(shape, "R1/R3", { rules })).toThrow("The closed forms are for the paper's rules alone");
    expect(worstRatio(shape, "R1/R3", { rules: { lines: false } })).toEqual(worstRatio(shape, "R1/R3"));
  });
});

test.each([
  [{ roundTrip: true }, 0],
  [{ roundTrip: true }, 0.7],
  [{ roundTrip: true, speeds: [1, 0.5] }, 0],
  [{ roundTrip: true, lines: true, speeds: [1, 0.5] }, 2.1],
])("round trips to a right angle go to its vertex, in one region: %j, turned by %d", (rules, turn) => {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const shape = [
    [-3 * sin, 3 * cos],
    [0, 0],
    [4 * cos, 4 * sin],
  ];
  const { regions } = regionMap(shape, 2, { rules, tolerance: 1e-3 });
  expect(regions.filter(({ label }) => /AB–BC|BC–AB/.test(label))).toEqual([]);
  expect(regions.find(({ label }) => label === "B").outlines).toHaveLength(1);
});
