// Which visits an optimal fleet makes. Ties go by a fixed rule, which `solve` and `regions` share.
import { CORNERS, type Corner, widestCorner } from "../../shared/geometry/triangle.ts";
import type { FleetSize } from "../../shared/problem.ts";
import { PAIRS, type Prepared, SINGLES, TRIPLES } from "./costs.ts";

export interface Choice {
  /** The visit that sets the makespan. */
  critical: number;
  /** One visit for each robot. */
  visits: number[];
}

/** Chooses from the costs of the visits, by visit number. Costs within `tie` of each other count as equal. */
export type Chooser = (costs: ArrayLike<number>, tie: number) => Choice;

/** The visits whose costs a fleet's choice depends on. */
export const VISITS_OF: Record<FleetSize, readonly number[]> = {
  1: [0, 1, 2, 3, 4, 5].map((i) => TRIPLES + i),
  2: [...CORNERS.map((edge) => SINGLES + edge), ...[0, 1, 2, 3, 4, 5].map((i) => PAIRS + i)],
  3: [2, 0, 1].map((edge) => SINGLES + edge),
};

const chooseOrder: Chooser = (costs, tie) => {
  let critical = TRIPLES;
  for (const visit of VISITS_OF[1]) if (costs[visit]! < costs[critical]! - tie) critical = visit;
  return { critical, visits: [critical] };
};

const chooseFarthest: Chooser = (costs, tie) => {
  let critical = VISITS_OF[3][0]!;
  for (const visit of VISITS_OF[3]) if (costs[visit]! > costs[critical]! + tie) critical = visit;
  return { critical, visits: [...VISITS_OF[3]] };
};

/** Splits tie over whole areas of an obtuse triangle; the one whose lone robot takes the longest edge wins. */
function splitChooser(widest: Corner): Chooser {
  const preferred = [widest, ...CORNERS.filter((edge) => edge !== widest)];
  return (costs, tie) => {
    let critical = -1;
    let pair = -1;
    let alone = -1;
    for (const edge of preferred) {
      const first = PAIRS + 2 * edge;
      const way = costs[first + 1]! < costs[first]! - tie ? first + 1 : first;
      const longer = costs[SINGLES + edge]! > costs[way]! + tie ? SINGLES + edge : way;
      if (critical >= 0 && costs[longer]! >= costs[critical]! - tie) continue;
      critical = longer;
      pair = way;
      alone = SINGLES + edge;
    }
    return { critical, visits: [pair, alone] };
  };
}

export function chooserFor({ frame }: Prepared, robots: FleetSize): Chooser {
  return robots === 1 ? chooseOrder : robots === 2 ? splitChooser(widestCorner(frame.local)) : chooseFarthest;
}
