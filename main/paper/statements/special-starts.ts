// Statements 5.1 to 5.7: the costs from the incenter, and from the middle of the shortest altitude.

import { toDegrees, toRadians } from "../../../shared/geometry/angle.ts";
import { fromAngles } from "../../../shared/geometry/construct.ts";
import { lineThrough } from "../../../shared/geometry/line.ts";
import { distance } from "../../../shared/geometry/point.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { SAME_ANGLE } from "../../../shared/geometry/tolerances.ts";
import { incenter } from "../../../shared/geometry/triangle.ts";
import type { Radians } from "../../../shared/geometry/units.ts";
import type { Order } from "../../../shared/problem/triangle-only.ts";
import {
  A_LARGEST,
  asserted,
  type Claim,
  check,
  DESCENDING,
  encloses,
  guide,
  type Hypothesis,
  line,
  mirror,
  NON_OBTUSE,
  points,
} from "../claim.ts";
import { plotOver } from "../maps.ts";
import { footOn, meeting, mirrored, type Setting, toLine, unfolded } from "../setting.ts";

const { sin, cos, PI } = Math;
const tex = String.raw;

type OfAngles = (b: Radians, c: Radians) => number;

const below = (b: Radians, c: Radians): number => 2 * cos(b + c) + 2 * cos(b) + 2 * cos(c) + 3;
const h1 = (b: Radians, c: Radians): number =>
  (cos((b + c) / 2) * (1 + 2 * cos(c) - 2 * cos(b + 2 * c))) ** 2 / below(b, c);
const h2 = (b: Radians, c: Radians): number =>
  (cos((b + c) / 2) * (1 + 2 * cos(c) + 2 * cos(b - c))) ** 2 / below(b, c);

/** The step of the finite differences, in radians. With it the second differences of h₁ and h₂ keep about six digits. */
const STEP = 1e-4;
/** How far apart two such differences of one function may be. */
const DIFFERENCE_ROUNDING = 1e-5;
/** The plotted functions reach zero at a corner of their domains, where differences leave about this much. */
const PLOT_ROUNDING = 1e-6;
/**
 * Tolerances, as fractions of BC: two costs this near count as equal, and a condition this near its border may go
 * either way.
 */
const SAME_ROUTE = 1e-13;
const BORDERLINE = 1e-5;

function largestEigenvalue(h: OfAngles, b: Radians, c: Radians): number {
  const at = (i: number, j: number): number => h(b + i * STEP, c + j * STEP) / STEP ** 2;
  const bb = at(1, 0) - 2 * at(0, 0) + at(-1, 0);
  const cc = at(0, 1) - 2 * at(0, 0) + at(0, -1);
  const bc = (at(1, 1) - at(1, -1) - at(-1, 1) + at(-1, -1)) / 4;
  return (bb + cc) / 2 + Math.hypot((bb - cc) / 2, bc);
}

const slopeInC = (h: OfAngles, b: Radians, c: Radians): number => (h(b, c + STEP) - h(b, c - STEP)) / (2 * STEP);

/** The paper's domains, by their corners (B, C) in degrees. */
const D1: Path = [
  [0, 90],
  [45, 45],
  [540 / 7, 180 / 7],
  [60, 60],
];
const D2: Path = [
  [0, 90],
  [72, 18],
  [540 / 7, 180 / 7],
  [60, 60],
];

const within = (domain: Path): Hypothesis => [
  ({ b, c }) => encloses(domain, [toDegrees(b), toDegrees(c)]),
  "the angles are outside the domain",
];

