// Section 6: the simple strategies behind the upper bounds.

import { distance, type Point } from "../../../shared/geometry/point.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { SAME_ANGLE } from "../../../shared/geometry/tolerances.ts";
import { CORNERS, type Corner, edgeOf, type Triangle, widestCorner } from "../../../shared/geometry/triangle.ts";
import type { Rival, TriangleFleet } from "../../../shared/problem/triangle-only.ts";
import {
  A_LARGEST,
  angleA,
  bisectors,
  type Claim,
  check,
  NON_OBTUSE,
  points,
  ratioTex,
  ringOf,
  type Shown,
  type Side,
  startIn,
} from "../claim.ts";
import { extremesOver, mapOver } from "../maps.ts";
import { type Setting, toLine, twoEdges } from "../setting.ts";
import { ratioAt, type Solver } from "../solver.ts";

const tex = String.raw;

/** The length of a walk from `p` to the edge opposite a vertex and back, and then to the vertex. */
const outAndBack = (triangle: Triangle, corner: Corner, p: Point): number =>
  2 * toLine(p, ...edgeOf(triangle, corner)) + distance(p, triangle[corner]);

const byLargestAngle = (triangle: Triangle, corner: Corner, p: Point): number =>
  Math.max(toLine(p, ...edgeOf(triangle, corner)), distance(p, triangle[corner]));

interface Simple {
  /** The ratio's name in plain text, for a colour bar, and in TeX. */
  names: [string, string];
  part: string;
  robots: TriangleFleet;
  rival: Rival;
  costAt(p: Point): number;
}

/** A strategy's ratio to R₃ over part of the triangle: its map, and its greatest value against `bound`. */
function strategy(
  setting: Setting,
  solver: Solver,
  { names, part, robots, rival, costAt }: Simple,
  relation: "=" | "≤",
  bound: Side,
): Shown {
  const { triangle, P } = setting;
  const ring = ringOf(setting, part);
  const ratio = (p: Point): number => costAt(p) / solver.makespan(3, p);
  const { most, at } = extremesOver(ring, ratio);
  return {
    plays: [rival],
    heat: mapOver(triangle, ring, `${names[0]}/R3`, ratio),
    marks: [...bisectors(setting), ...points({ max: at })],
    checks: [
      check([`R_${robots}(P)`, solver.makespan(robots, P)], "≤", [`${names[1]}(P)`, costAt(P)]),
      check([tex`\max_{${part}} ${names[1]}/R_3`, most], relation, bound),
    ],
  };
}

const viaA = ({ triangle }: Setting): Simple => ({
  names: ["TA", "T_A"],
  part: "AMIL",
  robots: 1,
  rival: "TA",
  costAt: (p) => outAndBack(triangle, 0, p),
});

const showLargestAngle: Claim["show"] = (setting, solver) => {
  const corner = widestCorner(setting.triangle);
  const costAt = (p: Point): number => byLargestAngle(setting.triangle, corner, p);
  return strategy(setting, solver, { names: ["S", "S"], part: "AIL", robots: 2, rival: "largest-angle", costAt }, "≤", [
    "2",
    2,
  ]);
};

const SAMPLED = "The maximum is taken over a fine net that includes the corners.";

