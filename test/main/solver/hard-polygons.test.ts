// Thin, nearly degenerate and symmetric polygons.
import fc from "fast-check";
import { expect, test } from "vitest";
import { field, namedPoint, regions, regularPolygon, solve, worstStart } from "../../../main/index.ts";
import { makespanOf } from "../../../main/solver/routes/makespan.ts";
import { eachVisit } from "../../../main/solver/routes/orders.ts";
import { Prepared } from "../../../main/solver/routes/prepared.ts";
import { costOf } from "../../../main/solver/routes/unfolding.ts";
import { canCopy, detour } from "../../../main/solver/worst/copying.ts";
import { explainedWorstStarts } from "../../../main/solver/worst/explained.ts";
import { firstCellsOf } from "../../../main/solver/worst/polygon-cells.ts";
import { distinctEdges } from "../../../main/solver/worst/symmetry.ts";
import { ratiosFor } from "../../../shared/problem/quantities.ts";
import {
  areaOf,
  blend,
  expectClose,
  gap,
  incenterOf,
  QUICK,
  radians,
  runs,
  share,
  standard,
} from "../../support/cases.ts";
import { distanceToEdge } from "../../support/direct.ts";
import { edgesAround, polygons } from "../../support/polygons.ts";

const points = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
const turned = (shape, degrees) =>
  shape.map(([x, y]) => [
    x * Math.cos(radians(degrees)) - y * Math.sin(radians(degrees)),
    x * Math.sin(radians(degrees)) + y * Math.cos(radians(degrees)),
  ]);

test.each([0, 30, 57, 200])("a thin rectangle turned by %i° has eight equal regions for one robot", (degrees) => {
  for (const height of [1e-3, 1e-4]) {
    const found = regions(turned(points(`0,0 1,0 1,${height} 0,${height}`), degrees), 1);
    expect(found.map(({ outlines }) => outlines.length)).toEqual(Array(8).fill(1));
    for (const { outlines } of found) expectClose(areaOf(outlines[0]), height / 8, 0.01);
  }
});

test("regions of a far thinner polygon are declined, with the limit", () => {
  const squashed = regularPolygon(8).map(([x, y]) => [x, y * 1e-6]);
  expect(() => regions(squashed, 1)).toThrow(/20,000 times as long/);
  expect(solve(squashed, namedPoint(squashed, "centroid")).fleets).toHaveLength(8);
});

test("a nearly degenerate quadrilateral and a ridge are enclosed as narrowly as asked", () => {
  for (const [shape, tolerance] of [
    [points("0,0 4,0 2.000001,0.5 1.999999,0.5"), 1e-6],
    [points("0,0 1,-1 4,0 1,1"), 1e-9],
  ])
    for (const ratio of ratiosFor(4))
      expect(worstStart(shape, ratio, { tolerance, maxCells: 20_000 }).limit).toBeNull();
  // Along the bisector at B, one robot goes to B while the others need only its sine.
  const half = (Math.PI / 4 + Math.atan(3)) / 2;
  expectClose(worstStart(points("0,0 1,-1 4,0 1,1"), "R2/R3", { tolerance: 1e-9 }).lower, 1 / Math.sin(half));
});

test("no sampled start beats an enclosure, with or without symmetry", () => {
  const shapes = [...fc.sample(polygons(4, 6, 1e-3), QUICK ? 12 : 80), regularPolygon(5), points("0,0 4,0 3,1 1,1")];
  for (const shape of shapes)
    for (const ratio of ratiosFor(shape.length).slice(0, 7)) {
      const [found, unseeded] = [true, false].map((seeds) => worstStart(shape, ratio, { seeds }));
      const sampled = field(shape, ratio, { width: 90, height: 90 }).values.filter((value) => value > found.upper);
      expect([sampled.length, found.limit], JSON.stringify([shape, ratio])).toEqual([0, null]);
      expect(Math.max(found.lower, unseeded.lower)).toBeLessThanOrEqual(Math.min(found.upper, unseeded.upper));
    }
});

test("a detour bounds the difference of two costs, and copying bounds a ratio", () => {
  let copied = 0;
  fc.assert(
    fc.property(polygons(4, 5), fc.nat(1e6), fc.tuple(share, share, share), (shape, path, weights) => {
      const prepared = new Prepared(shape);
      let cell = firstCellsOf(prepared, true)[path % shape.length];
      for (let depth = 0; depth < path % 9; depth++) cell = cell.halves()[(path >> depth) & 1];
      const [x, y] = blend(cell.corners, weights);
      const visits = [];
      eachVisit(prepared, (visit) => visits.push(visit) && visit.size < 2);
      const understated = visits.flatMap((own) =>
        visits.filter(
          (other) => costOf(own, x, y) - costOf(other, x, y) > detour(prepared.frame, cell.corners, own, other) + 1e-12,
        ),
      );
      expect(understated).toHaveLength(0);
      for (const [over, under] of [
        [1, 2],
        [2, 3],
      ])
        for (const split of cell.splitsFor(under))
          for (const lambda of [1 + 1e-6, 1.05, 1.3]) {
            if (!canCopy(prepared.frame, cell.corners, cell.splitsFor(over), split, lambda)) continue;
            copied++;
            expect(makespanOf(cell.splitsFor(over), x, y)).toBeLessThanOrEqual(lambda * makespanOf([split], x, y));
          }
    }),
    { numRuns: runs(400) },
  );
  expect(copied).toBeGreaterThan(100);
});

test("symmetries are found, and only those", () => {
  const kinds = ["0,0 2,0 2,1 0,1", "0,0 4,0 3,1 1,1", "0,0 1,-1 4,0 1,1", "0,0 3,0 4,1 1,1", "0,0 4,0 3,1 1.001,1"];
  expect(kinds.map((text) => distinctEdges(points(text), 1e-12))).toEqual([
    [0, 1],
    [0, 1, 2],
    [0, 1],
    [0, 1],
    [0, 1, 2, 3],
  ]);
});

test("the minimax point is where the farthest edge is nearest", () => {
  fc.assert(
    fc.property(polygons(4, 8), (shape) => {
      const reach = Math.max(...edgesAround(shape).map((edge) => distanceToEdge(edge, namedPoint(shape, "minimax"))));
      const { values } = field(shape, `R${shape.length}`, { width: 60, height: 60 });
      expect(values.filter((value) => value < reach * (1 - 1e-9))).toHaveLength(0);
    }),
    { numRuns: runs(30) },
  );
  expect(gap(namedPoint(points("5,20 -3,4 -3,-4 5,-20"), "Minimax point"), [0, 0])).toBeLessThan(1e-9);
  const triangle = standard([75, 60, 45]);
  expect(gap(namedPoint(triangle, "minimax"), incenterOf(triangle))).toBeLessThan(1e-15);
});

test("a worst start is described by the routes that tie there", () => {
  const { "R2/R4": found } = explainedWorstStarts(points("5,20 -3,4 -3,-4 5,-20"), {
    tolerance: 1e-6,
    ratios: ["R2/R4"],
  });
  expect([found.named, found.ties]).toEqual(["minimax", expect.stringMatching(/the routes B, C and DA tie for R4$/)]);
});
