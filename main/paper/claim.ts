// What the statements are written with.

import { toDegrees } from "../../shared/geometry/angle.ts";
import type { Line } from "../../shared/geometry/line.ts";
import { midpoint, type Point } from "../../shared/geometry/point.ts";
import { inRings, sidesAround } from "../../shared/geometry/polygon.ts";
import { closed, distanceToSegment, legsOf, type Path } from "../../shared/geometry/segment.ts";
import { ON_BOUNDARY, SAME_ANGLE, SAME_COST } from "../../shared/geometry/tolerances.ts";
import { isObtuse } from "../../shared/geometry/triangle.ts";
import type { Degrees } from "../../shared/geometry/units.ts";
import type { Play } from "../../shared/problem/analysis.ts";
import { playOf } from "../../shared/problem/analysis.ts";
import type { RegionMap, Route } from "../../shared/problem/results.ts";
import type { Check, Demonstration, Mark, Statement } from "../../shared/problem/statement.ts";
import type { Rival, TriangleFleet, TriangleRatio } from "../../shared/problem/triangle-only.ts";
import { walkOf } from "../solver/analysis/walks.ts";
import type { Setting } from "./setting.ts";
import type { Solver } from "./solver.ts";

export type Hypothesis = [holds: (setting: Setting) => boolean, otherwise: string];

export interface Shown extends Pick<Demonstration, "marks" | "checks" | "regions" | "heat" | "plot"> {
  /** Optimal fleets by size, rivals by name, or any other play. */
  plays?: (TriangleFleet | Rival | Play)[];
}

export interface Claim extends Omit<Statement, "apex" | "start" | "proof" | "uses" | "usedBy" | "preview"> {
  /** For a highlight: the fleet whose regions its thumbnail shows. */
  regionsOf?: TriangleFleet;
  /** The angles B and C with which its figure begins. */
  angles: [Degrees, Degrees];
  /** A point to drag, a point of the paper's, the worst start for a ratio, or none. */
  start: Point | "I" | "T" | TriangleRatio | null;
  given: Hypothesis[];
  show(setting: Setting, solver: Solver): Shown;
}

const SIXTY = Math.PI / 3;
const atLeast = (p: number, q: number): boolean => p >= q - SAME_ANGLE;
const same = (p: number, q: number): boolean => atLeast(p, q) && atLeast(q, p);

export const NON_OBTUSE: Hypothesis = [({ triangle }) => !isObtuse(triangle), "the triangle is obtuse"];
export const EQUILATERAL: Hypothesis = [
  ({ b, c }) => same(b, SIXTY) && same(c, SIXTY),
  "the triangle is not equilateral",
];
export const ISOSCELES: Hypothesis = [({ b, c }) => same(b, c), "the angles at B and C differ"];
export const RIGHT_ISOSCELES: Hypothesis = [
  ({ a, b, c }) => same(b, c) && same(a, Math.PI / 2),
  "the triangle is not right isosceles, with its right angle at A",
];
export const A_LARGEST: Hypothesis = [({ a, b, c }) => atLeast(a, Math.max(b, c)), "A is not the largest angle"];
export const DESCENDING: Hypothesis = [
  ({ a, b, c }) => atLeast(a, b) && atLeast(b, c),
  "the angles are not in the order A ≥ B ≥ C",
];
export const angleA = (relation: "≤" | "≥", degrees: Degrees): Hypothesis => [
  ({ a }) => atLeast((relation === "≥" ? 1 : -1) * (toDegrees(a) - degrees), 0),
  `the angle at A is ${relation === "≥" ? "below" : "above"} ${degrees}°`,
];

export const encloses = (ring: Path, p: Point): boolean =>
  inRings([ring], p) || sidesAround(ring).some((side) => distanceToSegment(side, p) <= ON_BOUNDARY);

