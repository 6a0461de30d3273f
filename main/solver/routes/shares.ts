import type { Visit } from "./unfolding.ts";

export interface Share {
  /** The share's edges, as a bit mask. */
  set: number;
  /** A number that identifies splits: different splits have different sums of their shares' codes. */
  code: number;
  /** The visits that may be the share's cheapest. */
  visits: Visit[];
  /** Present if it stands for the shortest of several shares at one pace, as `ranks.ts` makes them. `set` and `code` are then 0. */
  term?: { sets: number[]; pace: number };
}

/** What is known of robots of unequal speeds before they have been given shares. */
export interface Unassigned {
  /** The fastest first. */
  paces: number[];
  atPace(visit: Visit, pace: number): Visit;
  /** Bounds on each share's length, over the part of the shape that the candidates are for. */
  least: number[];
  most: number[];
}

export interface Candidates {
  shares: Share[];
  /** For each split, the indices in `shares` of those of its shares that may be the last to finish. */
  splits: number[][];
  /** Present while the shares' costs are still lengths. Each split then lists all its shares. */
  unassigned?: Unassigned;
}
