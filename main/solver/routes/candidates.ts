import { MOST_EDGES } from "../../../shared/geometry/convex.ts";
import type { Splits } from "./makespan.ts";
import { eachUnbroken, eachVisit } from "./orders.ts";
import type { Prepared } from "./prepared.ts";
import type { Visit } from "./unfolding.ts";

export interface Share {
  /** The share's edges, as a bit mask. */
  set: number;
  /** A number that identifies splits: different splits have different sums of their shares' codes. */
  code: number;
  /** The visits that may be the share's cheapest. */
  visits: Visit[];
}

export interface Candidates {
  shares: Share[];
  /** For each split, the indices in `shares` of those of its shares that may be the last to finish. */
  splits: number[][];
}

/** A hexadecimal digit for each edge of the set, which holds the number of the set's lowest edge, from 1. */
function codeOf(set: number): number {
  let code = 0;
  for (let edge = 0; 1 << edge <= set; edge++) if (set & (1 << edge)) code += 16 ** edge;
  return code * (32 - Math.clz32(set & -set));
}

const CODES = Array.from({ length: 2 ** MOST_EDGES }, (_, set) => codeOf(set));

/** Every way to divide a set into so many parts, none of them empty. */
function partitions(set: number, parts: number): number[][] {
  if (parts === 1) return [[set]];
  const withoutLowest = set & (set - 1);
  const found: number[][] = [];
  for (let others = withoutLowest; others > 0; others = (others - 1) & withoutLowest)
    for (const partition of partitions(others, parts - 1)) found.push([set - others, ...partition]);
  return found;
}

const knownSplits = new Map<string, number[][]>();

/** Every split of so many edges among so many robots. It does not depend on the shape, and is cached. */
function allSplits(edges: number, robots: number): number[][] {
  const key = `${edges} ${robots}`;
  const splits = knownSplits.get(key) ?? partitions(2 ** edges - 1, robots);
  knownSplits.set(key, splits);
  return splits;
}

/** Every way to give each robot some edges, and every visit of those that can be optimal. */
export function allCandidates(prepared: Prepared, robots: number): Candidates {
  const count = prepared.edges.length;
  const shares = CODES.slice(0, 2 ** count).map((code, set): Share => ({ set, code, visits: [] }));
  // Each of the other robots takes at least one edge.
  const largestShare = count - (robots - 1);
  if (robots === 1)
    eachUnbroken(prepared, (visit) => {
      if (visit.size === count) shares[visit.set]!.visits.push(visit);
    });
  else
    eachVisit(prepared, (visit) => {
      shares[visit.set]!.visits.push(visit);
      return visit.size < largestShare;
    });
  return { shares, splits: allSplits(count, robots) };
}

export const splitsIn = ({ shares, splits }: Candidates): Splits =>
  splits.map((split) => split.map((share) => shares[share]!.visits));

/** How many costs a makespan takes to work out. */
export function sizeOf({ shares, splits }: Candidates): number {
  let size = 0;
  for (const split of splits) for (const share of split) size += shares[share]!.visits.length;
  return size;
}
