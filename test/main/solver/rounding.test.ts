// The enclosures rest on a bound for the rounding error of a cost. This measures that error against 30-digit fixed-point arithmetic.
import fc from "fast-check";
import { expect, test } from "vitest";
import { roundingAllowance, toLocal } from "../../../main/solver/routes/frame.ts";
import { triangleSplits } from "../../../main/solver/routes/makespan.ts";
import { Prepared } from "../../../main/solver/routes/prepared.ts";
import { costOf, orderOfVisit } from "../../../main/solver/routes/unfolding.ts";
import { cases } from "../../support/cases.ts";

const BITS = 100n;
const ONE = 1n << BITS;
const fixed = (x) => BigInt(Math.round(x * 2 ** 100));

function root(n) {
  if (n === 0n) return 0n;
  const guess = BigInt(Math.ceil(Math.sqrt(Number(n))));
  const closer = (guess + n / guess) >> 1n;
  return (closer + n / closer) >> 1n;
}

const length = (p, q) => root((p[0] - q[0]) ** 2n + (p[1] - q[1]) ** 2n);
const along = ([p, q], t) => [p[0] + (((q[0] - p[0]) * t) >> BITS), p[1] + (((q[1] - p[1]) * t) >> BITS)];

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
  const [[ax, ay], [bx, by]] = edge;
  const t = (((from[0] - ax) * (bx - ax) + (from[1] - ay) * (by - ay)) << BITS) / ((bx - ax) ** 2n + (by - ay) ** 2n);
  return length(from, along(edge, t < 0n ? 0n : t > ONE ? ONE : t));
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
    { numRuns: 60, endOnFailure: true },
  );
});
