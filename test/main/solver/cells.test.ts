// Closing a cell is a proof that no start in it beats a bound. Here the bound is just below what some start in it reaches.
import fc from "fast-check";
import { expect, test } from "vitest";
import { toWorld } from "../../../main/solver/routes/frame.ts";
import { Prepared } from "../../../main/solver/routes/prepared.ts";
import { quantityIn } from "../../../main/solver/routes/solve.ts";
import { polygonSearch } from "../../../main/solver/worst/polygon-search.ts";
import { triangleSearch } from "../../../main/solver/worst/triangle-search.ts";
import { blend, share, triangles } from "../../support/cases.ts";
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
      const search = searchIn(prepared, ratio, true);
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
        search.halve(cell, cells);
      }
    }),
    { numRuns },
  );
  expect(closedAbove).toBeGreaterThan(4 * numRuns);
});
