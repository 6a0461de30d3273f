// Statements 5.8 to 5.11: where LRD and RLD cost the same. It is an altitude, then a parabola, then a line.

import { lineThrough } from "../../../shared/geometry/line.ts";
import { lerp, midpoint, type Point } from "../../../shared/geometry/point.ts";
import { clipPath, wallsOf } from "../../../shared/geometry/polygon.ts";
import { type Path, pathLength, pathUpTo, type Segment } from "../../../shared/geometry/segment.ts";
import { cyclic } from "../../../shared/geometry/sequence.ts";
import { formatNumber } from "../../../shared/notation/format.ts";
import type { Play } from "../../../shared/problem/analysis.ts";
import { orderOf } from "../../../shared/problem/triangle-only.ts";
import {
  angleA,
  asserted,
  BORDER_GAP,
  type Claim,
  check,
  DESCENDING,
  gapTo,
  guide,
  line,
  mirror,
  noGap,
  playOfRoutes,
  points,
} from "../claim.ts";
import { meeting, normalAt, parabola, rootAlong, type Setting, toLine, unfolded } from "../setting.ts";
import type { Solver } from "../solver.ts";

const tex = String.raw;

function locusOf({ triangle, A, B, C, foot: H }: Setting) {
  const { C1, B1, bounce: left } = unfolded(triangle, "LRD");
  const { C1: B2, B1: C2, bounce: right } = unfolded(triangle, "RLD");
  const U = meeting(right, A, H);
  const arc = U[1] > 0 ? parabola(B2, [C1, B1], U, C1) : [];
  const [inside = []] = clipPath(arc, wallsOf(triangle));
  // In a needle little of the arc lies inside, so that part is traced again with all the points.
  const ends = [inside[0], inside.at(-1)] as const;
  const curved = ends[0] && ends[1] ? parabola(B2, [C1, B1], ends[0], ends[1]) : [];
  const W = arc.every((p) => p[1] > 0) ? arc.at(-1) : undefined;
  const Z = meeting(normalAt(midpoint(B2, C1), B2, C1), B, C);
  const parts: Path[] = [[A, U[1] > 0 ? U : H], curved, W ? [W, Z] : []];
  const V = curved.at(-1);
  const marks = [mirror(B, C1, A, B1, C1), mirror(C, B2, A, C2, B2), guide(A, H), ...points({ C1, B1, B2, C2, H })];
  const joints = points({ ...(V && { U }), ...(W ? { W, Z } : V && { V }) });
  return { parts, marks, joints, left, right, C1, B1, B2, C2 };
}

const bothOrders = (solver: Solver, from: Point): Play => {
  const routes = ["LRD", "RLD"].map((order) => solver.route(order, from));
  return playOfRoutes(routes.map((route) => `${orderOf(route)} ${formatNumber(route.length)}`).join(", "), routes);
};

/** At many heights along one part, the solver's own tie between the two orders. */
const showPart =
  (number: number, name: string): Claim["show"] =>
  (setting, solver) => {
    const { A, B, C, P } = setting;
    const { parts, marks, joints, left, right } = locusOf(setting);
    const part = cyclic(parts, number);
    const gaps = Array.from({ length: part.length > 0 ? 24 : 0 }, (_, i) => {
      const fraction = cyclic(pathUpTo(part, (pathLength(part) * (i + 0.5)) / 24), -1)[1] / A[1];
      const level: Segment = [lerp(B, A, fraction), lerp(C, A, fraction)];
      return gapTo(
        [part],
        rootAlong(level, (p) => solver.cost("LRD", p) - solver.cost("RLD", p)),
      );
    });
    return {
      plays: [bothOrders(solver, P)],
      marks: [
        ...marks,
        ...joints,
        line("LRD bounce", left),
        line("RLD bounce", right),
        ...parts.map((path) => asserted(...path)),
      ],
      checks: gaps.length > 0 ? [noGap(`LRD and RLD cost the same along ${name}.`, Math.max(...gaps), BORDER_GAP)] : [],
    };
  };

/** At 90° the two unfolded edges lie on one line, and the orders tie over a whole area. */
const GIVEN = [DESCENDING, angleA("≤", 89.99)];
const hasPart = (setting: Setting, number: number): boolean => cyclic(locusOf(setting).parts, number).length > 0;

export const LOCUS: Claim[] = [
  {
    id: "5.8",
    kind: "Observation",
    title: "The two unfoldings meet on the altitude",
    claim: tex`LRD unfolds $BC$ to $B'C'$, and RLD unfolds it to $B''C''$. Those two lines meet at a point $Q$ on the line $\zeta$ of the altitude $AH$, and $\zeta$ bisects the angle between them.`,
    angles: [60, 46],
    start: null,
    given: GIVEN,
    show(setting, solver) {
      const { A, foot } = setting;
      const { marks, C1, B1, B2, C2 } = locusOf(setting);
      const Q = meeting(lineThrough(C1, B1), B2, C2);
      const H = cyclic(solver.route("D", A).path, 1);
      return {
        marks: [...marks, line("ζ", lineThrough(A, foot)), asserted(C1, Q, B2), ...points({ Q })],
        checks: [
          noGap("$Q$ lies on the line $AH$.", toLine(Q, A, H)),
          check(["d(H,B'C')", toLine(H, C1, B1)], "=", ["d(H,B''C'')", toLine(foot, B2, C2)]),
        ],
      };
    },
  },
  {
    id: "5.9",
    kind: "Corollary",
    title: "LRD = RLD: the altitude",
    claim: tex`While neither bounce indicator line crosses the altitude $AH$, both orders cost a distance to a line, and they tie exactly on $AH$.`,
    angles: [52, 46],
    start: [0.42, 0.22],
    given: [...GIVEN, [(setting) => !hasPart(setting, 1), "an indicator line crosses the altitude"]],
    show: showPart(0, "$AH$"),
  },
  {
    id: "5.10",
    kind: "Corollary",
    title: "LRD = RLD: the parabola",
    claim: tex`Below the point $U$ where the RLD bounce indicator line crosses the altitude, RLD ends in a vertex and costs $\|PB''\|$. The tie goes on along the parabola with focus $B''$ and directrix $B'C'$.`,
    note: "The paper's text has the LRD line passing through U. With B ≥ C it is the RLD line.",
    angles: [68, 40],
    start: [0.46, 0.34],
    given: [...GIVEN, [(setting) => hasPart(setting, 1), "no indicator line crosses the altitude"]],
    show: showPart(1, "the parabola"),
  },
  {
    id: "5.11",
    kind: "Corollary",
    title: "LRD = RLD: the last line",
    claim: tex`Past the point $W$ where the parabola crosses the LRD bounce indicator line, both orders end in a vertex. The tie ends along $WZ$, part of the perpendicular bisector of $B''C'$.`,
    angles: [62, 55],
    start: [0.27, 0.3],
    given: [...GIVEN, [(setting) => hasPart(setting, 2), "the parabola leaves the triangle before W"]],
    show: showPart(2, "$WZ$"),
  },
];
