// Brings robots of unequal speeds into the min–max–min of `makespan.ts`, without listing who takes which share. Eight robots could
// be handed eight shares in 40,320 ways.
//
// The longest share should go to the fastest robot, the next to the next, and so on. A split's time is therefore the greatest, over
// i, of its i-th longest share at the i-th pace. The i-th longest is the greatest, over all choices of i shares, of the shortest
// among them. So each choice is a *term*, which serves as a share: it has the visits of all that were chosen, at the i-th pace.
// In a small part of the shape, bounds on the shares' lengths leave very few terms.
import type { Candidates, Share, Unassigned } from "./shares.ts";

/** The time of a split, given every share's length; or, once that is seen to be at least `enough`, any time that is. */
export function timeByRank(split: number[], lengths: number[], paces: number[], enough = Infinity): number {
  let time = 0;
  for (let i = 0; i < split.length && time < enough; i++) {
    const length = lengths[split[i]!]!;
    let rank = -1;
    for (const other of split) if (lengths[other]! >= length) rank++;
    time = Math.max(time, length * paces[rank]!);
  }
  return time;
}

export function quickestSplit(
  splits: number[][],
  lengths: number[],
  paces: number[],
): { split: number[]; time: number } {
  const best = { split: splits[0]!, time: Infinity };
  for (const split of splits) {
    const time = timeByRank(split, lengths, paces, best.time);
    if (time < best.time) Object.assign(best, { split, time });
  }
  return best;
}

/** Calls `take` with each choice of so many items. */
function eachChoice(
  items: number[],
  count: number,
  take: (chosen: number[]) => void,
  chosen: number[] = [],
  from = 0,
): void {
  if (chosen.length === count) take(chosen);
  else
    for (let i = from; i + count - chosen.length <= items.length; i++)
      eachChoice(items, count, take, [...chosen, items[i]!], i + 1);
}

/** The same candidates as terms, or null if their splits would hold more than `limit` terms in all. */
export function asTerms({ shares, splits }: Candidates, unassigned: Unassigned, limit: number): Candidates | null {
  const { paces, least, most } = unassigned;
  const places = new Map<string, number>();
  const terms: { members: number[]; pace: number }[] = [];
  function placeOf(chosen: number[], rank: number): number {
    let shortest = Infinity;
    for (const share of chosen) shortest = Math.min(shortest, most[share]!);
    const members = chosen.filter((share) => least[share]! <= shortest);
    const key = String.fromCharCode(rank, ...members);
    if (!places.has(key)) places.set(key, terms.push({ members, pace: paces[rank]! }) - 1);
    return places.get(key) as number;
  }
  const distinct = new Map<string, number[]>();
  let size = 0;
  for (const split of splits) {
    const soonest = timeByRank(split, least, paces);
    const own = new Set<number>();
    for (let rank = 0; rank < split.length; rank++) {
      // Of robots with one speed, the one with the longest share is last.
      if (paces[rank] === paces[rank - 1]) continue;
      const mayBeLast = split.filter((share) => most[share]! * paces[rank]! >= soonest);
      eachChoice(mayBeLast, rank + 1, (chosen) => own.add(placeOf(chosen, rank)));
    }
    const listed = [...own].sort((p, q) => p - q);
    const key = listed.join();
    if (!distinct.has(key)) size += listed.length;
    if (size > limit) return null;
    distinct.set(key, listed);
  }
  const asShare = ({ members, pace }: (typeof terms)[number]): Share => ({
    set: 0,
    code: 0,
    visits: members.flatMap((share) => shares[share]!.visits.map((visit) => unassigned.atPace(visit, pace))),
    term: { sets: members.map((share) => shares[share]!.set), pace },
  });
  return { shares: terms.map(asShare), splits: [...distinct.values()] };
}
