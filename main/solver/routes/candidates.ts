import { MOST_EDGES } from "../../../shared/geometry/convex.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { makespanOf, type Splits, triangleSplits } from "./makespan.ts";
import { eachUnbroken, eachVisit } from "./orders.ts";
import type { Prepared } from "./prepared.ts";
import { asTerms, quickestSplit } from "./ranks.ts";
import type { Candidates, Share } from "./shares.ts";
import { costOf, type Visit } from "./unfolding.ts";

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
  const paces = prepared
    .pacesOf(robots)
    .sort((p, q) => p - q)
    .slice(0, count);
  // It never hurts to give an edge to an idle robot that is as fast as any. Slower ones may stay put.
  const busy = paces.lastIndexOf(paces[0]!) + 1;
  const pace = busy === paces.length ? paces[0]! : 1;
  const shares = CODES.slice(0, 2 ** count).map((code, set): Share => ({ set, code, visits: [] }));
  function add(visit: Visit): void {
    const isReverseOfAnother =
      prepared.effects.returns && visit.size === 2 && visit.edge.place > visit.next!.edge.place;
    if (!isReverseOfAnother) shares[visit.set]!.visits.push(pace === 1 ? visit : prepared.atPace(visit, pace));
  }
  const largestShare = count - (busy - 1);
  if (paces.length === 1)
    eachUnbroken(prepared, (visit) => {
      if (visit.size === count) add(visit);
    });
  else
    eachVisit(prepared, (visit) => {
      add(visit);
      return visit.size < largestShare;
    });
  if (busy === paces.length) return { shares, splits: allSplits(count, busy) };
  return {
    shares,
    splits: paces.slice(busy - 1).flatMap((_, slower) => allSplits(count, busy + slower)),
    unassigned: {
      paces,
      atPace: (visit, own) => prepared.atPace(visit, own),
      least: shares.map(() => 0),
      most: shares.map(() => Infinity),
    },
  };
}

/** It takes long for unassigned candidates of a large part of a polygon, which should be divided first. */
export function splitsIn(candidates: Candidates): Splits {
  const { unassigned } = candidates;
  const { shares, splits } = (unassigned && asTerms(candidates, unassigned, Infinity)) ?? candidates;
  return splits.map((split) => split.map((share) => shares[share]!.visits));
}

/** Each distinct order of some paces. */
const ordersOf = (paces: number[]): number[][] =>
  paces.length <= 1
    ? [paces]
    : [...new Set(paces)].flatMap((first) =>
        ordersOf(paces.filter((_, i) => i !== paces.indexOf(first))).map((rest) => [first, ...rest]),
      );

/** Every split, once for each way to hand its shares to the fastest robots. Only a triangle has few enough. */
function allAssignments(prepared: Prepared, robots: number): Splits {
  const candidates = allCandidates(prepared, robots);
  const { shares, splits, unassigned } = candidates;
  if (!unassigned) return splitsIn(candidates);
  return splits.flatMap((split) =>
    ordersOf(unassigned.paces.slice(0, split.length)).map((paces) =>
      split.map((share, i) => shares[share]!.visits.map((visit) => prepared.atPace(visit, paces[i]!))),
    ),
  );
}

/** The makespan from the local point (x, y). */
export function makespanAmong(candidates: Candidates, x: number, y: number): number {
  const { shares, splits, unassigned } = candidates;
  if (!unassigned) return makespanOf(splitsIn(candidates), x, y);
  const lengths = shares.map(({ visits }) =>
    visits.reduce((low, visit) => Math.min(low, costOf(visit, x, y)), Infinity),
  );
  return quickestSplit(splits, lengths, unassigned.paces).time;
}

/** How many costs a makespan takes to work out. Unassigned candidates count as more than any others. */
export function sizeOf({ shares, splits, unassigned }: Candidates): number {
  if (unassigned) return Number.MAX_SAFE_INTEGER;
  let size = 0;
  for (const split of splits) for (const share of split) size += shares[share]!.visits.length;
  return size;
}

/** Every split of a triangle's edges, under any rules. */
export function splitsOfTriangle(prepared: Prepared, robots: number): Splits {
  prepared.splits[robots] ??= (holds("papersTriangle", prepared.rules) ? triangleSplits : allAssignments)(
    prepared,
    robots,
  );
  return prepared.splits[robots];
}
