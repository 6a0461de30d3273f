// Makes a certificate: finds the worst start, chooses bounds on either side of its ratio, and proves each.
import { requireOneOf, requireWholeNumber } from "../../../shared/errors.ts";
import { requireShape } from "../../../shared/geometry/convex.ts";
import { signedDistance } from "../../../shared/geometry/line.ts";
import { lerp, type Point } from "../../../shared/geometry/point.ts";
import {
  longestSide,
  meanOf,
  nearestInside,
  type Polygon,
  thickness,
  wallsOf,
} from "../../../shared/geometry/polygon.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { requirePoint } from "../../../shared/geometry/validate.ts";
import type { Certified } from "../../../shared/problem/proof.ts";
import { type Compared, type Ratio, ratioNamed, ratiosFor } from "../../../shared/problem/quantities.ts";
import { type RulesOption, requirePapersRules, requireRules } from "../../../shared/problem/rules.ts";
import { verify } from "../../../shared/verify.ts";
import { toLocal } from "../routes/frame.ts";
import { Prepared } from "../routes/prepared.ts";
import { quantityIn } from "../routes/solve.ts";
import { requireTolerance } from "../routes/tolerance.ts";
import { searchWorst } from "../worst/worst-start.ts";
import { ROUNDING_MARGIN } from "./cell.ts";
import { DecimalShape, textOfCount } from "./decimals.ts";
import { prove } from "./tree.ts";

export interface CertifyOptions extends RulesOption {
  /** The widest gap wanted between `lower` and `upper`: 1e-6 unless given. */
  tolerance?: number;
  /** The work limit, in cells: 20,000 unless given. */
  maxCells?: number;
  /** Proves `lower` alone, which is all that a bound on a supremum needs. The certificate is then far smaller. */
  lowerOnly?: boolean;
  /** A start that is known to be bad. It is used if the search finds none worse. */
  start?: Point;
  /**
   * Called with the fraction of the shape that has been proved. The fraction begins again at 0 if a wider tolerance has
   * to be tried.
   */
  onProgress?(fraction: number): void;
}

const CELLS = { usual: 20_000, least: 100, most: 100_000 };
const FINEST_ASKED = 1e-15;
/**
 * The work limit of the search for the worst start. It is low because only the start is needed, not an enclosure of its
 * value.
 */
const SEARCH_CELLS = 20_000;
/**
 * The fraction of the tolerance that each of these may use: the search, the rounding of its start, and the proof at
 * that start.
 */
const ALLOWANCE = 0.02;

interface Setting {
  decimal: DecimalShape;
  prepared: Prepared;
  name: Ratio;
  ratio: Compared;
  /** The worst start that the search found. */
  worst: Point;
}

/** The start with the fewest digits that is well inside the shape and loses less than `loss` of the worst ratio. */
function roundedStart({ decimal, prepared, ratio, worst }: Setting, loss: number): ReturnType<DecimalShape["round"]> {
  const ratioAt = quantityIn(prepared, ratio);
  const [shape, size] = [decimal.moved, longestSide(decimal.moved)];
  const isInside = (p: Point): boolean => wallsOf(shape).every((wall) => signedDistance(wall, p) > 1e-15 * size);
  const [wanted, coarsest] = [ratioAt(worst) - loss, -Math.ceil(Math.log10(size))];
  for (let places = coarsest; places < coarsest + 17; places++)
    // A worst start on the border is moved inwards by a few units of the last place.
    for (const pull of [0, Math.min(1, (4 * 10 ** -places) / thickness(shape))]) {
      const start = decimal.round(lerp(worst, meanOf(shape), pull), places);
      if (isInside(start.moved) && ratioAt(start.moved) >= wanted) return start;
    }
  return decimal.round(lerp(worst, meanOf(shape), loss), coarsest + 19);
}

/** A certificate, with the checker's sentence on what it proves. */
type Checked = { certificate: Certified; claim: string };

