// The numbers of a case that tables and charts can show: its makespans and ratios, their worst cases, and its measures.
import { InputError, quote } from "../errors.ts";
import { toRadians } from "../geometry/angle.ts";
import { MOST_EDGES } from "../geometry/convex.ts";
import { anglesAround, type Polygon } from "../geometry/polygon.ts";
import { isTriangle } from "../geometry/triangle.ts";
import { playOfAttempt, untouchedEdges } from "./attempt.ts";
import type { Case, SearchedStart } from "./case.ts";
import { isInequality } from "./conjecture.ts";
import { type Edges, type Formula, fitsEdges, formulaNamed, readFormula } from "./formula.ts";
import { type Quantity, quantitiesFor, type Ratio, ratiosFor, sizesFor } from "./quantities.ts";
import { meaningOf } from "./quantity-names.ts";
import type { Solution, Summary } from "./results.ts";
import { whyNoWorstStart } from "./rules.ts";
import { holds } from "./shortcuts.ts";
import { ORDERS, type Order, type TriangleRatio } from "./triangle-only.ts";
import { worstByAngles } from "./worst-ratio.ts";

export const MEASURES = {
  "largest-angle": { title: "Largest angle", unit: "°" },
  "smallest-angle": { title: "Smallest angle", unit: "°" },
  area: { title: "Area", unit: "" },
  edges: { title: "Edges", unit: "" },
} as const;

/** These are of the user's own routes. The loss is how much longer they take than the best, in per cent. */
export const OF_OWN_ROUTES = {
  "own-time": { title: "Own time", unit: "" },
  loss: { title: "Loss", unit: "%" },
} as const;

const WORDED: Record<string, { title: string; unit: string } | undefined> = { ...MEASURES, ...OF_OWN_ROUTES };

/** The greatest ratio or the least makespan over all starts. It also names the start at which that is. */
export type SearchedQuantity = SearchedStart;

/** The text of a formula. The usual ones are in `quantityGroups`. */
export type CaseQuantity = string;

/** Null where a case has no such number, as a triangle has no R4. */
export type Value = number | null;

export const worstOf = (ratio: Ratio): SearchedQuantity => `worst:${ratio}`;

/** The ratio of a quantity such as worst:R1/R3, and null for any other. */
export const worstRatioIn = (quantity: CaseQuantity): Ratio | null =>
  isSearched(quantity) && quantity.startsWith("worst:") ? (quantity.slice("worst:".length) as Ratio) : null;

/** The fleet's size in a quantity such as best:R2, and null for any other. */
export const bestFleetIn = (quantity: CaseQuantity): number | null =>
  isSearched(quantity) && quantity.startsWith("best:") ? Number(quantity.slice("best:R".length)) : null;

export const isSearched = (quantity: CaseQuantity): quantity is SearchedQuantity =>
  meaningOf(quantity)?.kind === "searched";

export const isOrder = (quantity: CaseQuantity): quantity is Order => (ORDERS as readonly string[]).includes(quantity);

export interface QuantityGroup {
  title: string;
  quantities: CaseQuantity[];
  ofTriangles?: true;
  ofOwnRoutes?: true;
}

/** What can be asked of shapes with up to so many edges. */
export const quantityGroups = (edges: number): QuantityGroup[] => [
  { title: "Makespans", quantities: quantitiesFor(edges).slice(0, edges) },
  { title: "Ratios from the start", quantities: [...ratiosFor(edges)] },
  { title: "Ratios from the worst start", quantities: ratiosFor(edges).map(worstOf) },
  { title: "Makespans from the best start", quantities: sizesFor(edges).map((size) => `best:R${size}` as const) },
  { title: "A triangle's six orders", quantities: [...ORDERS], ofTriangles: true },
  { title: "The shape", quantities: Object.keys(MEASURES) },
  { title: "Your own routes", quantities: Object.keys(OF_OWN_ROUTES), ofOwnRoutes: true },
];

export const CASE_QUANTITIES = quantityGroups(MOST_EDGES).flatMap(({ quantities }) => quantities);

export const isUsual = (quantity: CaseQuantity): boolean => CASE_QUANTITIES.includes(quantity);

/** The usual quantities that a quantity is made of. Any other name in it is a length or an angle, which needs no solver. */
export const usualPartsOf = (quantity: CaseQuantity): CaseQuantity[] =>
  isUsual(quantity) ? [quantity] : formulaNamed(quantity).names.filter(isUsual);

/** The most columns of a table, or curves of a chart. */
export const MOST_CHOSEN = 100;

export const titleOf = (quantity: CaseQuantity): string =>
  WORDED[quantity]?.title ??
  (isSearched(quantity) ? quantity.replace("worst:", "max ").replace("best:", "min ") : quantity);

/** A title such as "max R1/R3" as its word, "max ", and the symbol to typeset. Any other formula, or a title in words, has neither. */
export function partsOfTitle(quantity: CaseQuantity): { word?: string; symbol?: Quantity } {
  const [, word, symbol] = /^(max |min )?(R\d(?:\/R\d)?)$/.exec(titleOf(quantity)) ?? [];
  return { word, symbol: symbol as Quantity | undefined };
}

export const unitOf = (quantity: CaseQuantity): string =>
  WORDED[quantity]?.unit ?? (formulaNamed(quantity).isAngle ? "°" : "");

/** Whether a quantity has a worst or a best value in it, and so is known only as closely as a search finds that. */
export const hasSearched = (quantity: CaseQuantity): boolean => formulaNamed(quantity).names.some(isSearched);

const isOwn = (name: string): boolean => meaningOf(name)?.kind === "own";

