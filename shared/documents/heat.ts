// What a view's heat map is of: a quantity, or a conjecture whose failing starts are shaded. Either is stored as its text.
import { readQuantity, requireNoOwnRoutes } from "../problem/case-quantities.ts";
import { conjectureNamed, isInequality, readConjecture } from "../problem/conjecture.ts";
import { type Edges, type Formula, fitsEdges, formulaNamed } from "../problem/formula.ts";

/** The formula that is sampled. A conjecture's is positive where it fails. */
export const formulaOfHeat = (heat: string): Formula =>
  isInequality(heat) ? conjectureNamed(heat).excess : formulaNamed(heat);

/** The stored spelling of what the user typed. */
export function readHeat(typed: string, edges?: Edges): string {
  const heat = isInequality(typed) ? readConjecture(typed, edges).text : readQuantity(typed, edges);
  requireNoOwnRoutes(formulaOfHeat(heat));
  return heat;
}

/** Null unless a shape with so many edges has every number that it needs. */
export const fitHeat = (heat: string | null, edges: number): string | null =>
  heat && fitsEdges(formulaOfHeat(heat), edges) ? heat : null;