/** An analytic lemma: a plot of a derivative that must stay negative, and the function and that derivative against the solver. */
function analytic(
  order: Order,
  name: string,
  h: OfAngles,
  domain: Path,
  title: string,
  derivative: (h: OfAngles, b: Radians, c: Radians) => number,
): Claim["show"] {
  return ({ a, b, c }, solver) => {
    // DLR costs ‖IA′‖ only while A is at least 60°, so at the equilateral the differences are taken just inside the domain.
    const inwards = a < PI / 3 + 2 * STEP ? 2 * STEP : 0;
    const slope = (of: OfAngles): number => derivative(of, b - inwards, c - inwards);
    const bySolver: OfAngles = (u, v) => {
      const triangle = fromAngles([toDegrees(u), toDegrees(v)]);
      const { C1, B1 } = unfolded(triangle, order);
      const I = incenter(triangle);
      return (toLine(I, C1, B1) / solver.in(triangle).cost("DLR", I)) ** 2;
    };
    const plot = plotOver(domain, title, ([u, v]) => derivative(h, toRadians(u), toRadians(v)));
    return {
      plot,
      marks: [],
      checks: [
        check([tex`\big(d(I,\ell)/\|IA'\|\big)^2`, bySolver(b, c)], "=", [`${name}(B,C)`, h(b, c)]),
        check(
          [tex`\text{${title}}`, slope(bySolver)],
          "=",
          [tex`\text{the plot, at the dot}`, slope(h)],
          DIFFERENCE_ROUNDING,
        ),
        { ...check([tex`\text{its greatest value}`, plot.range[1]], "≤", ["0", 0], PLOT_ROUNDING), plotted: true },
      ],
    };
  };
}

/** Whether I's route in this order bounces twice, by the solver and by a condition that holds when `margin` is positive. */
function halfspaces(
  order: Order,
  names: [mirror: string, foot: string],
  margin: (setting: Setting, bound: number) => number,
): Claim["show"] {
  return (setting, solver) => {
    const { triangle, A, B, a, b, c, I } = setting;
    const { C1, B1, bounce, subopt } = unfolded(triangle, order);
    const foot = footOn(I, C1, B1);
    const room = margin(setting, (sin(1.5 * a) * sin(c / 2)) ** 2 / (3 - 2 * cos(b + c) + 2 * cos(b) - 2 * cos(c)));
    const bounces = Math.abs(solver.cost(order, I) - distance(I, foot)) <= SAME_ROUTE;
    // So near the border the two costs differ by less than rounding, and either answer is right.
    const tolerance = Math.abs(room) < BORDERLINE ? 1 : 0;
    return {
      plays: [order],
      marks: [
        mirror(B, C1, A),
        mirror(order === "LRD" ? A : B, B1, C1),
        line("ε", bounce),
        line("ζ", subopt),
        asserted(I, foot),
        ...points({ C1, [names[0]]: B1, [names[1]]: foot }),
      ],
      checks: [
        {
          ...check(
            [tex`\text{${order} costs }\|I${names[1]}\|`, Number(bounces)],
            "=",
            [tex`\text{the condition holds}`, Number(room >= 0)],
            tolerance,
          ),
          logical: true,
        },
      ],
    };
  };
}

const BOUND = tex`Q=\frac{\sin^2(3A/2)\,\sin^2(C/2)}{3-2\cos(B+C)+2\cos B-2\cos C}`;

