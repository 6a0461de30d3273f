// Every triangle, obtuse ones included. The proofs are in docs/proofs.md.

import { distance, rotate } from "../../../shared/geometry/point.ts";
import { A_LARGEST, angleA, area, asserted, type Claim, check, guide, points, ratioTex } from "../claim.ts";
import { meeting, normalAt, type Setting } from "../setting.ts";
import { ratioAt } from "../solver.ts";
import { race, worstOf } from "./extremes.ts";

const tex = String.raw;

export const PROVED = "This is Trivisit's own, and has not been refereed. The manual has the whole proof.";

const overSine = ({ a }: Setting): number => 1 / Math.sin(a / 2);

export const BEYOND: Claim[] = [
  {
    id: "B1",
    kind: "Proposition",
    title: "No vertex is much farther than the edges",
    claim: tex`Seen from $A$, any start is at least $A/2$ away from one of the two edges there. So $\|PA\|\le\dfrac{R_3(P)}{\sin(A/2)}$, in every triangle.`,
    note: PROVED,
    angles: [40, 26],
    start: [0.46, 0.09],
    given: [],
    show: (setting, solver) => ({
      plays: [3],
      marks: [guide(setting.A, setting.K), asserted(setting.P, setting.A), ...points({ K: setting.K })],
      checks: [
        check(["R_3(P)", solver.makespan(3, setting.P)], "≥", [
          tex`\|PA\|\sin(A/2)`,
          distance(setting.P, setting.A) / overSine(setting),
        ]),
      ],
    }),
  },
  {
    id: "B2",
    kind: "Proposition",
    title: "Two robots against three, exactly",
    claim: tex`In every triangle with largest angle $A$, $\max_P R_2/R_3=\dfrac{1}{\sin(A/2)}$, and the incenter attains it. Over obtuse triangles this runs between $1$ and $\sqrt2$.`,
    note: PROVED,
    angles: [42, 30],
    given: [A_LARGEST],
    ...race("R2/R3", (solver, setting) => [
      check(worstOf(solver, "R2/R3"), "=", [tex`1/\sin(A/2)`, overSine(setting)]),
    ]),
  },
  {
    id: "B3",
    kind: "Proposition",
    title: "One robot against three, from above",
    claim: tex`One robot can go to $BC$ and back, and then to $A$. By B1, $R_1\le\Big(2+\dfrac{1}{\sin(A/2)}\Big)R_3$ from every start of every triangle.`,
    note: PROVED,
    angles: [42, 30],
    given: [],
    ...race("R1/R3", (solver, setting) => [
      check(worstOf(solver, "R1/R3"), "≤", [tex`2+1/\sin(A/2)`, 2 + overSine(setting)]),
    ]),
  },
  {
    id: "B4",
    kind: "Proposition",
    title: "One robot against two is 3",
    claim: tex`If $A\ge\pi/2$, then $\max_P R_1/R_2=3$, at the middle $T$ of the altitude. No route gets longer when it is pressed onto the right triangle $AB'C'$, where Lemma 5.7 applies.`,
    note: PROVED,
    angles: [40, 28],
    start: "T",
    given: [angleA("≥", 90)],
    show({ A, B, C, a, b, foot, T }, solver) {
      const turn = ((Math.PI / 2 - b) * Math.PI) / 2 / a;
      const B1 = meeting({ through: A, direction: rotate([0, -1], -turn) }, B, C);
      const C1 = meeting(normalAt(A, A, B1), B, C);
      return {
        plays: [1, 2],
        marks: [area(A, B1, C1), guide(A, foot), ...points({ B1, C1 })],
        checks: [
          check([ratioTex("R1/R2", "T"), ratioAt(solver, "R1/R2", T)], "=", ["3", 3]),
          check(worstOf(solver, "R1/R2"), "=", ["3", 3]),
        ],
      };
    },
  },
  {
    id: "B5",
    kind: "Proposition",
    title: "One robot against three, when obtuse",
    claim: tex`By B3 and B4, an obtuse triangle has $3\le\max_P R_1/R_3<2+\sqrt2$. Ever flatter triangles approach the lower end, and the right isosceles has the upper. So over all triangles the ratio runs from $3$ to $4$.`,
    note: PROVED,
    angles: [42, 30],
    given: [angleA("≥", 90)],
    ...race("R1/R3", (solver) => [
      check(worstOf(solver, "R1/R3"), "≥", ["3", 3]),
      check(worstOf(solver, "R1/R3"), "≤", [tex`2+\sqrt2`, 2 + Math.SQRT2]),
    ]),
  },
];
