// What is said of the fleets on show: what they are doing, how it ended, and what to try next.

import { firstOf, lastOf } from "../geometry/sequence.ts";
import { SAME_COST } from "../geometry/tolerances.ts";
import { isObtuse, isTriangle } from "../geometry/triangle.ts";
import { capitalised } from "../notation/format.ts";
import { type Analysis, optimalFor, type Play } from "../problem/analysis.ts";
import { THEOREMS } from "../problem/paper.ts";
import { type Ratio, ratioName } from "../problem/quantities.ts";
import type { Solution } from "../problem/results.ts";
import { holds } from "../problem/shortcuts.ts";
import { formatFactor, isSooner } from "../problem/standings.ts";
import type { TriangleRatio } from "../problem/triangle-only.ts";
import { worstRatio } from "../problem/worst-ratio.ts";
import { goalUnder } from "./rules-text.ts";
import type { Layer } from "./view.ts";

export interface Commentary {
  /** While the outcome is still open. */
  during: string;
  after: string;
  /** What the reader can try next. Only a race has this. */
  next?: string;
}

const NUMBERS = ["one", "two", "three", "four", "five", "six", "seven", "eight"];
const inWords = ({ robots }: Play): string => NUMBERS[robots - 1] ?? String(robots);

const isSame = (one: number, other: number): boolean => Math.abs(one - other) <= SAME_COST * other;

/** How a ratio stands among other starts and shapes, and what is left to try. Null unless this is known to be a worst start. */
function standingAmongStarts(
  { shape, rules }: Solution,
  ratio: Ratio,
  value: number,
  searched: readonly Ratio[],
): { remark: string; next?: string } | null {
  const next = "Drag a vertex: can another shape gain more?";
  if (!isTriangle(shape) || !holds("closedForms", rules))
    return searched.includes(ratio) ? { remark: "A search finds no start that gains more.", next } : null;
  const { min, max } = THEOREMS[ratio as TriangleRatio];
  if (isSame(value, max.value)) return { remark: "No triangle does better." };
  if (!isSame(value, worstRatio(shape, ratio as TriangleRatio).value)) return null;
  return isSame(value, min.value) && !isObtuse(shape)
    ? { remark: "No start gains more, and no non-obtuse triangle has less to gain.", next }
    : { remark: "No start in this triangle gains more.", next };
}

/** `plays` are optimal, and in order of size. */
function resultOf(
  { solution }: Analysis,
  plays: readonly Play[],
  searched: readonly Ratio[],
): Omit<Commentary, "during"> {
  const [smallest, largest] = [firstOf(plays), lastOf(plays)];
  const drag = "Drag P: can they gain more?";
  if (smallest.makespan === 0)
    return { after: "Nobody has to move: the start touches all that counts.", next: "Drag P." };
  // A further robot never slows a fleet, so the largest is as fast as any.
  const winner = plays.find(({ makespan }) => !isSooner(largest.makespan, makespan)) ?? largest;
  if (winner === smallest)
    return {
      after: `${capitalised(inWords(largest))} robots are no faster than ${inWords(smallest)}.`,
      next: "Drag P: where do more robots help?",
    };
  const factor = smallest.makespan / winner.makespan;
  const tie = winner === largest ? "" : `, and ${inWords(largest)} are no faster`;
  const gain = `${capitalised(inWords(winner))} robots are ${formatFactor(factor)} times as fast as ${inWords(smallest)}${tie}.`;
  const standing = standingAmongStarts(solution, ratioName(smallest.robots, winner.robots), factor, searched);
  const next = standing ? (standing.next ?? "Drag a vertex, and the gain changes.") : drag;
  const unfold = smallest.unfolding && plays.length <= 3 ? " Or see the routes unfolded." : "";
  return { after: standing ? `${gain} ${standing.remark}` : gain, next: next + unfold };
}

/** `searched` names the ratios for which a search has found no worse start than this one. */
export function commentaryOn(analysis: Analysis, plays: readonly Play[], searched: readonly Ratio[] = []): Commentary {
  const isRace = plays.length > 1 && plays.every((play) => play === optimalFor(analysis, play.robots));
  if (!isRace) return { during: lastOf(plays).reason, after: lastOf(plays).reason };
  const bySize = [...plays].sort((p, q) => p.robots - q.robots);
  const sizes = new Intl.ListFormat("en-GB").format(bySize.map(inWords));
  return {
    during: `${capitalised(sizes)} robots race from P to ${goalUnder(analysis.solution.rules)}.`,
    ...resultOf(analysis, bySize, searched),
  };
}

const LAYER_WORDS: Record<string, Layer> = { unfolded: "unfolding", bounces: "bounces" };

/** A text in pieces, of which each word that stands for a layer is one. */
export const withLayerWords = (text: string): { text: string; layer?: Layer }[] =>
  text
    .split(new RegExp(`\\b(${Object.keys(LAYER_WORDS).join("|")})\\b`))
    .map((piece, i) => (i % 2 === 1 ? { text: piece, layer: LAYER_WORDS[piece] } : { text: piece }));
