// Makespans and their ratios. Files and the API name them, as "R1/R3"; everything else takes them as values.
import { MOST_EDGES } from "../geometry/convex.ts";
import { TRIANGLE_RATIOS } from "./triangle-only.ts";

export type Ratio = `R${number}/R${number}`;
export type Quantity = `R${number}` | Ratio;

/** The makespan of `over` robots, divided by that of `under` if there is one. */
export interface Measured {
  over: number;
  under?: number;
}
export type Compared = Required<Measured>;

export const sizesFor = (edges: number): number[] => Array.from({ length: edges }, (_, i) => i + 1);
export const ratioName = (over: number, under: number): Ratio => `R${over}/R${under}`;

/** The ratio of each of these fleets to each larger one. */
export const ratiosAmong = (sizes: readonly number[]): Ratio[] =>
  sizes.flatMap((over) => sizes.filter((under) => under > over).map((under) => ratioName(over, under)));

const RATIOS_BY_EDGES = sizesFor(MOST_EDGES).map((edges): readonly Ratio[] =>
  edges === 3 ? TRIANGLE_RATIOS : ratiosAmong(sizesFor(edges)),
);
export const ratiosFor = (edges: number): readonly Ratio[] => RATIOS_BY_EDGES[edges - 1] ?? [];
export const quantitiesFor = (edges: number): Quantity[] => [
  ...sizesFor(edges).map((size) => `R${size}` as const),
  ...ratiosFor(edges),
];

const VALUES = new Map<string, Measured>(
  sizesFor(MOST_EDGES).flatMap((over): [string, Measured][] => [
    [`R${over}`, { over }],
    ...sizesFor(MOST_EDGES).map((under): [string, Measured] => [ratioName(over, under), { over, under }]),
  ]),
);

export const quantityNamed = (name: Quantity): Measured => VALUES.get(name) as Measured;
export const ratioNamed = (name: Ratio): Compared => VALUES.get(name) as Compared;

/** A quantity's value, from the makespans of one robot, of two, and so on. */
export const measure = (makespans: readonly number[], { over, under }: Measured): number =>
  (makespans[over - 1] ?? Number.NaN) / (under ? (makespans[under - 1] ?? Number.NaN) : 1);
