// Round trips in a non-obtuse triangle, each with the construction of its proof. The proofs are in docs/proofs.md.

import { lineThrough } from "../../../shared/geometry/line.ts";
import { distance, lerp, type Point, rotate, step, sub, towards } from "../../../shared/geometry/point.ts";
import { closed, nearestOnSegment, pathLength } from "../../../shared/geometry/segment.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import {
  altitudeFoot,
  CORNERS,
  type Corner,
  edgeOf,
  inradius,
  next,
  perCorner,
  previous,
  type Triangle,
  VERTEX_NAMES,
} from "../../../shared/geometry/triangle.ts";
import { ROUND_TRIP_FORMULAS, ROUND_TRIPS } from "../../../shared/problem/round-trips.ts";
import {
  A_LARGEST,
  asserted,
  type Claim,
  check,
  DESCENDING,
  guide,
  mirror,
  NON_OBTUSE,
  playOfRoutes,
  points,
  ratioTex,
} from "../claim.ts";
import { ratioMap } from "../maps.ts";
import { meeting, mirrored, type Setting, toLine } from "../setting.ts";
import { pairCost, ratioAt } from "../solver.ts";
import { PROVED } from "./beyond.ts";
import { worstOf } from "./extremes.ts";

const { hypot, max, sin } = Math;
const tex = String.raw;

/** The triangle and the start flipped over three edges in turn, of which the first and the last meet at `corner`. */
function flippedThrice(triangle: Triangle, corner: Corner, P: Point) {
  const [V, U, W] = [triangle[corner], triangle[next(corner)], triangle[previous(corner)]];
  const W1 = mirrored(W, V, U);
  const V1 = mirrored(V, U, W1);
  const U1 = mirrored(U, W1, V1);
  const name = (of: Corner): string => `${VERTEX_NAMES[of]}1`;
  return {
    P1: mirrored(mirrored(mirrored(P, V, U), U, W1), W1, V1),
    sheets: [mirror(V, W1, U), mirror(U, V1, W1), mirror(V1, U1, W1)],
    vertices: { [name(corner)]: V1, [name(next(corner))]: U1, [name(previous(corner))]: W1 },
  };
}

/**
 * How far P is from the line of the side of DEF that cuts off a vertex. That side leaves one edge at the triangle's angle with
 * the other, which gives its direction even where a right angle shrinks it to a point.
 */
function offAxis({ triangle, a, b, c, P }: Setting, corner: Corner): number {
  const foot = altitudeFoot(triangle, previous(corner));
  const along = rotate(towards(triangle[next(corner)], triangle[corner]), -[a, b, c][previous(corner)]!);
  return toLine(P, foot, step(foot, along, 1));
}

