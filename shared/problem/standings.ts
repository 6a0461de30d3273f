// Where the fleets of a race stand at some time.
import { SAME_COST } from "../geometry/tolerances.ts";
import type { Play } from "./analysis.ts";
import { durationOf, touchedBy } from "./playback.ts";

export const isSooner = (one: number, other: number): boolean => one < other * (1 - SAME_COST);

export interface Standing {
  /** The time on the fleet's own clock, which stops when it finishes. */
  clock: number;
  edgesLeft: number;
  isFinished: boolean;
  /** From 1, once it has finished. Fleets that tie share a place. Null with nobody to race. */
  place: number | null;
  /** How many times its own time the race has lasted. It grows from 1 until the last fleet finishes. */
  lead: number | null;
}

/** `field` is all the plays in the race, this one among them. */
export function standingOf(play: Play, field: readonly Play[], time: number): Standing {
  const { makespan } = play;
  const isFinished = !isSooner(time, makespan);
  const lasted = Math.min(time, durationOf(field));
  return {
    clock: isFinished ? makespan : time,
    edgesLeft: isFinished ? 0 : touchedBy(play, Infinity).size - touchedBy(play, time).size,
    isFinished,
    place:
      isFinished && field.length > 1 ? 1 + field.filter((other) => isSooner(other.makespan, makespan)).length : null,
    lead: makespan > 0 && isSooner(makespan, lasted) ? lasted / makespan : null,
  };
}

/** A ratio this near a whole number is shown as whole among the results, which have four decimals. */
const UNSEEN_DIFFERENCE = 5e-5;

/**
 * With three figures, or as many more as keep it from passing for a whole number that it is not.
 * A search stops just short of a whole number, and such a factor is "about 3".
 */
export function formatFactor(factor: number): string {
  const whole = Math.round(factor);
  if (Math.abs(factor - whole) <= SAME_COST * factor || factor >= 1000) return String(whole);
  if (whole > 1 && Math.abs(factor - whole) < UNSEEN_DIFFERENCE) return `about ${whole}`;
  let digits = 3;
  while (Number(factor.toPrecision(digits)) === whole) digits++;
  return factor.toPrecision(digits);
}
