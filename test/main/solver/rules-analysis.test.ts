import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import { review } from "../../../main/solver/analysis/review.ts";
import { climb } from "../../../main/solver/extremes/climb.ts";
import { searchedCase } from "../../../main/solver/quantities/starts.ts";
import { valuesOf } from "../../../main/solver/quantities/values.ts";
import { solve } from "../../../main/solver/routes/solve.ts";
import { summaryOf } from "../../../main/solver/routes/summary.ts";
import { runToEnd } from "../../../main/solver/slices.ts";
import { worstStart } from "../../../main/solver/worst/worst-start.ts";
import { isShape } from "../../../shared/geometry/convex.ts";
import { playOfAttempt, untouchedEdges } from "../../../shared/problem/attempt.ts";
import { caseOf } from "../../../shared/problem/case.ts";
import { effectsOf, requireRules } from "../../../shared/problem/rules.ts";
import { gap, runs, share } from "../../support/cases.ts";
import { polygonCases } from "../../support/polygons.ts";
import { rulesFor } from "../../support/rules.ts";

const TRIANGLE = [
  [0, 3],
  [0, 0],
  [4, 0],
];
const cases = polygonCases(3, 6, 0.1)
  .filter(({ polygon }) => isShape(polygon))
  .chain(({ polygon: shape, start }) =>
    rulesFor(shape).map((rules) => ({ shape, start, rules: requireRules(rules, shape.length) })),
  );

describe("a play under other rules", () => {
  test("moves each robot at its own speed", () => {
    const { optimal, rivals, constructions } = analyse(TRIANGLE, [1, 1], { speeds: [1, 0.5], roundTrip: true });
    expect(optimal[2].makespan).toBeCloseTo(4, 12);
    expect(optimal[2].walks[1]).toMatchObject({
      speed: 0.5,
      length: expect.closeTo(2, 12),
      touches: [{ time: expect.closeTo(2, 12) }],
    });
    expect(optimal[2].reason).toMatch(/^Robot 2 is last: it goes to \w+, and back to the start\. No other way/);
    expect([rivals, constructions, optimal[1].order]).toEqual([undefined, undefined, null]);
  });

  test("unfolds a round trip into a straight line to the start's last image", () => {
    const { unfolding, makespan } = analyse(
      [
        [2, 3],
        [0, 0],
        [4, 0],
      ],
      [2.1, 0.4],
      { roundTrip: true },
    ).optimal[1];
    expect(unfolding.sheets).toHaveLength(4);
    expect(gap(unfolding.paths[3][0], unfolding.paths[3].at(-1))).toBeCloseTo(makespan, 12);
  });

  test("does not flip over a line that the route passes through", () => {
    const { unfolding, walks } = analyse(TRIANGLE, [1, -2], { lines: true, touch: ["BC", "CA"] }).optimal[1];
    expect(walks[0].touches.map(({ edge }) => edge)).toEqual(["BC", "CA"]);
    expect(unfolding).toBeNull();
  });

  test("says only what the rules leave true", () => {
    const reason = (start, rules, robots) => analyse(TRIANGLE, start, rules).optimal[robots].reason;
    expect(reason([0, 3], { touch: ["AB", "CA"] }, 1)).toBe(
      "The start is on every edge that counts already, so no robot has to move.",
    );
    expect(reason([1, 1], { roundTrip: true }, 3)).toContain("to reach and come back from");
    expect(reason([5, -1], { lines: true }, 3)).toContain("The farthest line");
    expect(reason([1, 1], { speeds: [1, 0.5, 0.25] }, 3)).not.toContain("farthest");
    expect(analyse(TRIANGLE, [1, 1], { lines: true }).note).toContain("change nothing");
    expect(analyse(TRIANGLE, [5, -1], { lines: true }).note).toBeUndefined();
  });
});

describe("own routes under other rules", () => {
  test("lose in three parts, and keep their edges when pulled tight", () => {
    fc.assert(
      fc.property(
        cases,
        fc.array(share, { minLength: 18, maxLength: 18 }),
        fc.integer({ min: 1, max: 3 }),
        (given, draws, robots) => {
          const routes = Array.from({ length: robots }, () => []);
          for (const edge of effectsOf(given).counted.toSorted((p, q) => draws[p] - draws[q]))
            routes[Math.floor(draws[6 + edge] * robots)].push({
              edge,
              along: given.rules?.lines ? 3 * draws[12 + edge] - 1 : draws[12 + edge],
            });
          const { tight, tightTime, orderedTime, optimalTime } = review({ ...given, routes });
          const times = [playOfAttempt(given, { routes }).makespan, tightTime, orderedTime, optimalTime];
          for (let i = 1; i < 4; i++) expect(times[i]).toBeLessThanOrEqual(times[i - 1] + 1e-7);
          expect(untouchedEdges(given, { routes: tight })).toEqual([]);
          expect(playOfAttempt(given, { routes: tight }).makespan).toBeCloseTo(tightTime, 7);
        },
      ),
      { numRuns: runs(1000) },
    );
  });

  test("touch a line by crossing it", () => {
    const attempt = { routes: [[{ edge: 2, along: 0.5 }]] };
    expect(untouchedEdges({ shape: TRIANGLE, start: [1, -2], rules: { lines: true } }, attempt)).toEqual([0]);
    expect(untouchedEdges({ shape: TRIANGLE, start: [1, 1], rules: { touch: ["BC", "CA"] } }, attempt)).toEqual([1]);
  });
});

describe("quantities under other rules", () => {
  test("are those of solve", () => {
    fc.assert(
      fc.property(cases, ({ shape, start, rules }) => {
        const { fleets, orders, start: used } = solve(shape, start, { rules });
        expect(summaryOf(shape, used, rules).times).toEqual(fleets.map(({ makespan }) => makespan));
        if (orders) expect(Math.min(...Object.values(orders))).toBeCloseTo(fleets[0].makespan, 12);
      }),
      { numRuns: runs(300) },
    );
  });

  test("do not come from the paper's closed forms", () => {
    const rules = { roundTrip: true };
    expect(valuesOf(caseOf(TRIANGLE, [1, 1], null, rules), ["worst:R1/R2", "best:R1"])).toEqual([
      expect.closeTo(2, 5),
      expect.closeTo(4.8, 5),
    ]);
    expect(searchedCase(TRIANGLE, "worst:R1/R2", undefined, rules)).toMatchObject({ startName: null, rules });
  });

  test("are 0 or absent where every edge that counts is touched at once", () => {
    expect(valuesOf(caseOf(TRIANGLE, [0, 3], null, { touch: ["AB", "CA"] }), ["R1", "R1/R2", "worst:R1/R2"])).toEqual([
      0,
      null,
      null,
    ]);
  });

  test("a climb keeps to the edges that count in a clockwise shape", () => {
    const [shape, rules] = [
      [
        [0, 0],
        [0.2, 1],
        [1.5, 1.2],
        [2, 0],
      ],
      { touch: ["AB", "BC", "DA"] },
    ];
    const found = runToEnd(climb({ shape, ratio: "R2/R3", goal: "max", nonObtuse: false, rules }));
    expect(worstStart(found.shape, "R2/R3", { rules }).upper).toBeGreaterThan(found.value - 1e-3);
    expect(found.value).toBeGreaterThan(worstStart(shape, "R2/R3", { rules }).upper);
  });
});