const STATEMENTS: Claim[] = [
  {
    id: "F1",
    kind: "Theorem",
    title: "Fagnano's triangle",
    claim: tex`Let the triangle $DEF$ of the altitudes' feet have the perimeter $p$, and let $P$ be $\delta$ from the nearest of its three lines. A round trip from $P$ takes at least $\sqrt{p^2+4\delta^2}$. So the best starts for one robot are the points of $DEF$, and from them its route is $DEF$.`,
    note: "That no inscribed triangle is shorter is G. F. Fagnano's theorem of 1775, and the unfolding is H. A. Schwarz's proof of it. The manual has the whole argument.",
    highlight: "The shortest round trip joins the feet of the altitudes.",
    angles: [64, 50],
    start: [0.76, 0.1],
    given: [NON_OBTUSE],
    show(setting, solver) {
      const { triangle, P } = setting;
      const feet = perCorner((corner) => altitudeFoot(triangle, corner));
      const [D, E, F] = feet;
      const p = pathLength(closed(feet));
      const corner = least(CORNERS, (one) => offAxis(setting, one));
      const { P1, sheets, vertices } = flippedThrice(triangle, corner, P);
      const Q = nearestOnSegment(edgeOf(feet, corner), P);
      const bound = hypot(p, 2 * offAxis(setting, corner));
      return {
        plays: [1],
        marks: [
          ...sheets,
          guide(P, P1),
          guide(Q, flippedThrice(triangle, corner, Q).P1),
          asserted(...closed(feet)),
          ...points({ D, E, F, Q, P1, ...vertices }),
        ],
        checks: [
          check(["R_1(P)", solver.makespan(1, P)], "≥", [tex`\sqrt{p^2+4\delta^2}`, bound]),
          check(["R_1(Q)", solver.makespan(1, Q)], "=", ["p", p]),
        ],
      };
    },
  },
  {
    id: "F2",
    kind: "Lemma",
    title: "Two edges, and back",
    claim: tex`The shortest round trip from $P$ to $AB$ and $AC$ takes $2\,\|PA\|\sin A$.`,
    angles: [62, 56],
    start: [0.42, 0.3],
    given: [NON_OBTUSE],
    show({ A, B, C, a, P }, solver) {
      const [P1, P2] = [mirrored(P, A, B), mirrored(P, A, C)];
      return {
        plays: [playOfRoutes("AB, AC and back", [solver.route("LR", P)])],
        marks: [guide(P1, A, P2), guide(P1, P, P2), asserted(P1, P2), ...points({ P1, P2 })],
        checks: [
          check([tex`d(P,\{AB,AC\})`, pairCost(solver, "LR", P)], "=", [
            tex`2\,\|PA\|\sin A`,
            2 * distance(P, A) * sin(a),
          ]),
        ],
      };
    },
  },
  {
    id: "F3",
    kind: "Theorem",
    title: "The incenter is worst against three",
    claim: tex`With round trips, no start has a greater $R_1/R_3$ or $R_2/R_3$ than the incenter $I$.`,
    note: PROVED,
    angles: [62, 48],
    start: [0.56, 0.16],
    given: [NON_OBTUSE],
    show({ triangle, I, P }, solver) {
      const rho = max(...CORNERS.map((corner) => toLine(P, ...edgeOf(triangle, corner))));
      const [A1, B1, C1] = perCorner((corner) => step(P, sub(triangle[corner], I), rho / inradius(triangle)));
      return {
        plays: [1],
        marks: [asserted(A1, B1, C1, A1), ...points({ A1, B1, C1, I })],
        checks: [
          check(["R_3(P)", solver.makespan(3, P)], "=", [tex`2\,d(P,B'C')`, 2 * toLine(P, B1, C1)]),
          ...(["R1/R3", "R2/R3"] as const).map((ratio) =>
            check(worstOf(solver, ratio), "=", [ratioTex(ratio, "I"), ratioAt(solver, ratio, I)]),
          ),
        ],
      };
    },
  },
  {
    id: "F4",
    kind: "Theorem",
    title: "Two round trips against three",
    claim: tex`With round trips and largest angle $A$, $\max_P R_2/R_3=${ROUND_TRIP_FORMULAS["R2/R3"].tex}$. This runs from $\sqrt2$, in a right triangle, to $\sqrt3$, in the equilateral.`,
    note: PROVED,
    highlight: "A third robot gains at most √3.",
    angles: [60, 50],
    start: "R2/R3",
    given: [NON_OBTUSE, A_LARGEST],
    show: ({ triangle, A, a, I }, solver) => ({
      plays: [2, 3],
      marks: [guide(I, A)],
      heat: ratioMap(triangle, "R2/R3", ROUND_TRIPS),
      checks: [
        check(worstOf(solver, "R2/R3"), "=", [ROUND_TRIP_FORMULAS["R2/R3"].tex, ROUND_TRIP_FORMULAS["R2/R3"].value(a)]),
      ],
    }),
  },
  {
    id: "F5",
    kind: "Theorem",
    title: "One round trip against three",
    claim: tex`With round trips and $A\ge B\ge C$, $\max_P R_1/R_3=g$, where $g^2=3+2\cos A+2\cos B$ $\mathord{}+2\cos(A-B)$. So $g$ is $\sqrt7$ in the equilateral, and falls towards $\sqrt5$ in ever thinner triangles.`,
    note: PROVED,
    highlight: "Three robots are at most √7 times as fast as one.",
    angles: [60, 48],
    start: "R1/R3",
    given: [NON_OBTUSE, DESCENDING],
    show({ A, B, C, a, b, I }, solver) {
      const [I1, I2] = [mirrored(I, A, C), mirrored(I, B, C)];
      const J = mirrored(I2, A, B);
      const X = meeting(lineThrough(I1, J), A, B);
      const g = ROUND_TRIP_FORMULAS["R1/R3"].value(a, b);
      return {
        plays: [1],
        marks: [guide(I1, I, I2), guide(X, I2, J), asserted(I1, J), ...points({ I1, I2, J, X })],
        checks: [
          check(["R_1(I)", solver.makespan(1, I)], "=", [tex`\|I'J\|`, distance(I1, J)]),
          check(worstOf(solver, "R1/R3"), "=", ["g", g]),
        ],
      };
    },
  },
  {
    id: "F6",
    kind: "Proposition",
    title: "One round trip against two",
    claim: tex`With round trips and largest angle $A$, $1+\sin A\le\max_P R_1/R_2\le2$. So in a right triangle it is $2$.`,
    note: `${PROVED} No formula is known between the two bounds.`,
    angles: [68, 38],
    start: "R1/R2",
    given: [NON_OBTUSE, A_LARGEST],
    show({ triangle, A, a, foot }, solver) {
      const S = lerp(A, foot, 1 / (1 + sin(a)));
      return {
        plays: [1, 2],
        marks: [guide(A, foot), ...points({ D: foot, S })],
        heat: ratioMap(triangle, "R1/R2", ROUND_TRIPS),
        checks: [
          check([ratioTex("R1/R2", "S"), ratioAt(solver, "R1/R2", S)], "≥", [tex`1+\sin A`, 1 + sin(a)]),
          check(worstOf(solver, "R1/R2"), "≤", ["2", 2]),
        ],
      };
    },
  },
];

export const ON_ROUND_TRIPS: Claim[] = STATEMENTS.map((claim) => ({ ...claim, rules: ROUND_TRIPS }));
