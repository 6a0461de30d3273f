// Closing a cell is a proof that no start in it beats a bound. Here the bound is just below what some start in it reaches.

import fc from "fast-check";
import { expect, test } from "vitest";
import { toWorld } from "../../../main/solver/routes/frame.ts";
import { Prepared } from "../../../main/solver/routes/prepared.ts";
import { quantityIn } from "../../../main/solver/routes/solve.ts";
import { polygonSearch } from "../../../main/solver/worst/polygon-search.ts";
import { triangleSearch } from "../../../main/solver/worst/triangle-search.ts";
import { areaOf, blend, share, triangles } from "../../support/cases.ts";
import { polygons } from "../../support/polygons.ts";

const WEIGHTS = [0, 1, 2, 3, 4].flatMap((i) => [0, 1, 2, 3, 4].slice(i).map((j) => [i, j - i, 4 - j]));
const cornersOf = (cell) => cell.corners ?? [cell.a, cell.b, cell.c].map(({ x, y }) => [x, y]);

test.each([
  ["triangle", triangles(0.5), triangleSearch, 150],
  ["polygon", polygons(4, 6, 0.1), polygonSearch, 250],
])("no cell of a %s is closed below the ratio at one of its starts", (_, shapes, searchIn, numRuns) => {
  let closedAbove = 0;
  const choices = fc.array(share, { minLength: 14, maxLength: 14 });
  fc.assert(
    fc.property(shapes, share, share, choices, (shape, u, v, path) => {
      const over = 1 + Math.floor(u * (shape.length - 1));
      const ratio = { over, under: over + 1 + Math.floor(v * (shape.length - over)) };
      const prepared = new Prepared(shape);
      const ratioAt = quantityIn(prepared, ratio);
      const search = searchIn(prepared, ratio, true, 1e-9);
      let cells = search.first;
      for (const choice of path) {
        const cell = cells[Math.floor(choice * cells.length)];
        const reached = Math.max(
          ...WEIGHTS.map((weights) => ratioAt(toWorld(prepared.frame, blend(cornersOf(cell), weights)))),
        );
        // A ratio is never below 1, and a search never asks about less.
        if (reached > 1 + 1e-7) expect(search.staysBelow(cell, reached - 1e-8)).toBe(false);
        if (search.staysBelow(cell, reached + 1e-2)) closedAbove++;
        cells = [];
        // No ratio is below 1, so this halves the cell.
        search.refine(cell, 0.5, cells);
        // A cell that shrinks keeps every start that beats λ.
        const kept = [];
        search.refine(cell, reached - 1e-3, kept);
        const beating = WEIGHTS.map((weights) =>
          blend(
            cornersOf(cell),
            weights.map((weight) => weight + 1e-6),
          ),
        ).filter((p) => reached > 1.002 && ratioAt(toWorld(prepared.frame, p)) > reached - 9e-4);
        const holds = (p, [a, b, c]) =>
          [
            [a, b],
            [b, c],
            [c, a],
          ].every((side) => areaOf([...side, p]) / areaOf([a, b, c]) >= -1e-9);
        expect(beating.filter((p) => !kept.some((part) => holds(p, cornersOf(part))))).toEqual([]);
        if (cells.length === 0) break;
      }
    }),
    { numRuns },
  );
  expect(closedAbove).toBeGreaterThan(4 * numRuns);
});
