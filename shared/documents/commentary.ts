// What is said of the fleets on show: what they are doing, how it ended, and what to try next.

import { firstOf, lastOf } from "../geometry/sequence.ts";
import { SAME_COST } from "../geometry/tolerances.ts";
import { isObtuse, isTriangle } from "../geometry/triangle.ts";
import { capitalised, formatList } from "../notation/format.ts";
import { type Analysis, optimalFor, type Play } from "../problem/analysis.ts";
import { THEOREMS } from "../problem/paper.ts";
import { type Ratio, ratioName } from "../problem/quantities.ts";
import type { Solution } from "../problem/results.ts";
import { hasRoundTripFormulas, worstRoundTrip } from "../problem/round-trips.ts";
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

const DRAG_P = "Drag P: where do more robots gain most?";
const DRAG_VERTEX = "Drag a vertex: which shape gains most?";

/** How a ratio stands among other starts and shapes, and what is left to try. Null unless this is known to be a worst start. */
function remarkOnStart(
  { shape, rules }: Solution,
  ratio: Ratio,
  value: number,
  searched: readonly Ratio[],
): [remark: string, next: string] | null {
  const inTriangle = ratio as TriangleRatio;
  const isPapers = isTriangle(shape) && holds("closedForms", rules);
  const proved = isPapers
    ? worstRatio(shape, inTriangle)
    : isTriangle(shape) && hasRoundTripFormulas(rules) && worstRoundTrip(shape, inTriangle);
  // Whole lines allow a start outside the shape, where no search looks.
  const where = rules?.lines ? " in the shape" : "";
  if (!proved)
    return searched.includes(ratio) ? [`A search finds no start${where} that gains more.`, DRAG_VERTEX] : null;
  if (!isSame(value, proved.value)) return null;
  const { min, max } = THEOREMS[inTriangle];
  if (isPapers && isSame(value, max.value))
    return ["No triangle does better.", "Drag a vertex: which shape gains least?"];
  return isPapers && isSame(value, min.value) && !isObtuse(shape)
    ? ["No start gains more, and no non-obtuse triangle has less to gain.", DRAG_VERTEX]
    : ["No start in this triangle gains more.", DRAG_VERTEX];
}

/** `plays` are optimal, and in order of size. */
function resultOf(
  analysis: Analysis,
  plays: readonly Play[],
  searched: readonly Ratio[],
): [after: string, next: string] {
  const [smallest, largest] = [firstOf(plays), lastOf(plays)];
  if (smallest.makespan === 0) return ["From this start no robot has to move.", DRAG_P];
  // A further robot never slows a fleet, so the largest is as fast as any.
  const isAsFast = ({ makespan }: Play): boolean => !isSooner(largest.makespan, makespan);
  const winner = plays.find(isAsFast) ?? largest;
  if (winner === smallest)
    return [`${capitalised(inWords(largest))} robots are no faster than ${inWords(smallest)}.`, DRAG_P];
  const fewest = Object.values(analysis.optimal).find(isAsFast) ?? winner;
  const tie =
    fewest !== winner
      ? `, and so are ${inWords(fewest)}`
      : winner !== largest
        ? `, and ${inWords(largest)} are no faster`
        : "";
  const factor = smallest.makespan / winner.makespan;
  const gain = `${capitalised(inWords(winner))} robots are ${formatFactor(factor)} times as fast as ${inWords(smallest)}${tie}.`;
  const remarked = plays
    .filter(isAsFast)
    .map(({ robots }) => remarkOnStart(analysis.solution, ratioName(smallest.robots, robots), factor, searched))
    .find(Boolean);
  return remarked ? [`${gain} ${remarked[0]}`, remarked[1]] : [gain, DRAG_P];
}

/** `searched` names the ratios for which a search has found no worse start than this one. */
export function commentaryOn(analysis: Analysis, plays: readonly Play[], searched: readonly Ratio[] = []): Commentary {
  const isRace = plays.length > 1 && plays.every((play) => play === optimalFor(analysis, play.robots));
  if (!isRace) return { during: lastOf(plays).reason, after: lastOf(plays).reason };
  const bySize = [...plays].sort((p, q) => p.robots - q.robots);
  const sizes = formatList(bySize.map(inWords));
  const [after, next] = resultOf(analysis, bySize, searched);
  return {
    during: `${capitalised(sizes)} robots race from P to ${goalUnder(analysis.solution.rules)}.`,
    after,
    next: plays.some(({ unfolding }) => unfolding) ? `${next} Or see the routes unfolded.` : next,
  };
}

const LAYER_WORDS: Record<string, Layer> = { unfolded: "unfolding", bounces: "bounces" };

/** A text in pieces, of which each word that stands for a layer is one. */
export const withLayerWords = (text: string): { text: string; layer?: Layer }[] =>
  text
    .split(new RegExp(`\\b(${Object.keys(LAYER_WORDS).join("|")})\\b`))
    .map((piece, i) => (i % 2 === 1 ? { text: piece, layer: LAYER_WORDS[piece] } : { text: piece }));