/** Whether a shape with so many edges has this quantity, with no routes of the user's own. */
export function isOfShape(quantity: CaseQuantity, edges: number): boolean {
  const formula = formulaNamed(quantity);
  return fitsEdges(formula, edges) && !formula.names.some(isOwn);
}

export function requireNoOwnRoutes({ names }: Formula): void {
  const own = names.find(isOwn);
  if (own) throw new InputError(`${quote(own)} is a number of your own routes, which only a table can show.`);
}

const joinedUp = (name: string): string => name.toLowerCase().replace(/(?<=[a-z])-(?=[a-z]{2})/, "");
const USUAL = new Map(CASE_QUANTITIES.map((quantity) => [joinedUp(quantity), quantity]));

/** "max r1/r3", "Worst: R_1/R_3" and "worst:1:3" all name worst:R1/R3. R1/3, 1/R3 and r² name nothing, since they are formulas. */
export function usualQuantityIn(text: string): CaseQuantity | undefined {
  if (/[⁰¹²³⁴-⁹]/.test(text)) return undefined;
  const wanted = joinedUp(text.normalize("NFKC").replace(/[\s_]/g, ""))
    .replace(/^(?:worst|max)[:=-]?/, "worst:")
    .replace(/^(?:best|min)[:=-]?/, "best:")
    .replace(/^(?!r\d\/\d|\d\/r)(worst:)?r?(\d)[/:]r?(\d)$/, "$1r$2/r$3")
    .replace(/^(best:)?(\d)$/, "$1r$2");
  return USUAL.get(wanted);
}

/** One of a few usual quantities, however it is written. */
export function parseQuantity<T extends CaseQuantity>(text: string, among: readonly T[]): T {
  const found = usualQuantityIn(text) as T;
  if (among.includes(found)) return found;
  const kinds = new Map(among.map((quantity) => [quantity.replace(/\d/g, ""), quantity]));
  throw new InputError(`This shape has no ${quote(text)}. Use one like ${[...kinds.values()].join(", ")}.`);
}

/** The stored spelling of any quantity that the user typed. */
export function readQuantity(typed: string, edges?: Edges): CaseQuantity {
  if (isInequality(typed))
    throw new InputError(
      `${quote(typed)} is an inequality, and a quantity is wanted here. A heat map can show where it fails.`,
    );
  const { text } = readFormula(usualQuantityIn(typed) ?? typed, edges);
  // Without its brackets, the number (2) would be read again as R2.
  return (usualQuantityIn(text) ?? text) === text ? text : `(${text})`;
}

/** `readQuantity` for a plot, a question or a field, which have no use for the user's own routes. */
export function readQuantityOfShape(typed: string, edges: number): CaseQuantity {
  const quantity = readQuantity(typed, edges);
  requireNoOwnRoutes(formulaNamed(quantity));
  return quantity;
}

export function worstInTriangle(triangle: Polygon, ratio: TriangleRatio): number {
  const [a = 0, b = 0, c = 0] = anglesAround(triangle).sort((p, q) => q - p);
  return worstByAngles(ratio, toRadians(a), toRadians(b), toRadians(c));
}

export const numbersOf = ({ fleets, orders }: Solution): Pick<Summary, "times" | "costs"> => ({
  times: fleets.map(({ makespan }) => makespan),
  costs: orders ? ORDERS.map((order) => orders[order]) : [],
});

function ownTime(given: Case): Value {
  const { attempt } = given;
  return attempt && untouchedEdges(given, attempt).length === 0 ? playOfAttempt(given, attempt).makespan : null;
}

type Numbers = Pick<Summary, "times" | "costs">;

/** The value of one name of a formula. It is undefined if only a search can find it. */
export function valueOfName(name: string, given: Case, { times, costs }: Numbers): Value | undefined {
  const { shape, start, attempt } = given;
  const meaning = meaningOf(name);
  if (!meaning?.fits(shape.length)) return null;
  switch (meaning.kind) {
    case "makespan":
      return times[meaning.robots - 1] ?? null;
    case "order":
      return costs[ORDERS.indexOf(name as Order)] ?? null;
    case "distance":
      return meaning.from(shape)(start);
    case "shape":
      return meaning.of(shape);
    case "own": {
      const [own, best] = [ownTime(given), times[(attempt?.routes.length ?? 0) - 1]];
      if (name === "own-time") return own;
      // Rounding alone can make the best routes seem to beat themselves.
      return own === null || !best ? null : Math.max(0, 100 * (own / best - 1));
    }
  }
  const ratio = worstRatioIn(name);
  if (!ratio) return undefined;
  if (given.rules && whyNoWorstStart(given)) return null;
  return isTriangle(shape) && holds("closedForms", given.rules)
    ? worstInTriangle(shape, ratio as TriangleRatio)
    : undefined;
}

/** A quantity's value, from those of its names. It is undefined if one of them is. */
export function valueFrom<Unknown extends undefined = never>(
  quantity: CaseQuantity,
  ofName: (name: string) => Value | Unknown,
): Value | Unknown {
  const formula = formulaNamed(quantity);
  const values = formula.names.map(ofName);
  if (values.includes(null)) return null;
  if (values.includes(undefined as Unknown)) return undefined as Unknown;
  const value = formula.at(values as number[]);
  return Number.isFinite(value) ? value : null;
}

/** The value of a quantity, given the case's makespans. It is undefined if only a search can find it. */
export const plainValue = (quantity: CaseQuantity, given: Case, numbers: Numbers): Value | undefined =>
  valueFrom<undefined>(quantity, (name) => valueOfName(name, given, numbers));