/** Tries to prove an enclosure of this width, and has the checker verify it. Returns null if no proof was found. */
function attempt(
  setting: Setting,
  tolerance: number,
  { maxCells = CELLS.usual, lowerOnly, onProgress }: CertifyOptions,
): Checked | null {
  const { decimal, prepared, name, ratio } = setting;
  const { frame } = prepared;
  const start = roundedStart(setting, ALLOWANCE * tolerance);
  // The bounds are whole numbers of a unit that is at most a tenth of the tolerance. They are one unit nearer than they need
  // be, so that their difference is within the tolerance in doubles too.
  const places = Math.ceil(-Math.log10(tolerance) - 1e-9) + 1;
  const units = Math.floor((quantityIn(prepared, ratio)(start.moved) - ALLOWANCE * tolerance) * 10 ** places);
  const lower = textOfCount(units, places);
  const upper = textOfCount(units + Math.floor(tolerance * 10 ** places + 1e-6) - 1, places);
  const effort = { mostCells: maxCells, precision: ALLOWANCE * tolerance * thickness(frame.local) };
  const atStart = prove(
    { prepared, fleet: ratio.under, rival: ratio.over, factor: 1 / Number(lower) },
    [toLocal(frame, start.moved)],
    effort,
  );
  if (!atStart) return null;
  const everywhere = lowerOnly
    ? undefined
    : prove({ prepared, fleet: ratio.over, rival: ratio.under, factor: Number(upper) }, frame.local, {
        ...effort,
        onProgress,
      });
  if (everywhere === null) return null;
  const certificate: Certified = {
    format: "trivisit-certificate",
    version: 1,
    shape: decimal.printed,
    ...(decimal.shift !== 0 && { magnified: `1e${decimal.shift}` }),
    ratio: name,
    start: start.printed,
    lower,
    ...(everywhere && { upper }),
    atStart,
    ...(everywhere && { everywhere }),
  };
  const verdict = verify(certificate);
  return verdict.valid ? { certificate, claim: verdict.claim } : null;
}

const limited = ({ certificate, claim }: Checked, limit: Certified["limit"]): Checked => ({
  certificate: { ...certificate, limit },
  claim,
});

export function certified(shape: Polygon, ratio: Ratio, options: CertifyOptions): Checked {
  const decimal = new DecimalShape(requireShape(shape));
  requirePapersRules(requireRules(options.rules, decimal.moved.length), "Certificates");
  const name = requireOneOf(ratio, ratiosFor(decimal.moved.length), "ratio");
  const asked = requireTolerance(options.tolerance ?? USUAL_GAP, FINEST_ASKED);
  requireWholeNumber(options.maxCells ?? CELLS.usual, CELLS.least, CELLS.most, "maxCells");
  const prepared = new Prepared(decimal.moved);
  // The rival takes at least the shape's thickness, so a gap of this size leaves the proof at the start room for rounding.
  const finest = Number(
    `1e${Math.ceil(Math.log10((10 * ROUNDING_MARGIN) / ALLOWANCE / thickness(prepared.frame.local)))}`,
  );
  const wanted = Math.max(asked, finest);
  const search = { tolerance: ALLOWANCE * wanted, maxCells: SEARCH_CELLS };
  const starts = [searchWorst(prepared, ratioNamed(name), search).start];
  if (options.start) starts.push(nearestInside(decimal.moved, decimal.place(requirePoint(options.start, "The start"))));
  const worst = least(starts, (start) => -quantityIn(prepared, ratioNamed(name))(start));
  const setting = { decimal, prepared, name, ratio: ratioNamed(name), worst };

  const direct = attempt(setting, wanted, options);
  if (direct) return wanted > asked ? limited(direct, "rounding") : direct;
  // The work grows as the gap narrows, so going from wide to narrow fails only once more.
  let narrowest: Checked | null = null;
  for (let power = 0; 10 ** power > wanted * 1.001; power--) {
    const found = attempt(setting, Number(`1e${power}`), options);
    if (!found && narrowest) break;
    narrowest = found;
  }
  if (!narrowest) throw new Error("No enclosure could be proved within the work limit.");
  return limited(narrowest, "work");
}

/**
 * A proof, which `verify` has accepted, that the greatest value of a ratio over all starts lies between `lower` and `upper`.
 * If the tolerance is out of reach, it is the narrowest enclosure that was proved, and its `limit` says why.
 *
 * @example
 * certify([[5, 20], [-3, 4], [-3, -4], [5, -20]], "R2/R3").lower; // → "2.5999999"
 */
export function certify(shape: Polygon, ratio: Ratio, options: CertifyOptions = {}): Certified {
  return certified(shape, ratio, options).certificate;
}
