// Section 6: the six extremes, and the triangles and starts that give them.

import { fromAngles, PRESETS } from "../../../shared/geometry/construct.ts";
import type { Triangle } from "../../../shared/geometry/triangle.ts";
import { ratioNamed } from "../../../shared/problem/quantities.ts";
import type { Check, Mark } from "../../../shared/problem/statement.ts";
import type { TriangleFleet, TriangleRatio } from "../../../shared/problem/triangle-only.ts";
import {
  A_LARGEST,
  angleA,
  bisectors,
  type Claim,
  check,
  EQUILATERAL,
  guide,
  ISOSCELES,
  NON_OBTUSE,
  points,
  RIGHT_ISOSCELES,
  ratioTex,
  type Side,
} from "../claim.ts";
import { ratioMap } from "../maps.ts";
import type { Setting } from "../setting.ts";
import { ratioAt, type Solver } from "../solver.ts";

const { cos, sin, sqrt } = Math;
const tex = String.raw;

const [ROOT_2, ROOT_10]: [Side, Side] = [
  [tex`\sqrt2`, Math.SQRT2],
  [tex`\sqrt{10}`, sqrt(10)],
];
const [TWO, THREE, FOUR, FIVE_HALVES]: [Side, Side, Side, Side] = [
  ["2", 2],
  ["3", 3],
  ["4", 4],
  ["5/2", 2.5],
];

export function worstOf(solver: Solver, ratio: TriangleRatio, shape?: [name: string, Triangle]): Side {
  const { lower, upper } = (shape ? solver.in(shape[1]) : solver).worst(ratio);
  return [tex`\max_P ${ratioTex(ratio)}${shape ? tex`\text{, ${shape[0]}}` : ""}`, lower, upper];
}

/** The lines on which a ratio's worst start lies. */
const marksFor = (ratio: TriangleRatio, setting: Setting): Mark[] =>
  ratio === "R1/R2" ? [guide(setting.A, setting.foot), ...points({ F: setting.foot })] : bisectors(setting);

const SHAPES = {
  equilateral: ["equilateral", PRESETS.equilateral.triangle],
  right: ["right isosceles", PRESETS["right-isosceles"].triangle],
  needle: ["apex 0.001°", fromAngles([89.9995, 89.9995])],
} satisfies Record<string, [string, Triangle]>;

/** The needle is not yet the limit: it is 1.4e-5 above √10. */
const toLimit = (solver: Solver): Check => check(worstOf(solver, "R1/R3", SHAPES.needle), "=", ROOT_10, 1e-5);

/** The two fleets of a ratio over its map, from the worst start. */
export function race(
  ratio: TriangleRatio,
  checks: (solver: Solver, setting: Setting) => Check[],
): Pick<Claim, "start" | "show"> {
  const plays = Object.values(ratioNamed(ratio)) as TriangleFleet[];
  return {
    start: ratio,
    show: (setting, solver) => ({
      plays,
      marks: marksFor(ratio, setting),
      heat: ratioMap(setting.triangle, ratio),
      checks: checks(solver, setting),
    }),
  };
}

const extreme = (
  ratio: TriangleRatio,
  relation: "≤" | "≥",
  bound: Side,
  shape: [string, Triangle],
): ReturnType<typeof race> =>
  race(ratio, (solver) => [
    check(worstOf(solver, ratio), relation, bound),
    shape === SHAPES.needle ? toLimit(solver) : check(worstOf(solver, ratio, shape), "=", bound),
  ]);

/** The two fleets of a ratio from one of the paper's points. */
function from(
  name: "I" | "T",
  ratio: TriangleRatio,
  claims: (setting: Setting) => [Check["relation"], Side][],
): Pick<Claim, "start" | "show"> {
  return {
    start: name,
    show: (setting, solver) => ({
      plays: Object.values(ratioNamed(ratio)) as TriangleFleet[],
      marks: marksFor(ratio, setting),
      checks: claims(setting).map((claim) =>
        check([ratioTex(ratio, name), ratioAt(solver, ratio, setting[name])], ...claim),
      ),
    }),
  };
}

