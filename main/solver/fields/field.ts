// A formula sampled on a grid, a row at a time. A polygon's grid is first halved, as a k-d tree, into blocks in
// which few visits can matter.
import { InputError, requireWholeNumber } from "../../../shared/errors.ts";
import { type Bounds, boundsOf, boxAt, centreOf, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import type { Line } from "../../../shared/geometry/line.ts";
import { type Polygon, wallsOf } from "../../../shared/geometry/polygon.ts";
import { WHOLE_STEP } from "../../../shared/geometry/tolerances.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { compile } from "../../../shared/notation/compile.ts";
import { readQuantityOfShape } from "../../../shared/problem/case-quantities.ts";
import { type Formula, formulaNamed } from "../../../shared/problem/formula.ts";
import { type Meaning, meaningOf } from "../../../shared/problem/quantity-names.ts";
import type { Field } from "../../../shared/problem/results.ts";
import { type RulesOption, rulesField } from "../../../shared/problem/rules.ts";
import { edgesOfOrder } from "../../../shared/problem/triangle-only.ts";
import { allCandidates, sizeOf, splitsIn, splitsOfTriangle } from "../routes/candidates.ts";
import { toLocal } from "../routes/frame.ts";
import type { Splits } from "../routes/makespan.ts";
import { type Prepared, prepare } from "../routes/prepared.ts";
import { partIn, prune } from "../routes/prune.ts";
import type { Candidates } from "../routes/shares.ts";
import { constantIn } from "./over-starts.ts";
import { LONGEST_ROW, type Row, RowFiller } from "./row.ts";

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

type Fill = (out: Float64Array, row: Row) => void;

/** Writes an order's times or a distance along a row, in the frame's units. Null for any other name. */
function fillerOf(prepared: Prepared, name: string, meaning: Meaning): Fill | null {
  if (meaning.kind === "distance") {
    const from = meaning.from(prepared.frame.local);
    return (out, { x, y, step, count }) => {
      for (let k = 0; k < count; k++) out[k] = from([x + k * step, y]);
    };
  }
  if (meaning.kind !== "order") return null;
  const costs = new RowFiller([[[prepared.visit(edgesOfOrder(name))]]], prepared.effects.returns);
  const [pace = 1] = prepared.pacesOf(1);
  return (out, row) => {
    costs.fill(out, row);
    for (let k = 0; k < row.count; k++) out[k] = pace * out[k]!;
  };
}

/**
 * A quantity at the centre of each cell of a grid, row by row upwards, with NaN outside the shape. It may be any formula, such as
 * "R2", "R1/R3" or "(R1 - R2)/R3".
 *
 * @example
 * [...field(regularPolygon(4), "R4", { width: 2, height: 2 }).values]; // → [0.75, 0.75, 0.75, 0.75]
 */
export function field(shape: Polygon, quantity: string, options: FieldOptions = {}): Field {
  const prepared = prepare(shape, options.rules);
  if (typeof quantity !== "string") throw new InputError('The quantity must be text, such as "R1/R3".');
  return fieldIn(prepared, formulaNamed(readQuantityOfShape(quantity, prepared.frame.shape.length)), options);
}

/** `field` for a prepared shape, so that several fields of one shape reuse its visits. */
export function fieldIn(prepared: Prepared, formula: Formula, options: Omit<FieldOptions, "rules">): Field {
  const { frame } = prepared;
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
  const compute = compile(formula.expression, formula.names, LONGEST_ROW);
  // A formula that scales with the shape is computed in the frame's units, and only its result is scaled. Otherwise its inputs are.
  const scales = !Number.isNaN(formula.degree);
  const factor = scales ? frame.unit ** formula.degree : 1;
  const inputs = formula.names.map((name) => {
    const [meaning, out] = [meaningOf(name) as Meaning, new Float64Array(LONGEST_ROW)];
    const filler = fillerOf(prepared, name, meaning);
    const robots = meaning.kind === "makespan" ? meaning.robots : 0;
    if (!filler && !robots) out.fill(constantIn(prepared, name) / (scales ? frame.unit ** meaning.degree : 1));
    return { out, filler, robots };
  });
  const rows = inputs.map(({ out }) => out);
  const ofFleets = inputs.filter(({ robots }) => robots);
  const others = inputs.filter(({ filler }) => filler);
  const toScale = scales ? [] : [...ofFleets, ...others];
  const fleets = ofFleets.map(({ robots }) => robots);

  /** Computes a block's samples. Its bounds are sample indices, and include both ends. */
  function fill({ minX, minY, maxX, maxY }: Bounds, splits: Splits[]): void {
    const fillers = splits.map((some) => new RowFiller(some, prepared.effects.returns));
    for (let j = minY; j <= maxY; j++) {
      const y = bottom + (j + 0.5) * dy;
      const [from, to] = spanAt(walls, y);
      const first = Math.max(minX, Math.ceil((from - left) / dx - 0.5 - WHOLE_STEP));
      const last = Math.min(maxX, Math.floor((to - left) / dx - 0.5 + WHOLE_STEP));
      for (let i = first; i <= last; i += LONGEST_ROW) {
        const row = { x: left + (i + 0.5) * dx, y, step: dx, count: Math.min(LONGEST_ROW, last + 1 - i) };
        for (let n = 0; n < fillers.length; n++) fillers[n]!.fill(ofFleets[n]!.out, row);
        for (const { filler, out } of others) filler?.(out, row);
        for (const { out } of toScale) for (let k = 0; k < row.count; k++) out[k] = frame.unit * out[k]!;
        const [results, at] = [compute(rows, row.count), j * width + i];
        for (let k = 0; k < row.count; k++) values[at + k] = factor * results[k]!;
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
