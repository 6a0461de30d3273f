// Maps and maxima of the quantities in the paper's proofs.

import { boundsOf, grow, heightOf, widthOf } from "../../shared/geometry/box.ts";
import type { Point } from "../../shared/geometry/point.ts";
import { legsOf, type Path } from "../../shared/geometry/segment.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { type Triangle, weighted } from "../../shared/geometry/triangle.ts";
import type { Grid, HeatMap } from "../../shared/problem/analysis.ts";
import type { Field } from "../../shared/problem/results.ts";
import type { Rules } from "../../shared/problem/rules.ts";
import type { Plot } from "../../shared/problem/statement.ts";
import type { TriangleRatio } from "../../shared/problem/triangle-only.ts";
import { contoursOf, heatMap } from "../solver/fields/heat-map.ts";

type ValueAt = (p: Point) => number;

const CELLS = 200;

/** The least and the greatest value on a fine net over a convex polygon, its corners and edges included. */
export function extremesOver(ring: Path, valueAt: ValueAt, steps = 48): { least: number; most: number; at: Point } {
  const found = { least: Infinity, most: -Infinity, at: firstOf(ring) };
  for (const [p, q] of legsOf(ring.slice(1))) {
    for (let i = 0; i <= steps; i++) {
      for (let j = 0; i + j <= steps; j++) {
        const at = weighted([firstOf(ring), p, q], [i, j, steps - i - j]);
        const value = valueAt(at);
        found.least = Math.min(found.least, value);
        if (value > found.most) Object.assign(found, { most: value, at });
      }
    }
  }
  return found;
}

function sampled(ring: Path, valueAt: ValueAt): { field: Field; grid: Grid; range: [number, number] } {
  const { least, most } = extremesOver(ring, valueAt);
  const box = boundsOf(ring);
  const bounds = grow(box, (2 * Math.max(widthOf(box), heightOf(box))) / CELLS);
  const values = Float64Array.from({ length: CELLS * CELLS }, (_, k) =>
    valueAt([
      bounds.minX + (((k % CELLS) + 0.5) * widthOf(bounds)) / CELLS,
      bounds.minY + ((Math.floor(k / CELLS) + 0.5) * heightOf(bounds)) / CELLS,
    ]),
  );
  const size = { width: CELLS, height: CELLS, bounds };
  const shares = Float32Array.from(values, (value) => (value - least) / (most - least || 1));
  return { field: { ...size, values }, grid: { ...size, values: shares }, range: [least, most] };
}

/** A heat map over a convex part of the triangle. */
export function mapOver(triangle: Triangle, within: Path, quantity: string, valueAt: ValueAt): HeatMap {
  const { field, grid, range } = sampled(within, valueAt);
  return { shape: triangle, within, quantity, grid, range, contours: contoursOf(within, field, range) };
}

export function ratioMap(triangle: Triangle, ratio: TriangleRatio, rules?: Rules): HeatMap {
  const box = boundsOf(triangle);
  const bounds = grow(box, Math.max(widthOf(box), heightOf(box)) / 100);
  return heatMap(triangle, ratio, bounds, 2 * CELLS, 2 * CELLS, false, rules);
}

export function plotOver(domain: Path, title: string, valueAt: ValueAt): Plot {
  const { grid, range } = sampled(domain, valueAt);
  return { title, domain, grid, range };
}