export const BOUNDS: Claim[] = [
  {
    id: "6.3",
    kind: "Lemma",
    title: "A small angle at A: go by B or C",
    claim: tex`$T_B$ walks to $CA$ and back and then to $B$; $T_C$ does the like with $AB$ and $C$. If $A\le\pi/3$, the better of them, $T=\min\{T_B,T_C\}$, is at most $4R_3$ all over $AMIL$.`,
    note: SAMPLED,
    angles: [70, 58],
    start: [0.46, 0.5],
    given: [NON_OBTUSE, angleA("≤", 60), startIn("AMIL")],
    show(setting, solver) {
      const by = (corner: Corner, p: Point): number => outAndBack(setting.triangle, corner, p);
      const rival = by(1, setting.P) <= by(2, setting.P) ? "TB" : "TC";
      return strategy(
        setting,
        solver,
        { names: ["T", "T"], part: "AMIL", robots: 1, rival, costAt: (p) => Math.min(by(1, p), by(2, p)) },
        "≤",
        ["4", 4],
      );
    },
  },
  {
    id: "6.4",
    kind: "Lemma",
    title: "Where going by A is worst",
    claim: tex`$T_A$ walks to $BC$ and back and then to $A$. Over $AMIL$ the ratio $T_A/R_3=2+\dfrac{\|PA\|}{d(P,BC)}$ is greatest at $I$, at $L$ or at $M$.`,
    note: SAMPLED,
    angles: [62, 52],
    start: [0.46, 0.42],
    given: [NON_OBTUSE, startIn("AMIL")],
    show(setting, solver) {
      const atCorners = ringOf(setting, "ILM").map((p) => 2 + distance(p, setting.A) / p[1]);
      return strategy(setting, solver, viaA(setting), "=", [tex`\text{most at }I,L,M`, Math.max(...atCorners)]);
    },
  },
  {
    id: "6.5",
    kind: "Lemma",
    title: "A large angle at A: go by A",
    claim: tex`If $A\ge\pi/3$, then $T_A\le 4R_3$ all over $AMIL$. With Lemma 6.3, one robot never needs more than four times as long as three.`,
    note: SAMPLED,
    angles: [58, 48],
    start: [0.48, 0.38],
    given: [NON_OBTUSE, angleA("≥", 60), startIn("AMIL")],
    show: (setting, solver) => strategy(setting, solver, viaA(setting), "≤", ["4", 4]),
  },
  {
    id: "6.11",
    kind: "Lemma",
    title: "Two robots, when A is largest",
    claim: tex`Send one robot to the vertex of the largest angle and the other to the opposite edge, and call the time $S$. If that vertex is $A$, then $R_2\le S\le 2R_3$ all over $AIL$.`,
    note: SAMPLED,
    angles: [60, 52],
    start: [0.5, 0.38],
    given: [NON_OBTUSE, A_LARGEST, startIn("AIL")],
    show: showLargestAngle,
  },
  {
    id: "6.12",
    kind: "Lemma",
    title: "Two robots, when B or C is largest",
    claim: tex`If the largest angle is at $B$ or at $C$, the same strategy $S$ still gives $R_2\le S\le 2R_3$ all over $AIL$.`,
    note: SAMPLED,
    angles: [54, 72],
    start: [0.68, 0.48],
    given: [NON_OBTUSE, [({ a, b, c }) => Math.max(b, c) >= a - SAME_ANGLE, "A is the largest angle"], startIn("AIL")],
    show: showLargestAngle,
  },
  {
    id: "6.17",
    kind: "Lemma",
    title: "One robot walks both routes",
    claim: tex`One robot can walk the cheaper of two robots' routes, $T_c$, out and back, and then the dearer, $T_e$. So $R_1(P)\le 2T_c+T_e\le 3R_2(P)$ from every start.`,
    angles: [60, 45],
    start: [0.42, 0.3],
    given: [NON_OBTUSE],
    show({ triangle, P }, solver) {
      const splits = CORNERS.map((corner) => [toLine(P, ...edgeOf(triangle, corner)), twoEdges(triangle, corner, P)]);
      const best = least(splits, (routes) => Math.max(...routes));
      return {
        plays: [2, "both-routes"],
        marks: [],
        checks: [
          check(["R_1(P)", solver.makespan(1, P)], "≤", ["2T_c+T_e", 2 * Math.min(...best) + Math.max(...best)]),
          check([ratioTex("R1/R2", "P"), ratioAt(solver, "R1/R2", P)], "≤", ["3", 3]),
        ],
      };
    },
  },
];
