// A makespan or a ratio sampled on a grid, a row at a time. A polygon's grid is first halved, as a k-d tree, into blocks in
// which few visits can matter.
import { InputError, requireOneOf, requireWholeNumber } from "../../../shared/errors.ts";
import { type Bounds, boundsOf, boxAt, centreOf, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import type { Line } from "../../../shared/geometry/line.ts";
import { type Polygon, wallsOf } from "../../../shared/geometry/polygon.ts";
import { WHOLE_STEP } from "../../../shared/geometry/tolerances.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { type Quantity, quantitiesFor, quantityNamed } from "../../../shared/problem/quantities.ts";
import type { Field } from "../../../shared/problem/results.ts";
import { type RulesOption, rulesField } from "../../../shared/problem/rules.ts";
import { allCandidates, sizeOf, splitsIn, splitsOfTriangle } from "../routes/candidates.ts";
import { toLocal } from "../routes/frame.ts";
import type { Splits } from "../routes/makespan.ts";
import { type Prepared, prepare } from "../routes/prepared.ts";
import { partIn, prune } from "../routes/prune.ts";
import type { Candidates } from "../routes/shares.ts";
import { LONGEST_ROW, RowFiller } from "./row.ts";

export interface FieldOptions extends RulesOption {
  /** Samples across and down: 256 each unless given. */
  width?: number;
  height?: number;
  /** The rectangle sampled: the shape's bounding box unless given. */
  bounds?: Bounds;
}

const MOST_SAMPLES = 100_000_000;
/** A block with no more candidates than this is not halved. */
const FEW_VISITS = 24;
/** A block with fewer samples than this is not halved. */
const SMALLEST_BLOCK = 2048;
/** The same while robots of unequal speeds are unassigned, since listing their splits costs far more. */
const SMALLEST_UNASSIGNED = 16;

/** The stretch of x, at height y, that lies to the left of every wall. */
export function spanAt(walls: readonly Line[], y: number): [number, number] {
  let [from, to] = [-Infinity, Infinity];
  for (const { through, direction } of walls) {
    const [dx, dy] = direction;
    const height = dx * (y - through[1]);
    if (dy > 0) to = Math.min(to, through[0] + height / dy);
    else if (dy < 0) from = Math.max(from, through[0] + height / dy);
    else if (height < 0) to = -Infinity;
  }
  return [from, to];
}

/**
 * A makespan or a ratio at the centre of each cell of a grid, row by row upwards, with NaN outside the shape.
 *
 * @example
 * [...field(regularPolygon(4), "R4", { width: 2, height: 2 }).values]; // → [0.75, 0.75, 0.75, 0.75]
 */
export const field = (shape: Polygon, quantity: Quantity, options: FieldOptions = {}): Field =>
  fieldIn(prepare(shape, options.rules), quantity, options);

/** `field` for a prepared shape, so that several fields of one shape reuse its visits. */
export function fieldIn(prepared: Prepared, quantity: Quantity, options: Omit<FieldOptions, "rules">): Field {
  const { frame } = prepared;
  const { over, under } = quantityNamed(requireOneOf(quantity, quantitiesFor(frame.shape.length), "quantity"));
  const width = requireWholeNumber(options.width ?? 256, 1, MOST_SAMPLES, "The width");
  const height = requireWholeNumber(
    options.height ?? 256,
    1,
    Math.floor(MOST_SAMPLES / width),
    "At that width, the height",
  );
  const bounds = options.bounds ?? boundsOf(frame.shape);
  const [dx, dy] = [widthOf(bounds) / frame.unit / width, heightOf(bounds) / frame.unit / height];
  if (!(dx > 0 && dy > 0 && dx + dy < Infinity)) {
    throw new InputError("The bounds must be finite, with minX below maxX and minY below maxY.");
  }
  const [left, bottom] = toLocal(frame, [bounds.minX, bounds.minY]);
  const walls = wallsOf(frame.local);
  const values = new Float64Array(width * height).fill(Number.NaN);
  const numerators = new Float64Array(LONGEST_ROW);
  const denominators = new Float64Array(LONGEST_ROW).fill(1 / frame.unit);
  const fleets = under ? [over, under] : [over];

  /** Computes a block's samples. Its bounds are sample indices, and include both ends. */
  function fill({ minX, minY, maxX, maxY }: Bounds, splits: Splits[]): void {
    const [above, below] = splits.map((some) => new RowFiller(some, prepared.effects.returns));
    for (let j = minY; j <= maxY; j++) {
      const y = bottom + (j + 0.5) * dy;
      const [from, to] = spanAt(walls, y);
      const first = Math.max(minX, Math.ceil((from - left) / dx - 0.5 - WHOLE_STEP));
      const last = Math.min(maxX, Math.floor((to - left) / dx - 0.5 + WHOLE_STEP));
      for (let i = first; i <= last; i += LONGEST_ROW) {
        const row = { x: left + (i + 0.5) * dx, y, step: dx, count: Math.min(LONGEST_ROW, last + 1 - i) };
        above?.fill(numerators, row);
        below?.fill(denominators, row);
        for (let k = 0; k < row.count; k++) values[j * width + i + k] = numerators[k]! / denominators[k]!;
      }
    }
  }

  /** Halves a polygon's block until few visits can matter in it. */
  function divide(block: Bounds, wider: Candidates[]): void {
    const [across, up] = [widthOf(block) + 1, heightOf(block) + 1];
    const part = partIn(frame, boxAt(left + block.minX * dx, bottom + block.minY * dy, across * dx, up * dy));
    if (part.length < 3) return;
    const candidatesByFleet = wider.map((candidates) => prune(candidates, frame, part));
    const visits = candidatesByFleet.reduce((sum, candidates) => sum + sizeOf(candidates), 0);
    const smallest = candidatesByFleet.some(({ unassigned }) => unassigned) ? SMALLEST_UNASSIGNED : SMALLEST_BLOCK;
    if (visits <= FEW_VISITS || across * up <= smallest) return void fill(block, candidatesByFleet.map(splitsIn));
    const [x, y] = centreOf(block).map(Math.floor) as [number, number];
    const halves = across > 2 * up || up === 1 ? [{ maxX: x }, { minX: x + 1 }] : [{ maxY: y }, { minY: y + 1 }];
    for (const half of halves) divide({ ...block, ...half }, candidatesByFleet);
  }

  const whole = boxAt(0, 0, width - 1, height - 1);
  if (isTriangle(frame.shape))
    fill(
      whole,
      fleets.map((robots) => splitsOfTriangle(prepared, robots)),
    );
  else
    divide(
      whole,
      fleets.map((robots) => allCandidates(prepared, robots)),
    );
  return { values, width, height, bounds, ...rulesField(prepared.rules) };
}
