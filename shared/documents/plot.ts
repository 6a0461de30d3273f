// What a chart of lines and dots shows, as plain data.
import type { Bounds } from "../geometry/box.ts";
import type { Point } from "../geometry/point.ts";

export interface Axis {
  title: string;
  unit: string;
  /** Ticks stop here, where values stop making sense. */
  limits?: readonly [number, number];
  /** Only whole numbers make sense. */
  whole?: boolean;
}

export interface Series {
  name: string;
  /** The number of a colour, or null for grey. */
  colour: number | null;
  /** A null breaks the line. */
  points: (Point | null)[];
  line?: boolean;
  /** The radius of a dot at each point, in pixels. */
  dot?: number;
}

export interface Plot {
  title: string;
  /** The rules, if they are not the paper's. An export has this in its caption. */
  note?: string;
  across: Axis;
  up: Axis;
  frame: Bounds;
  series: Series[];
  /** Horizontal lines, each with its text above (`side` −1) or below. */
  levels?: { value: number; text: string; side: number }[];
  /** Vertical lines. */
  rules?: { at: number; text: string; colour: number | null }[];
  /** Shaded stretches of the horizontal axis. */
  bands?: { from: number; to: number; text: string }[];
  peaks?: { at: Point; greatest: boolean; text: string; colour: number | null }[];
}

/** For a file's metadata, which has only words that are drawn. */
export const titleOfPlot = ({ up, across }: Plot): string => [up.title, across.title].filter(Boolean).join(" against ");

/** A range of values as an axis. One that is a single value, but for rounding, gets some room on each side. */
export function spanOf(low: number, high: number): [number, number] {
  if (!(low <= high)) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  return high - low > 1e-7 * size ? [low, high] : [low - (0.05 * size || 1), high + (0.05 * size || 1)];
}
