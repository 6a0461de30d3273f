// Sections 2 and 3: coordinates, and the visits of two and three edges.

import { lineThrough } from "../../../shared/geometry/line.ts";
import { add, distance, type Point, rotate, scale } from "../../../shared/geometry/point.ts";
import { pathLength } from "../../../shared/geometry/segment.ts";
import { cyclic, least } from "../../../shared/geometry/sequence.ts";
import { CORNERS, type Corner, edgeOf } from "../../../shared/geometry/triangle.ts";
import type { Rules } from "../../../shared/problem/rules.ts";
import type { Mark } from "../../../shared/problem/statement.ts";
import { edgeName, lettersOf, ORDERS } from "../../../shared/problem/triangle-only.ts";
import { subconeRays } from "../../solver/analysis/constructions.ts";
import {
  area,
  asserted,
  type Claim,
  check,
  encloses,
  guide,
  line,
  mirror,
  NON_OBTUSE,
  noGap,
  playOfRoutes,
  points,
  startIn,
} from "../claim.ts";
import { footOn, meeting, mirrored, normalAt, type Setting, toLine, twoEdges, unfolded } from "../setting.ts";
import { pairCost } from "../solver.ts";

const { sin, cos, hypot, max, min } = Math;
const tex = String.raw;

const TWO_EDGES: Rules = { touch: ["AB", "CA"] };

const subconeOf = ({ triangle, A, B, C }: Setting): Point[] =>
  subconeRays(triangle, 0, 2).map((direction) => meeting({ through: A, direction }, B, C));

function inSubcone(setting: Setting): boolean {
  const feet = subconeOf(setting);
  return feet.length > 0 && encloses([setting.A, ...feet], setting.P);
}

function twoEdgeMarks(setting: Setting): Mark[] {
  const { A, B, C, K } = setting;
  const [R, Q] = subconeOf(setting);
  const C1 = mirrored(C, A, B);
  return [mirror(A, C1, B), guide(A, K), ...points({ K, C1 }), ...(Q && R ? [area(A, Q, R), ...points({ Q, R })] : [])];
}

/** Lemma 3.3's three trajectories, with the points that it names on each. */
function trajectory({ triangle, A, B, C, P, foot }: Setting): { name: string; path: Point[]; marks: Mark[] } {
  const { C1, B1, caseAt } = unfolded(triangle, "LRD");
  if (caseAt(P) === "vertex") {
    const A1 = footOn(A, C1, B1);
    return { name: "P,A,A''", path: [P, A, foot], marks: [guide(A, A1), ...points({ A1, A2: foot })] };
  }
  if (caseAt(P) === "degenerate") {
    const J = meeting(lineThrough(P, C1), A, B);
    return { name: "P,J,C", path: [P, J, C], marks: [asserted(P, C1), ...points({ J })] };
  }
  const P1 = footOn(P, C1, B1);
  const E = meeting(normalAt(P, C1, B1), A, B);
  const F = meeting(normalAt(P, C1, B1), A, C1);
  const H = mirrored(F, A, B);
  const G = footOn(H, B, C);
  return { name: "P,E,H,G", path: [P, E, H, G], marks: [asserted(P, P1), ...points({ P1, E, F, H, G })] };
}

