// A triangle's worst start. It has so few branches that every start tried keeps the cost of each.

import { altitudeMidpoint } from "../../../shared/geometry/named-points.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import {
  bisectorFoot,
  CORNERS,
  incenter,
  next,
  perCorner,
  previous,
  type Triangle,
} from "../../../shared/geometry/triangle.ts";
import type { Compared } from "../../../shared/problem/quantities.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { splitsOfTriangle } from "../routes/candidates.ts";
import { branchCost, branchesOf, makespanOf } from "../routes/makespan.ts";
import type { Prepared } from "../routes/prepared.ts";
import type { Visit } from "../routes/unfolding.ts";
import { type CellSearch, NO_GAIN } from "./branch-and-bound.ts";
import { type Cell, closes, liesBehindOrigin, type TriedStart } from "./cell-bound.ts";
import { canCopy } from "./copying.ts";

type TryStart = (x: number, y: number) => TriedStart;

/**
 * The cells that a search begins with. With `seeds` they meet along the bisectors, where R3 has its creases and the
 * ratios their ridges.
 */
function firstCells(local: Triangle, seeds: boolean, tryStart: TryStart): Cell[] {
  if (!seeds) return [{ a: tryStart(...local[0]), b: tryStart(...local[1]), c: tryStart(...local[2]) }];
  const centre = tryStart(...incenter(local));
  tryStart(...altitudeMidpoint(local));
  const vertices = perCorner((i) => tryStart(...local[i]));
  const cells: Cell[] = [];
  for (const i of CORNERS) {
    const foot = tryStart(...bisectorFoot(local, i));
    cells.push({ a: centre, b: vertices[next(i)], c: foot }, { a: centre, b: foot, c: vertices[previous(i)] });
  }
  return cells;
}

/** Copying helps where the ratio is constant over an area, which shows as the same value at two of a cell's corners. */
const isLevel = ({ a, b, c }: Cell): boolean =>
  Math.min(Math.abs(a.ratio - b.ratio), Math.abs(b.ratio - c.ratio), Math.abs(c.ratio - a.ratio)) <=
  SAME_COST * a.ratio;

const squaredGap = (p: TriedStart, q: TriedStart): number => (p.x - q.x) ** 2 + (p.y - q.y) ** 2;

/** Cuts a cell at the middle of its longest side, and adds the halves to `cells`. */
function halve({ a, b, c }: Cell, tryStart: TryStart, cells: Cell[]): void {
  const ab = squaredGap(a, b);
  const bc = squaredGap(b, c);
  const ca = squaredGap(c, a);
  const apex = ab >= bc && ab >= ca ? c : bc >= ca ? a : b;
  const p = apex === a ? b : a;
  const q = apex === c ? b : c;
  const middle = tryStart((p.x + q.x) / 2, (p.y + q.y) / 2);
  cells.push({ a: apex, b: p, c: middle }, { a: apex, b: middle, c: q });
}

export function triangleSearch(prepared: Prepared, ratio: Compared, seeds: boolean): CellSearch<Cell> {
  const { frame, rules } = prepared;
  const numerator = splitsOfTriangle(prepared, ratio.over);
  const above = branchesOf(numerator);
  const denominator = splitsOfTriangle(prepared, ratio.under);
  const below = branchesOf(denominator);
  let best: TriedStart = { x: 0, y: 0, ratio: 0, branches: [] };
  function tryStart(x: number, y: number): TriedStart {
    // This is written out because `map` and a spread would make a sweep a fifth slower.
    const branches: number[] = [];
    let least = Infinity;
    for (const branch of above) {
      const cost = branchCost(branch, x, y);
      branches.push(cost);
      least = Math.min(least, cost);
    }
    const tried = { x, y, ratio: least / makespanOf(denominator, x, y), branches };
    if (tried.ratio > best.ratio * (1 + NO_GAIN)) best = tried;
    return tried;
  }
  const usesVertex = ratio.over === 2 && holds("vertexServesTwoEdges", rules);
  // Under the paper's rules, that shortcut closes every cell that copying would.
  const mayCopy = !holds("vertexServesTwoEdges", rules) && holds("copying", rules);
  const isCopied = ({ a, b, c }: Cell, branch: readonly Visit[], lambda: number): boolean =>
    canCopy(
      frame,
      [
        [a.x, a.y],
        [b.x, b.y],
        [c.x, c.y],
      ],
      numerator,
      branch.map((visit) => [visit]),
      lambda,
    );
  const staysBelow = (cell: Cell, lambda: number): boolean =>
    (usesVertex && liesBehindOrigin(cell, frame)) ||
    closes(cell, frame, below, lambda, mayCopy && isLevel(cell) ? isCopied : null);

  return {
    best: () => best,
    first: firstCells(frame.local as Triangle, seeds, tryStart),
    staysBelow,
    refine(cell, lambda, open) {
      if (!staysBelow(cell, lambda)) halve(cell, tryStart, open);
    },
  };
}
