// The stretches of a range that give no case.
import type { Gap } from "../../../shared/documents/curve.ts";
import { caseIfAny, shapeVaries, type Variation, whyNoCase } from "../../../shared/documents/variation.ts";
import { longestSide, thickness } from "../../../shared/geometry/polygon.ts";
import { runToEnd } from "../slices.ts";
import { bisect, climb, localMaxima } from "./search.ts";

type Places = readonly { at: number }[];

/** Of the places where the shape is locally thinnest, so many are searched. */
const MOST_SEARCHED = 50;

/** Each run of samples that give no case, widened to where the cases end. */
export function gapsOf(variation: Variation, samples: Places): Gap[] {
  const isValid = (at: number): boolean => !whyNoCase(variation, at);
  const valid = samples.map(({ at }) => isValid(at));
  const edge = (inside: number, outside: number): number =>
    samples[outside] ? bisect(samples[outside].at, samples[inside]!.at, isValid)[1] : samples[inside]!.at;
  return samples.flatMap((_, i) => {
    if (valid[i] || valid[i - 1] === false) return [];
    const last = valid.indexOf(true, i) < 0 ? samples.length - 1 : valid.indexOf(true, i) - 1;
    const reason = whyNoCase(variation, samples[(i + last) >> 1]!.at) ?? "";
    return { from: edge(i, i - 1), to: edge(last, last + 1), reason };
  });
}

/**
 * A value in each gap that lies between two samples, where the shape flattens or a vertex goes through infinity. The shape
 * gets ever thinner on the way to either, so the search follows its thinness.
 */
export function hiddenGaps(variation: Variation, samples: Places): number[] {
  if (!shapeVaries(variation)) return [];
  function thinness(at: number): number {
    const shape = caseIfAny(variation, at)?.shape;
    return shape ? Math.log(longestSide(shape) / thickness(shape)) : Infinity;
  }
  const heights = samples.map(({ at }) => thinness(at));
  return localMaxima(heights, 1e-9)
    .filter(({ top }) => heights[top]! < Infinity)
    .slice(0, MOST_SEARCHED)
    .map(({ top }) => runToEnd(climb(samples, top, thinness, 0)))
    .flatMap(({ at, height }) => (height === Infinity ? at : []));
}
