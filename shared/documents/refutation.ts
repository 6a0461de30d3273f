// A search for a counterexample to a conjecture: what it is asked for, and how its answer is worded.
import { InputError, quote } from "../errors.ts";
import type { Polygon } from "../geometry/polygon.ts";
import { regularPolygon } from "../geometry/polygon-presets.ts";
import { formatShort } from "../notation/format.ts";
import type { Case } from "../problem/case.ts";
import { worstRatioIn } from "../problem/case-quantities.ts";
import { type Conjecture, readConjecture } from "../problem/conjecture.ts";
import type { Formula } from "../problem/formula.ts";
import { meaningOf } from "../problem/quantity-names.ts";
import { type RulesOption, requireRules, whyNoWorstStart } from "../problem/rules.ts";
import { describeClass, requireClass, requireEffort, type ShapeClass } from "./search.ts";

export interface RefutationOptions extends RulesOption {
  conjecture: string;
  /** The starts of one shape, or every shape of a class with its starts. */
  over: { shape: Polygon } | ShapeClass;
  seed: number;
  effort: number;
}

/** How a conjecture fares in one case. */
export interface Verdict {
  left: number;
  right: number;
  /** It fails, whatever the rounding, and wherever in their enclosures the worst and best values lie. */
  refuted: boolean;
  /** By how much it fails, as a fraction of the sum of its terms' sizes. It is negative where the conjecture holds. */
  failure: number;
}

/** A counterexample, or else the case that came closest to one. */
export type Refutation = Case & Verdict;

export const edgesIn = (over: RefutationOptions["over"]): number => ("shape" in over ? over.shape.length : over.edges);

const DIMENSIONS = ["is a pure number", "is a length", "is an area"];

function whyNotOverAClass({ left, right, excess }: Conjecture): string | null {
  if (!Number.isNaN(excess.degree)) return null;
  const scaling = ({ text, degree }: Formula): string =>
    `${quote(text)} ${DIMENSIONS[degree] ?? `is a length to the power ${formatShort(degree)}`}`;
  const mixed = [left, right].find(({ degree }) => Number.isNaN(degree));
  const fault = mixed
    ? `${quote(mixed.text)} does not scale as one power of length`
    : `The sides scale differently: ${scaling(left)}, and ${scaling(right)}`;
  return `${fault}. A class fixes no size, so multiply a term by a length such as the inradius, or search one shape.`;
}

/** Checks the options, and reads the conjecture for their shapes. */
export function requireRefutation(options: RefutationOptions): Conjecture {
  const { over } = options;
  if (!("shape" in over)) requireClass(over);
  requireEffort(options);
  const edges = edgesIn(over);
  const conjecture = readConjecture(options.conjecture, edges);
  const { names } = conjecture.excess;
  const own = names.find((name) => meaningOf(name)?.kind === "own");
  const problem = { shape: regularPolygon(edges), rules: requireRules(options.rules, edges) };
  const obstacle =
    (own && `${quote(own)} belongs to your own routes, which a search does not have.`) ||
    (names.some(worstRatioIn) && whyNoWorstStart(problem)) ||
    (!("shape" in over) && whyNotOverAClass(conjecture));
  if (obstacle) throw new InputError(obstacle);
  return conjecture;
}

/** The sizes of the fleets that a conjecture speaks of, from the smallest. An order is one robot's. */
export function fleetsIn({ excess }: Conjecture): number[] {
  const sizes = excess.names.flatMap((name) => (meaningOf(name)?.kind === "order" ? "1" : (name.match(/\d/g) ?? [])));
  return [...new Set(sizes.map(Number))].sort((p, q) => p - q);
}

/** A `failure` nearer to 0 than this is equality, as closely as a search approaches it. */
export const EQUALITY = 5e-7;

/** Both sides' values, with enough digits to tell them apart if they differ. */
export function formatSides({ left, right, refuted, failure }: Verdict, fewest = 6): [string, string] {
  const differ = refuted || failure < -EQUALITY;
  let digits = fewest;
  while (differ && digits < 15 && formatShort(left, digits) === formatShort(right, digits)) digits++;
  return [formatShort(left, digits), formatShort(right, digits)];
}

/** A search proves nothing when it finds nothing, so these words never say that the conjecture holds. */
export function describeRefutation(
  { relation }: Conjecture,
  over: RefutationOptions["over"],
  { refuted, failure }: Verdict,
): { headline: string; detail: string } {
  const place = `among ${"shape" in over ? "the starts of this shape" : describeClass(over).toLowerCase()}`;
  if (refuted) return { headline: "Counterexample found", detail: `It fails ${place}, by more than rounding.` };
  const strictness = relation.endsWith("=") ? "" : `, and equality would refute a strict ${relation}`;
  const closest =
    failure < -EQUALITY
      ? "This case came closest."
      : `This case came closest: its sides are equal to about six digits${strictness}.`;
  return { headline: "None found", detail: `The search ${place} is no proof. ${closest}` };
}