export const SPECIAL_STARTS: Claim[] = [
  {
    id: "5.1",
    kind: "Lemma",
    title: "Two robots from the incenter",
    claim: tex`If $C$ is the largest angle, then $R_2(I)=\|IC\|$. No other pair of edges is cheaper: $AB$ and $BC$, say, cost $\|I'D\|$ at least, where $I'$ is the reflection of $I$ in $AB$.`,
    angles: [44, 76],
    start: "I",
    given: [NON_OBTUSE, [({ a, b, c }) => c >= Math.max(a, b) - SAME_ANGLE, "C is not the largest angle"]],
    show({ A, B, C, I }, solver) {
      const I1 = mirrored(I, A, B);
      const D = footOn(I1, B, C);
      return {
        plays: [2],
        marks: [guide(I, I1, D), asserted(I, C), ...points({ I1, D })],
        checks: [check(["R_2(I)", solver.makespan(2, I)], "=", [tex`\|IC\|`, distance(I, C)])],
      };
    },
  },
  {
    id: "5.2",
    kind: "Lemma",
    title: "One robot from the incenter",
    claim: tex`If $A$ is the largest angle, the best route from $I$ bounces off $BC$ at $J$ into $A$. So $R_1(I)=\|IA'\|$, where $A'$ is the reflection of $A$ in $BC$.`,
    angles: [64, 36],
    start: "I",
    given: [NON_OBTUSE, A_LARGEST],
    show({ A, B, C, I }, solver) {
      const A1 = mirrored(A, B, C);
      return {
        plays: [1],
        marks: [mirror(B, A1, C), asserted(I, A1), ...points({ A1, J: meeting(lineThrough(I, A1), B, C) })],
        checks: [check(["R_1(I)", solver.makespan(1, I)], "=", [tex`\|IA'\|`, distance(I, A1)])],
      };
    },
  },
  {
    id: "5.3",
    kind: "Observation",
    title: "When LRD bounces twice from I",
    claim: tex`$I$ lies between the LRD indicator lines, so that LRD costs $\|IN\|$, exactly when $3A-2C\le\pi$ and $\cos^2C\,\cos^2\frac{B+C}{2}\ge Q$, where $${BOUND}$.`,
    angles: [58, 46],
    start: "I",
    given: [NON_OBTUSE, A_LARGEST],
    show: halfspaces("LRD", ["B1", "N"], ({ a, b, c }, bound) =>
      Math.min(PI - 3 * a + 2 * c, (cos(c) * cos((b + c) / 2)) ** 2 - bound),
    ),
  },
  {
    id: "5.4",
    kind: "Lemma",
    title: "h₁ is concave",
    claim: tex`A step towards Lemma 5.2. With $\ell=B'C'$, let $h_1(B,C)=\big(d(I,\ell)/\|IA'\|\big)^2$. Over the non-obtuse shapes with $A$ largest and $3A-2C\le\pi$, both eigenvalues of its Hessian are negative, so its least value is on the boundary.`,
    note: "As in the paper, this is seen numerically: here by finite differences on a net.",
    angles: [58, 46],
    start: null,
    given: [within(D1)],
    show: analytic("LRD", "h_1", h1, D1, "Larger eigenvalue", largestEigenvalue),
  },
  {
    id: "5.5",
    kind: "Observation",
    title: "When LDR bounces twice from I",
    claim: tex`$I$ lies between the LDR indicator lines, so that LDR costs $\|IH\|$, exactly when $3B-2C\le\pi$ and either $C\le\pi/4$ or $\cos^2 2C\,\cos^2\frac{B+C}{2}\le Q$, where $${BOUND}$.`,
    note: "The paper omits “C ≤ π/4”, which squaring the cosine loses. As printed it fails for A = 85°, B = 68°, C = 27°.",
    angles: [58, 40],
    start: "I",
    given: [NON_OBTUSE, A_LARGEST],
    show: halfspaces("LDR", ["A2", "H"], ({ b, c }, bound) =>
      Math.min(PI - 3 * b + 2 * c, c <= PI / 4 ? 1 : bound - (cos(2 * c) * cos((b + c) / 2)) ** 2),
    ),
  },
  {
    id: "5.6",
    kind: "Lemma",
    title: "h₂ has no minimum inside",
    claim: tex`A step towards Lemma 5.2. With $\ell=C'A''$, let $h_2(B,C)=\big(d(I,\ell)/\|IA'\|\big)^2$. Over the non-obtuse shapes with $A$ largest and $3B-2C\le\pi$, its gradient never vanishes, so its least value is on the boundary.`,
    note: "It is the slope in C that keeps its sign. The slope in B, which the paper names, takes both signs here.",
    angles: [58, 40],
    start: null,
    given: [within(D2)],
    show: analytic("LDR", "h_2", h2, D2, "Slope in C", slopeInC),
  },
  {
    id: "5.7",
    kind: "Lemma",
    title: "One robot from the altitude's middle",
    claim: tex`Let $A\ge B\ge C$, and let $T$ be the middle of the altitude $AF$. No order beats LRD from $T$, and $R_1(T)=\|TG\|=\dfrac{(2-\cos 2A)\sin B\,\sin C}{2\sin(B+C)}$.`,
    angles: [58, 46],
    start: "T",
    given: [NON_OBTUSE, DESCENDING],
    show({ triangle, A, B, a, b, c, T, foot }, solver) {
      const { C1, B1 } = unfolded(triangle, "LRD");
      const G = footOn(T, C1, B1);
      const formula = ((2 - cos(2 * a)) * sin(b) * sin(c)) / (2 * sin(b + c));
      return {
        plays: ["LRD"],
        marks: [mirror(B, C1, A, B1, C1), guide(A, foot), asserted(T, G), ...points({ C1, B1, G, F: foot })],
        checks: [
          check(["R_1(T)", solver.makespan(1, T)], "=", [tex`\text{the formula}`, formula]),
          check(["d(T,[AB,AC,BC])", solver.cost("LRD", T)], "=", [tex`\|TG\|`, distance(T, G)]),
        ],
      };
    },
  },
];