/** `name` spells the polygon by its corners, as in "AMIL". */
export const ringOf = (setting: Setting, name: string): Point[] =>
  [...name].map((letter) => setting[letter as "A" | "B" | "C" | "I" | "K" | "L" | "M"]);

export const startIn = (name: string): Hypothesis => [
  (setting) => encloses(ringOf(setting, name), setting.P),
  `P is outside ${name}`,
];

const PRIMES: Record<string, string> = { 1: "′", 2: "″" };
/** C1 is written C′, and B2 is B″. */
export const points = (named: Record<string, Point>): Mark[] =>
  Object.entries(named).map(([name, at]) => ({
    kind: "point",
    name: name.replace(/\d/, (digit) => PRIMES[digit] ?? ""),
    at,
  }));
export const guide = (...path: Point[]): Mark => ({ kind: "path", role: "guide", path });
export const mirror = (...path: Point[]): Mark => ({ kind: "path", role: "mirror", path });
export const asserted = (...path: Point[]): Mark => ({ kind: "path", role: "claim", path });
export const area = (...ring: Point[]): Mark => ({ kind: "area", ring });
export const line = (name: string, straight: Line): Mark => ({ kind: "line", name, line: straight });
export const bisectors = ({ A, B, C, I, K, L, M }: Setting): Mark[] => [
  guide(A, K),
  guide(B, L),
  guide(C, M),
  ...points({ I, K, L, M }),
];

export type Side = [name: string, value: number, upper?: number];

/**
 * Compares the solver with the paper. The usual tolerance is twice a cost's promised error, since a ratio or an
 * enclosure involves two costs.
 */
export function check(solver: Side, relation: Check["relation"], paper: Side, tolerance = 2 * SAME_COST): Check {
  return {
    solver: { name: solver[0], value: solver[1], upper: solver[2] },
    relation,
    paper: { name: paper[0], value: paper[1] },
    tolerance,
  };
}

/** A distance that is zero if what the sentence `says` is true. */
export const noGap = (says: string, gap: number, tolerance?: number): Check => ({
  ...check([String.raw`\text{gap}`, gap], "=", ["0", 0], tolerance),
  says,
});

export const ratioTex = (ratio: TriangleRatio, at = ""): string => ratio.replace(/R(\d)/g, `R_$1${at && `(${at})`}`);

/**
 * How far the solver's border may be from the paper's, as a fraction of BC. Regions are traced to 1e-5 of BC, and the
 * paper's parabolas are drawn about as finely.
 */
export const BORDER_GAP = 5e-5;

export const gapTo = (paths: readonly Path[], p: Point): number =>
  Math.min(...paths.flatMap(legsOf).map((leg) => distanceToSegment(leg, p)));

/** The farthest that either of two sets of rings strays from the other. */
function hausdorff(some: readonly Path[], others: readonly Path[]): number {
  const stray = (from: readonly Path[], to: readonly Path[]): number[] =>
    from.flatMap((ring) =>
      sidesAround(ring)
        .flatMap(([p, q], i) => (ring.length < 40 || i % 8 === 0 ? [p, midpoint(p, q)] : []))
        .map((p) => gapTo(to.map(closed), p)),
    );
  return Math.max(...stray(some, others), ...stray(others, some));
}

/** The solver's region with this label against the outline that the paper gives. `name` is prose. */
export function border({ regions, robots }: RegionMap, label: string, name: string, ring: Path): Check {
  const { outlines = [], description = label } = regions.find((region) => region.label === label) ?? {};
  const where = robots === 1 ? `the best route is ${description}` : description;
  const outline = /^[A-Z]+$/.test(name) ? `$${name}$` : name;
  return noGap(`In ${outline}, and nowhere else, ${where}.`, hausdorff(outlines, [ring]), BORDER_GAP);
}

/** One or more robots on routes of the caller's choosing. */
export const playOfRoutes = (title: string, routes: Route[]): Play => playOf(title, 1, routes.map(walkOf), "");
