// The enclosures rest on a bound for the rounding error of a cost. This measures that error against 30-digit fixed-point arithmetic.
import fc from "fast-check";
import { expect, test } from "vitest";
import { roundingAllowance, toLocal } from "../../../main/solver/routes/frame.ts";
import { triangleSplits } from "../../../main/solver/routes/makespan.ts";
import { eachVisit } from "../../../main/solver/routes/orders.ts";
import { Prepared } from "../../../main/solver/routes/prepared.ts";
import { costOf, orderOfVisit } from "../../../main/solver/routes/unfolding.ts";
import { cases, runs } from "../../support/cases.ts";
import { along, clamped, exactVisitCost, fixed, length, ONE, root, shareOfFoot, sideOf } from "../../support/exact.ts";
import { edgesAround, polygonCases } from "../../support/polygons.ts";

const BITS = 100n;

function minimise(f) {
  const golden = (root(5n * ONE * ONE) - ONE) / 2n;
  let [low, high, p, q] = [0n, ONE, ONE - golden, golden];
  let [fp, fq] = [f(p), f(q)];
  for (let i = 0; i < 110; i++) {
    if (fp < fq) {
      [high, q, fq] = [q, p, fp];
      p = high - ((golden * (high - low)) >> BITS);
      fp = f(p);
    } else {
      [low, p, fp] = [p, q, fq];
      q = low + ((golden * (high - low)) >> BITS);
      fq = f(q);
    }
  }
  return fp;
}

function exactCost([edge, ...rest], from) {
  if (rest.length > 0) return minimise((t) => length(from, along(edge, t)) + exactCost(rest, along(edge, t)));
  return length(from, along(edge, clamped(shareOfFoot(edge, from))));
}

test("every cost is within its rounding allowance of the exact one", () => {
  fc.assert(
    fc.property(cases(), ({ triangle, start }) => {
      const prepared = new Prepared(triangle);
      const { frame } = prepared;
      const [x, y] = toLocal(frame, start);
      const exact = triangle.map((p) => p.map(fixed));
      // A start that rounding has put just outside an edge has no exact cost to compare with.
      const sides = exact.map(
        ([ax, ay], i) =>
          (exact[(i + 1) % 3][0] - ax) * (fixed(start[1]) - ay) - (exact[(i + 1) % 3][1] - ay) * (fixed(start[0]) - ax),
      );
      fc.pre(sides.every((side) => side >= 0n) || sides.every((side) => side <= 0n));
      new Set([1, 2].flatMap((robots) => triangleSplits(prepared, robots).flat(2))).forEach((visit) => {
        const cost = costOf(visit, x, y);
        const truth = exactCost(
          orderOfVisit(visit).map((i) => [exact[i], exact[(i + 1) % 3]]),
          start.map(fixed),
        );
        const error = Math.abs(Number(fixed(cost * frame.unit) - truth)) / 2 ** 100 / frame.unit;
        expect(error).toBeLessThanOrEqual(roundingAllowance(frame, x, y, cost));
      });
    }),
    { numRuns: runs(60), endOnFailure: true },
  );
});

test.each([4, 5, 6, 7, 8])("with %i edges too", (count) => {
  let worst = 0;
  fc.assert(
    fc.property(polygonCases(count, count, 1e-4), ({ polygon, start }) => {
      const prepared = new Prepared(polygon);
      const { frame } = prepared;
      const [x, y] = toLocal(frame, start);
      const edges = edgesAround(polygon.map((p) => p.map(fixed)));
      const sides = edges.map((edge) => sideOf(edge, start.map(fixed)));
      fc.pre(sides.every((side) => side >= 0n) || sides.every((side) => side <= 0n));
      const visits = [];
      eachVisit(prepared, (visit) => visits.push(visit) > 0);
      for (const visit of visits.filter((_, i) => i % Math.ceil(visits.length / 40) === 0)) {
        const cost = costOf(visit, x, y);
        const truth = exactVisitCost(
          orderOfVisit(visit).map((i) => edges[i]),
          start.map(fixed),
        );
        const error = Math.abs(Number(fixed(cost * frame.unit) - truth)) / 2 ** 100 / frame.unit;
        worst = Math.max(worst, error / roundingAllowance(frame, x, y, cost));
      }
    }),
    { numRuns: runs(300), endOnFailure: true },
  );
  // The allowance is to be four times the largest error.
  expect(worst).toBeLessThanOrEqual(0.25);
});
