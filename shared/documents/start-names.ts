// The names that a start can keep as its shape changes: points such as the incenter, and starts that must be searched for,
// such as the best for two robots.

import { NAMED_POINTS, pointNamesFor } from "../geometry/named-points.ts";
import { fleetTitle } from "../notation/format.ts";
import type { StartName } from "../problem/case.ts";
import {
  bestFleetIn,
  isSearched,
  parseQuantity,
  quantityGroups,
  type SearchedQuantity,
  worstRatioIn,
} from "../problem/case-quantities.ts";
import { type Problem, whyNoWorstStart } from "../problem/rules.ts";

const searchedStartsFor = (edges: number): SearchedQuantity[] =>
  quantityGroups(edges).flatMap(({ quantities }) => quantities.filter(isSearched));

export const startNamesFor = (edges: number): StartName[] => [
  ...pointNamesFor({ length: edges }),
  ...searchedStartsFor(edges),
];

/** Under some rules no start is the worst. */
export const isStartOf = (problem: Problem, name: StartName): boolean =>
  startNamesFor(problem.shape.length).includes(name) && !(name.startsWith("worst:") && whyNoWorstStart(problem));

export const isSearchedStart = (name: StartName | null): name is SearchedQuantity => !!name?.includes(":");

/** Null unless the text is a start like worst:R1/R3 or best:R2. */
export const parseSearchedStart = (text: string, edges: number): SearchedQuantity | null =>
  /^\s*(?:worst|best)/i.test(text) ? parseQuantity(text, searchedStartsFor(edges)) : null;

export function titleOfStart(name: StartName): string {
  if (!isSearchedStart(name)) return NAMED_POINTS[name].title;
  const robots = bestFleetIn(name);
  return robots ? `Best for ${fleetTitle(robots)}` : `Worst for ${worstRatioIn(name)}`;
}
