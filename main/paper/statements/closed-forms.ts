// Theorems E1 and E2, each with the construction of its proof. The proofs are in docs/proofs.md.

import { lineThrough } from "../../../shared/geometry/line.ts";
import { distance, dot, type Point, step, sub, towards } from "../../../shared/geometry/point.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { CORNERS, edgeOf } from "../../../shared/geometry/triangle.ts";
import { FORMULAS_IN_TEX, worstByAngles } from "../../../shared/problem/worst-ratio.ts";
import { A_LARGEST, asserted, type Claim, check, guide, mirror, NON_OBTUSE, points } from "../claim.ts";
import { footOn, meeting, mirrored, type Setting, toLine, twoEdges } from "../setting.ts";
import { PROVED } from "./beyond.ts";
import { worstOf } from "./extremes.ts";

const tex = String.raw;

/** The points of E2's upper bound, for the best split of the edges between two robots. */
function turnedStart({ triangle, P, a }: Setting): Record<"V" | "P1" | "P2" | "Y" | "below" | "Z", Point> {
  const timeFor = (corner: 0 | 1 | 2): number =>
    Math.max(toLine(P, ...edgeOf(triangle, corner)), twoEdges(triangle, corner, P));
  const corner = least(CORNERS, timeFor);
  const [V, base, time] = [triangle[corner], edgeOf(triangle, corner), timeFor(corner)];

  /** The edge from V to `first` is touched first. */
  function unfold(first: Point, second: Point): { P1: Point; P2: Point; Y: Point; right: Point } {
    const P1 = mirrored(P, V, first);
    const P2 = mirrored(P1, V, second);
    const Y = dot(sub(P2, V), sub(second, V)) > 0 ? footOn(P2, V, second) : V;
    return { P1, P2, Y, right: towards(first, second) };
  }
  const both = [unfold(base[0], base[1]), unfold(base[1], base[0])];
  const cheaper = least(both, ({ P2, Y }) => distance(P2, Y));
  // A robot that goes straight to V touches both edges at once. The first is then the one on P's side of V.
  const { P1, P2, Y, right } = cheaper.Y === V ? least(both, (one) => dot(sub(P, V), one.right)) : cheaper;
  const below = step(Y, towards(V, footOn(V, ...base)), 2 * time);
  return { V, P1, P2, Y, below, Z: step(below, right, time * Math.sin(2 * a)) };
}

export const CLOSED_FORMS: Claim[] = [
  {
    id: "E1",
    kind: "Theorem",
    title: "The incenter is always worst",
    claim: tex`In every triangle with largest angle $A$, no start has a greater $R_1/R_3$ than the incenter $I$. That value is $g=${FORMULAS_IN_TEX["R1/R3"]}$.`,
    note: PROVED,
    angles: [58, 42],
    start: [0.56, 0.26],
    given: [A_LARGEST],
    show({ A, B, C, a, b, c, I, P }, solver) {
      const A1 = mirrored(A, B, C);
      const D = footOn(P, B, C);
      const I1 = mirrored(I, A, B);
      const I2 = mirrored(I1, A, C);
      const N = footOn(I2, B, C);
      const g = worstByAngles("R1/R3", a, b, c);
      return {
        plays: [1],
        marks: [
          mirror(B, A1, C),
          asserted(P, A1),
          guide(A, P, D),
          guide(A1, I, I1, I2, N),
          ...points({ A1, D, I, I1, I2, N, J: meeting(lineThrough(P, A1), B, C) }),
        ],
        checks: [
          check(["R_1(P)", solver.makespan(1, P)], "≤", [tex`\|PA'\|`, distance(P, A1)]),
          check([tex`g\,R_3(P)`, g * solver.makespan(3, P)], "≥", [tex`\|PA'\|`, distance(P, A1)]),
          check(["R_1(I)", solver.makespan(1, I)], "=", [tex`\|IA'\|`, distance(I, A1)]),
          check(worstOf(solver, "R1/R3"), "=", ["g", g]),
        ],
      };
    },
  },
  {
    id: "E2",
    kind: "Theorem",
    title: "The altitude's middle is always worst",
    claim: tex`In a non-obtuse triangle with largest angle $A$, no start has a greater $R_1/R_2$ than the middle $T$ of the altitude from $A$. That value is $k=2-\cos 2A$.`,
    note: PROVED,
    angles: [60, 48],
    start: [0.34, 0.37],
    given: [NON_OBTUSE, A_LARGEST],
    show(setting, solver) {
      const { a, P, T } = setting;
      const { V, P1, P2, Y, below, Z } = turnedStart(setting);
      const k = 2 - Math.cos(2 * a);
      return {
        plays: [2],
        marks: [guide(P, P1, P2, Y, below, Z), guide(P, Y), asserted(P2, Z), ...points({ V, Y, P1, P2, Z, T })],
        checks: [
          check(["R_1(P)", solver.makespan(1, P)], "≤", [tex`\|P''Z\|`, distance(P2, Z)]),
          check([tex`k\,R_2(P)`, k * solver.makespan(2, P)], "≥", [tex`\|P''Z\|`, distance(P2, Z)]),
          check(worstOf(solver, "R1/R2"), "=", ["k", k]),
        ],
      };
    },
  },
];