export const EXTREMES: Claim[] = [
  {
    id: "6.1",
    kind: "Theorem",
    title: "Three robots, four times as fast",
    highlight: "No triangle rewards three robots more than the equilateral does.",
    claim: tex`Over all non-obtuse triangles and all starts, $\sup R_1/R_3=4$. The equilateral triangle attains it, from its incenter.`,
    angles: [60, 60],
    given: [NON_OBTUSE],
    ...extreme("R1/R3", "≤", FOUR, SHAPES.equilateral),
  },
  {
    id: "6.2",
    kind: "Lemma",
    title: "The equilateral gives 4",
    claim: tex`From the incenter of an equilateral triangle, three robots each walk one inradius. One robot walks one to an edge and three more to the far vertex, so $R_1(I)/R_3(I)=4$.`,
    angles: [60, 60],
    given: [EQUILATERAL],
    ...from("I", "R1/R3", () => [["=", FOUR]]),
  },
  {
    id: "6.6",
    kind: "Theorem",
    title: "Never less than √10",
    highlight: "As the triangle thins to a needle, the most that three robots gain sinks towards √10.",
    claim: tex`Every non-obtuse triangle has a start with $R_1/R_3\ge\sqrt{10}$, and no larger number will do: $\inf\max_P R_1/R_3=\sqrt{10}$. Ever thinner triangles approach it.`,
    angles: [74, 74],
    given: [NON_OBTUSE],
    ...extreme("R1/R3", "≥", ROOT_10, SHAPES.needle),
  },
  {
    id: "6.7",
    kind: "Lemma",
    title: "The foot of a needle",
    claim: tex`In an isosceles triangle, $\max_P R_1/R_3\to\sqrt{10}$ as the apex angle tends to $0$. The sides turn parallel, and from the incenter the lone robot's unfolded route goes three inradii across and one down.`,
    angles: [80, 80],
    given: [ISOSCELES, angleA("≤", 60)],
    ...race("R1/R3", (solver) => [check(worstOf(solver, "R1/R3"), "≥", ROOT_10), toLimit(solver)]),
  },
  {
    id: "6.8",
    kind: "Lemma",
    title: "The incenter gives √10 at least",
    claim: tex`In every non-obtuse triangle $R_1(I)/R_3(I)\ge\sqrt{10}$. With $A$ the largest angle, its square is $4+\dfrac{4\cos B+4\cos C+2}{1-\cos A}$.`,
    note: "The paper's footnote has 1 + cos A below the line, which would give 8 for the equilateral and not 16.",
    angles: [68, 28],
    given: [NON_OBTUSE],
    ...from("I", "R1/R3", ({ a, b, c }) => {
      const [widest = 0, ...others] = [a, b, c].map(cos).sort((p, q) => p - q);
      return [
        ["=", [tex`\text{the formula}`, sqrt(4 + others.reduce((sum, one) => sum + 4 * one, 2) / (1 - widest))]],
        ["≥", ROOT_10],
      ];
    }),
  },
  {
    id: "6.9",
    kind: "Theorem",
    title: "A third robot halves the time",
    highlight: "With two robots one must take two edges, and from the centre a vertex is twice as far as an edge.",
    claim: tex`Over all non-obtuse triangles and all starts, $\sup R_2/R_3=2$. The equilateral triangle attains it, from its incenter.`,
    angles: [60, 60],
    given: [NON_OBTUSE],
    ...extreme("R2/R3", "≤", TWO, SHAPES.equilateral),
  },
  {
    id: "6.10",
    kind: "Lemma",
    title: "The equilateral gives 2",
    claim: tex`The incenter of an equilateral triangle is twice as far from a vertex as from an edge, so $R_2(I)/R_3(I)=2$.`,
    angles: [60, 60],
    given: [EQUILATERAL],
    ...from("I", "R2/R3", () => [["=", TWO]]),
  },
  {
    id: "6.13",
    kind: "Theorem",
    title: "A right angle helps two robots",
    highlight: "A third robot always gains √2 somewhere, and in a right triangle no more.",
    claim: tex`Every non-obtuse triangle has a start with $R_2/R_3\ge\sqrt2$, and the right isosceles has none with more: $\inf\max_P R_2/R_3=\sqrt2$.`,
    angles: [45, 45],
    given: [NON_OBTUSE],
    ...extreme("R2/R3", "≥", ROOT_2, SHAPES.right),
  },
  {
    id: "6.14",
    kind: "Lemma",
    title: "The right isosceles gives √2 at most",
    claim: tex`In the right isosceles triangle $\max_P R_2/R_3=\sqrt2$. The incenter is the diagonal of a small square away from $A$, and the side of that square away from each edge.`,
    angles: [45, 45],
    given: [RIGHT_ISOSCELES],
    ...race("R2/R3", (solver) => [check(worstOf(solver, "R2/R3"), "=", ROOT_2)]),
  },
  {
    id: "6.15",
    kind: "Lemma",
    title: "The incenter gives √2 at least",
    claim: tex`With $C$ the largest angle of a non-obtuse triangle, $R_2(I)/R_3(I)=\dfrac{1}{\sin(C/2)}\ge\sqrt2$.`,
    angles: [44, 76],
    given: [NON_OBTUSE],
    ...from("I", "R2/R3", ({ a, b, c }) => [
      ["=", [tex`1/\sin(\text{largest}/2)`, 1 / sin(Math.max(a, b, c) / 2)]],
      ["≥", ROOT_2],
    ]),
  },
  {
    id: "6.16",
    kind: "Theorem",
    title: "A second robot, three times as fast",
    highlight: "Two robots set off in opposite directions; one must walk out, back, and out again.",
    claim: tex`Over all non-obtuse triangles and all starts, $\sup R_1/R_2=3$. The right isosceles triangle attains it, from the middle of its shortest altitude.`,
    angles: [45, 45],
    given: [NON_OBTUSE],
    ...extreme("R1/R2", "≤", THREE, SHAPES.right),
  },
  {
    id: "6.18",
    kind: "Lemma",
    title: "The right isosceles gives 3",
    claim: tex`From the middle $T$ of the altitude at the right angle, two robots each walk half of it. One robot can do no better than three halves, so $R_1(T)/R_2(T)=3$.`,
    angles: [45, 45],
    given: [RIGHT_ISOSCELES],
    ...from("T", "R1/R2", () => [["=", THREE]]),
  },
  {
    id: "6.19",
    kind: "Theorem",
    title: "Where a second robot helps least",
    highlight: "Even the equilateral has starts from which two robots are 5/2 times as fast as one.",
    claim: tex`Every non-obtuse triangle has a start with $R_1/R_2\ge 5/2$, and the equilateral has none with more: $\inf\max_P R_1/R_2=5/2$.`,
    angles: [60, 60],
    given: [NON_OBTUSE],
    ...extreme("R1/R2", "≥", FIVE_HALVES, SHAPES.equilateral),
  },
  {
    id: "6.20",
    kind: "Lemma",
    title: "The equilateral gives 5/2 at most",
    claim: tex`In the equilateral triangle $\max_P R_1/R_2=5/2$. The three peaks are halfway along the altitudes, as $T$ is.`,
    note: "The paper calls this point W.",
    angles: [60, 60],
    given: [EQUILATERAL],
    ...race("R1/R2", (solver, { T }) => [
      check(worstOf(solver, "R1/R2"), "=", FIVE_HALVES),
      check([ratioTex("R1/R2", "T"), ratioAt(solver, "R1/R2", T)], "=", FIVE_HALVES),
    ]),
  },
  {
    id: "6.21",
    kind: "Lemma",
    title: "The altitude's middle gives 5/2 at least",
    claim: tex`With $A$ the largest angle and $T$ the middle of its altitude, $R_1(T)/R_2(T)=2-\cos 2A\ge 5/2$.`,
    angles: [60, 45],
    given: [NON_OBTUSE, A_LARGEST],
    ...from("T", "R1/R2", ({ a }) => [
      ["=", [tex`2-\cos 2A`, 2 - cos(2 * a)]],
      ["≥", FIVE_HALVES],
    ]),
  },
];
