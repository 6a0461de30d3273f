// Section 4: the regions. Each is checked by its whole border.

import { lineThrough } from "../../../shared/geometry/line.ts";
import { distance, midpoint, type Point, step } from "../../../shared/geometry/point.ts";
import type { Segment } from "../../../shared/geometry/segment.ts";
import { cyclic } from "../../../shared/geometry/sequence.ts";
import { CORNERS, type Corner, next, perCorner, previous } from "../../../shared/geometry/triangle.ts";
import type { Mark } from "../../../shared/problem/statement.ts";
import { EDGE_LETTERS } from "../../../shared/problem/triangle-only.ts";
import {
  angleA,
  area,
  asserted,
  bisectors,
  border,
  type Claim,
  check,
  EQUILATERAL,
  encloses,
  guide,
  ISOSCELES,
  NON_OBTUSE,
  noGap,
  points,
  RIGHT_ISOSCELES,
  ringOf,
  startIn,
} from "../claim.ts";
import {
  coneRay,
  footOn,
  meeting,
  mirrored,
  parabola,
  rootAlong,
  type Setting,
  separatorOf,
  separatorPart,
  toLine,
  unfolded,
} from "../setting.ts";
import { pairCost } from "../solver.ts";

const tex = String.raw;

const separatorsOf = ({ triangle }: Setting): Record<"H" | "F" | "J", Point> => ({
  H: separatorOf(triangle, 0),
  F: separatorOf(triangle, 1),
  J: separatorOf(triangle, 2),
});

/** The labels of the regions in which the robot with one edge finishes last, indexed by the vertex opposite that edge. */
const LONE = ["D | LR", "R | LD", "L | RD"] as const;
const PAIRS = ["LR", "LD", "RD"] as const;

const across = ([x, y]: Point): Point => [1 - x, y];

