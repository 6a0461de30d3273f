// One of the paper's statements, and what it looks like in a particular triangle.

import type { Line } from "../geometry/line.ts";
import type { Point } from "../geometry/point.ts";
import type { Path } from "../geometry/segment.ts";
import type { Triangle } from "../geometry/triangle.ts";
import type { Analysis, Grid, HeatMap, Play } from "./analysis.ts";
import type { RegionMap } from "./results.ts";
import type { RulesOption } from "./rules.ts";

/** Prose has mathematics between dollar signs, as in TeX. */
export interface Statement extends RulesOption {
  /** The paper's own number, or "B1" and so on for what lies beyond it. */
  id: string;
  kind: "Observation" | "Lemma" | "Corollary" | "Theorem" | "Proposition";
  title: string;
  claim: string;
  /** The idea of its proof. [[3.1]] is a link to that statement. */
  proof: string;
  /** The numbers of the statements that its proof links to, and of those whose proofs link to it. */
  uses: string[];
  usedBy: string[];
  /** What else a reader should know, such as where the printed text slips. */
  note?: string;
  /** Set if it is among the highlights. */
  highlight?: string;
  /** For a highlight: each racing fleet's routes, or one fleet's regions. */
  preview?: { fleets: Path[][]; regions?: RegionMap };
  /** Where its figure begins: B is (0, 0) and C is (1, 0). */
  apex: Point;
  start: Point;
}

export const SECTIONS: Record<string, string> = {
  2: "Terminology",
  3: "Visiting two and three edges",
  4: "The regions",
  5: "Special starts",
  6: "The trade-offs",
  B: "Beyond the paper: any triangle",
  E: "Beyond the paper: closed forms",
  F: "Beyond the paper: round trips",
};

export const LINK = /\[\[([\w.]+)\]\]/;

export const standardTriangle = (apex: Point): Triangle => [apex, [0, 0], [1, 0]];

/** The paper's constructions are `guide`s, its reflections are `mirror`s, and what it asserts is the `claim`. */
export type Mark =
  | { kind: "point"; name: string; at: Point }
  | { kind: "path"; role: "guide" | "mirror" | "claim"; path: Path }
  | { kind: "line"; name: string; line: Line }
  | { kind: "area"; ring: Path };

/** A value from the solver, set against the paper's. The two names are TeX. */
export interface Check {
  /** With an `upper`, the solver has only an enclosure, from `value` to that. */
  solver: { name: string; value: number; upper?: number };
  relation: "=" | "≤" | "≥";
  paper: { name: string; value: number };
  tolerance: number;
  /** The values are 1 for yes and 0 for no. */
  logical?: boolean;
  /** For a distance that should be zero: what that would show, as prose. */
  says?: string;
  /** The first value is read off the plot of the statement's formula, and is not the solver's. */
  plotted?: boolean;
}

/** Each end of an enclosure is held against the side of the claim that it could refute. */
export function agrees({ solver, relation, paper, tolerance }: Check): boolean {
  const slack = tolerance * Math.max(1, paper.value);
  const atMost = (solver.upper ?? solver.value) <= paper.value + slack;
  const atLeast = solver.value >= paper.value - slack;
  return { "=": atMost && atLeast, "≤": atMost, "≥": atLeast }[relation];
}

/** A function of the angles B and C, in degrees, over part of the plane of shapes. */
export interface Plot {
  title: string;
  domain: Path;
  grid: Grid;
  range: [number, number];
}

export interface Demonstration {
  id: string;
  shape: Triangle;
  analysis: Analysis;
  /** What the start is called, or null if the figure has none. Only P can be dragged. */
  startName: string | null;
  /** A panel for each. */
  plays: Play[];
  marks: Mark[];
  regions?: RegionMap;
  heat?: HeatMap;
  /** It takes the triangle's place. */
  plot?: Plot;
  checks: Check[];
  /** The parts of the hypothesis that fail here. */
  outside: string[];
}

export const outcomeOf = ({ outside, checks }: Demonstration): "outside" | "agree" | "differ" =>
  outside.length > 0 ? "outside" : checks.every(agrees) ? "agree" : "differ";