export const VISITS: Claim[] = [
  {
    id: "2.1",
    kind: "Observation",
    title: "Coordinates from the angles",
    claim: tex`Put $B$ at $(0,0)$ and $C$ at $(1,0)$. The two base angles then fix the apex $A=(p,q)$, and their halves fix the incenter $I=(p_I,q_I)$ in the same way: $p=\dfrac{\cos B\,\sin C}{\sin(B+C)}$ and $q=\dfrac{\sin B\,\sin C}{\sin(B+C)}$.`,
    angles: [62, 44],
    start: null,
    given: [NON_OBTUSE],
    show({ A, B, C, b, c, foot }, solver) {
      const apex = (u: number, v: number): Point => scale([cos(u), sin(u)], sin(v) / sin(u + v));
      const [p, q] = apex(b, c);
      const I = apex(b / 2, c / 2);
      return {
        marks: [guide(A, foot), asserted(B, I, C), ...points({ D: foot, I })],
        checks: [
          check(["\\|BD\\|", distance(B, cyclic(solver.route("D", A).path, 1))], "=", ["p", p]),
          check(["d(A,BC)", solver.cost("D", A)], "=", ["q", q]),
          check(["R_3(p_I,q_I)", solver.makespan(3, I)], "=", ["q_I", I[1]]),
        ],
      };
    },
  },
  {
    id: "2.2",
    kind: "Corollary",
    title: "The incenter from the apex",
    claim: tex`With $\gamma=\sqrt{p^2+q^2}$ and $\beta=\sqrt{(p-1)^2+q^2}$, the incenter is at $p_I=\dfrac{\gamma-\beta+1}{2}$ and $q_I=\dfrac{q}{\gamma+\beta+1}$. So that point is $q_I$ away from every edge.`,
    angles: [62, 44],
    start: "I",
    given: [NON_OBTUSE],
    show({ A: [p, q] }, solver) {
      const [gamma, beta] = [hypot(p, q), hypot(p - 1, q)];
      const I: Point = [(gamma - beta + 1) / 2, q / (gamma + beta + 1)];
      return {
        plays: [3],
        marks: [guide(...Array.from({ length: 121 }, (_, i) => add(I, rotate([I[1], 0], (i * Math.PI) / 60))))],
        checks: [0, 1, 2].map((edge) =>
          check([`d(I,${edgeName(edge)})`, solver.cost(lettersOf([edge]), I)], "=", ["q_I", I[1]]),
        ),
      };
    },
  },
  {
    id: "2.3",
    kind: "Observation",
    title: "The three makespans",
    claim: tex`Three robots need the distance to the farthest edge. Two robots split the edges into one and two, in the best of the three ways, and wait for the later robot. One robot needs $d(P,\{AB,BC,CA\})$, the best of the six orders.`,
    angles: [60, 45],
    start: [0.42, 0.3],
    given: [NON_OBTUSE],
    show({ triangle, P }, solver) {
      const lone = (corner: Corner): number => toLine(P, ...edgeOf(triangle, corner));
      const splits = CORNERS.map((corner) => max(lone(corner), twoEdges(triangle, corner, P)));
      const orders = ORDERS.map((order) => unfolded(triangle, order).costAt(P));
      return {
        plays: [1, 2, 3],
        marks: [],
        checks: [
          check(["R_1(P)", solver.makespan(1, P)], "=", [tex`\text{best order}`, min(...orders)]),
          check(["R_2(P)", solver.makespan(2, P)], "=", [tex`\text{best split}`, min(...splits)]),
          check(["R_3(P)", solver.makespan(3, P)], "=", [tex`\text{farthest edge}`, max(...CORNERS.map(lone))]),
        ],
      };
    },
  },
  {
    id: "3.1",
    kind: "Observation",
    title: "Two edges, from inside the subcone",
    claim: tex`An angle $A\ge\pi/3$ has a bouncing subcone $QAR$, of width $3A-\pi$, around its bisector. From inside it the quickest way to both edges is straight to the vertex: $d(P,\{AB,AC\})=\|PA\|$.`,
    rules: TWO_EDGES,
    angles: [58, 48],
    start: [0.45, 0.22],
    given: [NON_OBTUSE, [inSubcone, "P is outside the subcone"]],
    show(setting, solver) {
      const { A, B, C, P } = setting;
      const B1 = mirrored(B, A, C);
      return {
        plays: [
          playOfRoutes("AB and AC", [
            solver.route(
              least(["LR", "RL"], (letters) => solver.cost(letters, P)),
              P,
            ),
          ]),
        ],
        marks: [...twoEdgeMarks(setting), mirror(A, B1, C), ...points({ B1 })],
        checks: [check([tex`d(P,\{AB,AC\})`, pairCost(solver, "LR", P)], "=", [tex`\|PA\|`, distance(P, A)])],
      };
    },
  },
  {
    id: "3.2",
    kind: "Observation",
    title: "Two edges, by a bounce",
    claim: tex`From $ABK$, outside the subcone, the robot bounces off $AB$ at $M$ like light and meets $AC$ squarely at $N$. Reflected in $AB$ that is the perpendicular $PP'$ to $AC'$, so $d(P,\{AB,AC\})=\|PM\|+\|MN\|$.`,
    rules: TWO_EDGES,
    angles: [58, 56],
    start: [0.28, 0.16],
    given: [NON_OBTUSE, startIn("ABK"), [(setting) => !inSubcone(setting), "P is inside the subcone"]],
    show(setting, solver) {
      const { A, B, C, P } = setting;
      const P1 = footOn(P, A, mirrored(C, A, B));
      // The line PP′ is given by its direction, since P and P′ are one point when P is on A.
      const M = meeting(normalAt(P, A, mirrored(C, A, B)), A, B);
      const N = footOn(M, A, C);
      return {
        plays: [playOfRoutes("AB, then AC", [solver.route("LR", P)])],
        marks: [...twoEdgeMarks(setting), asserted(P, P1), ...points({ P1, M, N })],
        checks: [
          check([tex`d(P,\{AB,AC\})`, pairCost(solver, "LR", P)], "=", [tex`\|PM\|+\|MN\|`, pathLength([P, M, N])]),
        ],
      };
    },
  },
  {
    id: "3.3",
    kind: "Lemma",
    title: "Three edges in the order LRD",
    claim: tex`Reflect $C$ in $AB$ to $C'$, then $B$ in $AC'$ to $B'$. The lines $\epsilon$ through $C'$ and $\zeta$ through $A$ are perpendicular to $B'C'$. Between them the best route is $\langle P,E,H,G\rangle$. Beyond $\epsilon$ it bounces once into a vertex, $\langle P,J,C\rangle$. Beyond $\zeta$ it is $\langle P,A,A''\rangle$.`,
    note: "The paper calls the start R in the second case and T in the third. Drag P over the two lines to see them.",
    angles: [57, 43],
    start: [0.42, 0.2],
    given: [NON_OBTUSE],
    show(setting, solver) {
      const { triangle, A, B, P } = setting;
      const { C1, B1, bounce, subopt } = unfolded(triangle, "LRD");
      const { name, path, marks } = trajectory(setting);
      const stray = max(...solver.route("LRD", P).path.map((touch) => min(...path.map((p) => distance(p, touch)))));
      return {
        plays: ["LRD"],
        marks: [mirror(B, C1, A, B1, C1), line("ε", bounce), line("ζ", subopt), ...points({ C1, B1 }), ...marks],
        checks: [
          check(["d(P,[AB,AC,BC])", solver.cost("LRD", P)], "=", [tex`\langle ${name}\rangle`, pathLength(path)]),
          noGap(tex`The best route touches the edges at the points of $\langle ${name}\rangle$.`, stray),
        ],
      };
    },
  },
];