export const REGIONS: Claim[] = [
  {
    id: "4.1",
    kind: "Lemma",
    title: "Three robots, any triangle",
    highlight: "The farthest edge sets the time, so the regions meet along the bisectors.",
    regionsOf: 3,
    claim: tex`The bisectors $AK$, $BL$ and $CM$ cut the triangle into three parts, each with its own farthest edge. $R_3(P)$ is $d(P,AB)$ in $CLIK$, $d(P,BC)$ in $AMIL$, and $d(P,CA)$ in $BKIM$.`,
    angles: [60, 45],
    start: [0.58, 0.16],
    given: [NON_OBTUSE],
    show(setting, solver) {
      const regions = solver.regions(3);
      const parts = Object.entries({ AB: "CLIK", BC: "AMIL", CA: "BKIM" });
      return {
        plays: [3],
        regions,
        marks: bisectors(setting),
        checks: parts.map(([label, name]) => border(regions, label, name, ringOf(setting, name))),
      };
    },
  },
  {
    id: "4.2",
    kind: "Lemma",
    title: "Two cones meet on a bisector",
    claim: tex`Stand a cone of angle $A$ upright on $BC$ at $K$, and one of angle $C$ upright on $AB$ at $M$. Their rays on the side of $B$ meet at a point $F$ of the segment $BI$, the separator of that bisector.`,
    angles: [54, 58],
    start: null,
    given: [NON_OBTUSE],
    show(setting, solver) {
      const { triangle, I, K, M } = setting;
      const F = separatorOf(triangle, 1);
      const cone = (from: Corner, tip: Point): Mark =>
        area(
          tip,
          ...[next(from), previous(from)].map((side) =>
            step(tip, coneRay(triangle, from, side).direction, 1.35 * distance(tip, F)),
          ),
        );
      return {
        marks: [cone(0, K), cone(2, M), ...bisectors(setting), asserted(K, F, M), ...points({ F })],
        checks: [
          check(["d(F,AB)", solver.cost("L", F)], "=", ["d(F,BC)", F[1]]),
          check(["d(F,BC)", solver.cost("D", F)], "≤", ["d(I,BC)", I[1]]),
        ],
      };
    },
  },
  {
    id: "4.3",
    kind: "Lemma",
    title: "Two robots: the refined separator",
    claim: tex`Take the hexagon $MFKJLH$, and inside each bouncing subcone replace it by the parabola whose focus is the vertex and whose directrix is the opposite edge. On this curve the two robots finish together. Outside it $R_2(P)$ is the distance to the opposite edge; inside it, the robot with two edges is last.`,
    angles: [56, 46],
    start: [0.54, 0.25],
    given: [NON_OBTUSE],
    show(setting, solver) {
      const { triangle, K, L, M } = setting;
      const { F, J, H } = separatorsOf(setting);
      const regions = solver.regions(2);
      const parts = perCorner((corner) => separatorPart(triangle, corner));
      const apart = CORNERS.flatMap((corner) =>
        parts[corner].map((p) => Math.abs(solver.cost(EDGE_LETTERS[corner], p) - pairCost(solver, PAIRS[corner], p))),
      );
      return {
        plays: [2],
        regions,
        marks: [guide(M, F, K, J, L, H, M), ...parts.map((part) => asserted(...part)), ...points({ M, F, K, J, L, H })],
        checks: [
          noGap("From every point of the curve, the two robots finish together.", Math.max(...apart)),
          ...CORNERS.map((corner) =>
            border(regions, LONE[corner], `the corner at $${"ABC"[corner]}$, up to the curve`, [
              triangle[corner],
              ...parts[corner],
            ]),
          ),
        ],
      };
    },
  },
  {
    id: "4.4",
    kind: "Corollary",
    title: "The equilateral's hexagon",
    claim: tex`In the equilateral triangle the hexagon $MZKYLW$ flattens into the triangle $MKL$ of midpoints. So $R_2(P)=d(P,BC)$ all over $AML$.`,
    note: "W, Z and Y are where the bisectors meet the sides of MKL; the paper's wording leaves out the sides.",
    angles: [60, 60],
    start: [0.46, 0.56],
    given: [EQUILATERAL, startIn("AML")],
    show(setting, solver) {
      const { K, L, M, P } = setting;
      const { H: W, F: Z, J: Y } = separatorsOf(setting);
      const regions = solver.regions(2);
      return {
        plays: [2],
        regions,
        marks: [...bisectors(setting), asserted(M, Z, K, Y, L, W, M), ...points({ W, Z, Y })],
        checks: [
          check(["R_2(P)", solver.makespan(2, P)], "=", ["d(P,BC)", P[1]]),
          check(["d(W,BC)", solver.cost("D", W)], "=", ["d(M,BC)", M[1]]),
          ...["AML", "BKM", "CLK"].map((name, i) => border(regions, cyclic(LONE, i), name, ringOf(setting, name))),
        ],
      };
    },
  },
  {
    id: "4.5",
    kind: "Corollary",
    title: "The right isosceles's separator",
    claim: tex`With a right angle at $A$ the hexagon is $IMFKJL$, and the parabola $MQL$, with focus $A$ and directrix $BC$, replaces its two sides at $I$. Above the parabola $R_2(P)=d(P,BC)$. In $MBKF$ it is $d(P,AC)$, and in $KCLJ$ it is $d(P,AB)$.`,
    angles: [45, 45],
    start: [0.44, 0.34],
    given: [RIGHT_ISOSCELES],
    show(setting, solver) {
      const { A, B, C, I, K, L, M, T: Q } = setting;
      const { F, J } = separatorsOf(setting);
      const arc = parabola(A, [B, C], M, L);
      const regions = solver.regions(2);
      return {
        plays: [2],
        regions,
        marks: [guide(M, I, L), asserted(...arc, J, K, F, M), ...points({ I, M, F, K, J, L, Q })],
        checks: [
          border(regions, LONE[0], "AMQL", [A, ...arc]),
          border(regions, LONE[1], "MBKF", [M, B, K, F]),
          border(regions, LONE[2], "KCLJ", [K, C, L, J]),
        ],
      };
    },
  },
  {
    id: "4.6",
    kind: "Corollary",
    title: "Two robots, equilateral",
    highlight: "Outside the triangle of midpoints the robot with one edge is last; inside it, the robot with two.",
    regionsOf: 2,
    claim: tex`Inside the separator of the equilateral triangle, $R_2(P)=d(P,[AB,AC])$ all over $MWI$. The other five parts follow by symmetry.`,
    angles: [60, 60],
    start: [0.44, 0.39],
    given: [EQUILATERAL, [({ M, L, I, P }) => encloses([M, midpoint(M, L), I], P), "P is outside MWI"]],
    show(setting, solver) {
      const { A, B, C, I, L, M, P } = setting;
      const W = midpoint(M, L);
      const regions = solver.regions(2);
      return {
        plays: [2],
        regions,
        marks: [...bisectors(setting), asserted(M, W, I, M), ...points({ W })],
        checks: [
          check(["R_2(P)", solver.makespan(2, P)], "=", ["d(P,[AB,AC])", toLine(P, A, mirrored(C, A, B))]),
          border(regions, "LR | D", "MWI", [M, W, I]),
        ],
      };
    },
  },
  {
    id: "4.7",
    kind: "Lemma",
    title: "Two robots, right isosceles",
    highlight: "From under the right angle, the quickest way to both legs is straight to A.",
    regionsOf: 2,
    claim: tex`Inside the separator, parabolas with focus $A$ bound the part $MTUSLQ$ where $R_2(P)=\|PA\|$. The directrix of $MT$ is the reflection of $BC$ in $AB$, and that of $TU$ is the reflection of $AB$ in $BC$. The last robot takes $[AB,BC]$ in $MFT$ and $[BC,AB]$ in $FKUT$; $LJS$ and $JSUK$ are their mirror images.`,
    angles: [45, 45],
    start: [0.53, 0.2],
    given: [RIGHT_ISOSCELES],
    show(setting, solver) {
      const { A, B, C, I, K, L, M, T: Q } = setting;
      const { F, J } = separatorsOf(setting);
      const upright: Segment = [B, mirrored(C, A, B)];
      const below: Segment = [B, mirrored(A, B, C)];
      const T = rootAlong([B, I], (p) => distance(p, A) - toLine(p, ...upright));
      const U = rootAlong([K, A], (p) => distance(p, A) - toLine(p, ...below));
      const MT = parabola(A, upright, M, T);
      const TU = parabola(A, below, T, U);
      const MTU = [...MT, ...TU];
      const middle = [...MTU, ...MTU.map(across).reverse(), ...parabola(A, [B, C], L, M)];
      const regions = solver.regions(2);
      return {
        plays: [2],
        regions,
        marks: [asserted(...middle), ...points({ M, F, K, J, L, Q, T, U, S: across(T) })],
        checks: [
          border(regions, "A | D", "MTUSLQ", middle),
          border(regions, "LD | R", "MFT", [...MT, F]),
          border(regions, "DL | R", "FKUT", [F, ...TU, K]),
          border(regions, "RD | L", "LJS", [...MT, F].map(across)),
          border(regions, "DR | L", "JSUK", [F, ...TU, K].map(across)),
        ],
      };
    },
  },
  {
    id: "4.8",
    kind: "Lemma",
    title: "One robot, equilateral",
    highlight: "The bisectors cut the triangle into six equal parts, one for each order.",
    regionsOf: 1,
    claim: tex`In the equilateral triangle the best order changes exactly on the bisectors. It is LRD in $AMI$, and the other five parts follow by symmetry.`,
    angles: [60, 60],
    start: [0.42, 0.5],
    given: [EQUILATERAL],
    show(setting, solver) {
      const regions = solver.regions(1);
      const parts = Object.entries({ LRD: "AMI", LDR: "BMI", DLR: "BKI", DRL: "CKI", RDL: "CLI", RLD: "ALI" });
      return {
        plays: [1],
        regions,
        marks: bisectors(setting),
        checks: parts.map(([label, name]) => border(regions, label, name, ringOf(setting, name))),
      };
    },
  },
  {
    id: "4.9",
    kind: "Lemma",
    title: "One robot, right isosceles",
    highlight: "Below three arcs of parabolas the robot drops to BC and climbs to A.",
    regionsOf: 1,
    claim: tex`The best order is LRD in $AEFN$ and LDR in $BFE$. In $BCJF$ the robot bounces off $BC$ into $A$, which is both DLR and DRL. The arcs $BF$, $FJ$ and $JC$ are parabolas whose focus is the reflection of $A$ in $BC$, and $EF$ is the bisector $CE$ reflected in $AB$.`,
    note: "BH bisects the angle at B; the paper says C.",
    angles: [45, 45],
    start: [0.45, 0.37],
    given: [RIGHT_ISOSCELES],
    show({ triangle, A, B, C, M: E, L: H, T: N }, solver) {
      const A1 = mirrored(A, B, C);
      const { C1, B1 } = unfolded(triangle, "LRD");
      const F = rootAlong([E, meeting(lineThrough(C1, E), B, C)], (p) => distance(p, A1) - toLine(p, C1, B1));
      const BF = parabola(A1, [C1, unfolded(triangle, "LDR").B1], B, F);
      const FN = parabola(A1, [C1, B1], F, N);
      const arcs = [...BF, ...FN, ...[...BF, ...FN].map(across).reverse()];
      const regions = solver.regions(1);
      return {
        plays: [1],
        regions,
        marks: [asserted(...arcs), ...points({ E, F, N, J: across(F), H })],
        checks: [
          border(regions, "LRD", "AEFN", [A, E, ...FN]),
          border(regions, "LDR", "BFE", [...BF, E]),
          border(regions, "DLR = DRL", "BCJF", arcs),
        ],
      };
    },
  },
  {
    id: "4.10",
    kind: "Lemma",
    title: "One robot, thin isosceles",
    highlight: "Every border is straight here, and the altitudes are among them.",
    regionsOf: 1,
    claim: tex`Let the apex angle be below $\pi/3$, and $H$ the orthocenter. The best order is LRD in $AEJ$, LDR in $DBH$ and DLR in $BKH$. In $EDHJ$ the robot bounces off $AB$ into $C$, which is both LRD and LDR.`,
    note: "At exactly 60°, EDHJ shrinks to a line and this becomes Lemma 4.8.",
    angles: [69, 69],
    start: [0.38, 0.42],
    given: [ISOSCELES, angleA("≤", 59.99)],
    show({ triangle, A, B, C, K }, solver) {
      const { bounce } = unfolded(triangle, "LRD");
      const D = footOn(C, A, B);
      const H = meeting(lineThrough(C, D), A, K);
      const E = meeting(bounce, A, B);
      const J = meeting(bounce, A, K);
      const regions = solver.regions(1);
      return {
        plays: [1],
        regions,
        marks: [asserted(E, J, across(E)), ...points({ D, G: across(D), E, F: across(E), H, J, K })],
        checks: [
          border(regions, "LRD", "AEJ", [A, E, J]),
          border(regions, "LRD = LDR", "EDHJ", [E, D, H, J]),
          border(regions, "LDR", "DBH", [D, B, H]),
          border(regions, "DLR", "BKH", [B, K, H]),
        ],
      };
    },
  },
];
