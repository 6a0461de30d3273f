import fc from "fast-check";
import { expect, test } from "vitest";
import { regularPolygon, worstStart } from "../../../main/index.ts";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import { commentaryOn, withLayerWords } from "../../../shared/documents/commentary.ts";
import { altitudeMidpoint } from "../../../shared/geometry/named-points.ts";
import { formatFactor } from "../../../shared/problem/standings.ts";
import { between, cases, incenterOf, runs, standard } from "../../support/cases.ts";

function said(shape, start, { rules, fleets = [1, 2, shape.length], searched } = {}) {
  const analysis = analyse(shape, start, rules);
  const plays = fleets.map((size) => analysis.optimal[size]);
  return commentaryOn(analysis, plays, searched);
}

const [SCALENE, EQUILATERAL, RIGHT] = [standard([75, 60, 45]), standard([60, 60, 60]), standard([90, 45, 45])];

test("the first case says what is going on, how it ended and what to try", () => {
  expect(said(SCALENE, [0.42, 0.3])).toEqual({
    during: "One, two and three robots race from P to touch every edge.",
    after: "Three robots are 2.99 times as fast as one.",
    next: "Drag P: where do more robots gain most? Or see the routes unfolded.",
  });
});

test.each([
  [EQUILATERAL, incenterOf, [1, 2, 3], "Three robots are 4 times as fast as one. No triangle does better."],
  [EQUILATERAL, incenterOf, [2, 3], "Three robots are 2 times as fast as two. No triangle does better."],
  [RIGHT, altitudeMidpoint, [1, 2, 3], /^Two robots are 3 times .*, and three are no faster. No triangle does better/],
  [RIGHT, altitudeMidpoint, [1, 3], "Three robots are 3 times as fast as one, and so are two."],
  [EQUILATERAL, altitudeMidpoint, [1, 2], /2.50 times .* no non-obtuse triangle has less to gain/],
  [RIGHT, incenterOf, [2, 3], /1.41 times .* no non-obtuse triangle has less to gain/],
  [SCALENE, incenterOf, [1, 2, 3], "Three robots are 3.63 times as fast as one. No start in this triangle gains more."],
])("the paper's extremes and worst starts are noticed: case %#", (shape, startIn, fleets, sentence) => {
  expect(said(shape, startIn(shape), { fleets }).after).toMatch(sentence);
});

test("a start that is only near an extreme does not pass for it", () => {
  const { after } = said(EQUILATERAL, between(incenterOf(EQUILATERAL), EQUILATERAL[0], 1e-5));
  expect(after).toMatch(/^Three robots are 3\.999\d+ times as fast as one\.$/);
  expect([4, 2.9874, 1.0004, 12.34, 2500.2].map(formatFactor)).toEqual(["4", "2.99", "1.0004", "12.3", "2500"]);
});

test("a factor that the results round to a whole number is about that number, unless the gain would vanish", () => {
  expect([2.999999, 3.00001, 2.9999, 1.00001].map(formatFactor)).toEqual(["about 3", "about 3", "2.9999", "1.00001"]);
});

test("under any rules the factor is the makespans', and a start is called worst only if the search agrees", () => {
  const rulesets = [
    undefined,
    { roundTrip: true },
    { speeds: [1, 0.5] },
    { roundTrip: true, speeds: [2] },
    { lines: true },
  ];
  let remarks = 0;
  fc.assert(
    fc.property(cases(), fc.constantFrom(...rulesets), fc.boolean(), ({ triangle, start: given }, rules, atCentre) => {
      const start = atCentre ? incenterOf(triangle) : given;
      const { after } = said(triangle, start, { rules, fleets: [1, 3] });
      const ratio = analyse(triangle, start, rules).solution.ratios["R1/R3"];
      expect(Number(after.match(/are (?:about )?([\d.]+) times/)?.[1] ?? 1) / ratio).toBeCloseTo(1, 2);
      if (!after.includes(". No ")) return;
      remarks++;
      expect(worstStart(triangle, "R1/R3", { rules, tolerance: 1e-3 }).lower).toBeLessThan(ratio + 1e-6);
    }),
    { numRuns: runs(60) },
  );
  expect(remarks).toBeGreaterThan(0);
});

test("other rules and polygons get no claim that is the paper's", () => {
  const centre = incenterOf(EQUILATERAL);
  expect(said(EQUILATERAL, centre, { rules: { roundTrip: true } })).toMatchObject({
    during: expect.stringContaining("touch every edge and return"),
    after: "Three robots are 2.65 times as fast as one. No start in this triangle gains more.",
  });
  expect(said(EQUILATERAL, centre, { rules: { speeds: [1, 0.01, 0.01] } }).after).toBe(
    "Three robots are no faster than one.",
  );
  expect(said(EQUILATERAL, EQUILATERAL[0], { rules: { touch: ["AB", "CA"] } }).after).toMatch(/no robot has to move/);
  const square = regularPolygon(4);
  const middle = between(square[0], square[2], 0.5);
  expect(said(square, middle).after).toBe("Four robots are 4.24 times as fast as one.");
  expect(said(square, middle, { searched: ["R1/R4"] }).after).toMatch(/A search finds no start that gains more/);
});

test("one fleet gets its reason, in which words stand for layers", () => {
  const { after, next } = said(SCALENE, [0.42, 0.3], { fleets: [1] });
  const pieces = withLayerWords(after);
  expect(next).toBeUndefined();
  expect(pieces.map(({ text }) => text).join("")).toBe(after);
  expect(pieces.flatMap(({ layer }) => layer ?? [])).toEqual(["bounces", "unfolding"]);
});
