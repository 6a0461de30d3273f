// Every statement is true, so the solver must agree with it wherever the hand can put the figure within its hypothesis.
import fc from "fast-check";
import { expect, test } from "vitest";
import { demonstrate, statements } from "../../../main/paper/demonstrate.ts";
import { solverFor } from "../../../main/paper/solver.ts";
import { fromAngles } from "../../../shared/geometry/construct.ts";
import { followPoint, POINT_NAMES } from "../../../shared/geometry/named-points.ts";
import { lerp } from "../../../shared/geometry/point.ts";
import { altitudeFoot, bisectorFoot } from "../../../shared/geometry/triangle.ts";
import { agrees, standardTriangle } from "../../../shared/problem/statement.ts";
import { blend, QUICK, share } from "../../support/cases.ts";

const HEIGHTS = [0.02, 0.1, 0.5, 0.7, 1, 2, 5, 10.5, 20, 30];
const ANGLES = [1, 18, 30, 45, 60, 72, 89];
const isReachable = ([x, y]) => x >= -3 && x <= 4 && y >= 0.02 && y <= 30;

/** The lines and circles that the apex snaps to, their crossings, the borders of its range, and places between. */
const APEXES = [
  ...HEIGHTS.flatMap((y) => [-3, 0, 0.01, 0.3, 0.5, 0.8, 1, 4].map((x) => [x, y])),
  ...[1.2, 10, 30, 45, 60, 75, 85, 88.8].flatMap((b) => [
    fromAngles([b, 90 - b])[0],
    fromAngles([b, 90 - b / 2])[0],
    fromAngles([90 - b / 2, b])[0],
    fromAngles([b, 120 - b])[0],
  ]),
  ...ANGLES.flatMap((b) => ANGLES.map((c) => fromAngles([b, c])[0])),
  ...fc.sample(fc.tuple(share, share), 30).map(([u, v]) => [u, 0.02 + 3 * v]),
].filter(isReachable);

/** The vertices, the edges and the named points, to which P is held or snapped, and one place inside. */
function startsIn(apex, weights) {
  const triangle = standardTriangle(apex);
  return [
    ...[0, 1, 2].flatMap((i) => [
      triangle[i],
      lerp(triangle[i], triangle[(i + 1) % 3], 0.5),
      lerp(triangle[i], triangle[(i + 1) % 3], 0.07),
      bisectorFoot(triangle, i),
      altitudeFoot(triangle, i),
    ]),
    ...POINT_NAMES.map((name) => followPoint(triangle, name)),
    blend(triangle, weights),
  ];
}

/** A worst start does not depend on P. */
function searchingOnce(solver) {
  const found = {};
  return { ...solver, worst: (ratio) => (found[ratio] ??= solver.worst(ratio)) };
}

const WEIGHTS = fc.sample(fc.tuple(share, share, share), APEXES.length);

test.each(statements())("$kind $id holds wherever its figure can be dragged", (statement) => {
  const opening = demonstrate(statement);
  // Figures with regions, a heat map or a worst start are slow, and their checks do not depend on P.
  const isSlow = opening.regions || opening.heat || opening.startName !== "P";
  const failures = [];
  let within = 0;
  for (const [i, apex] of [statement.apex, ...APEXES].entries()) {
    if (i % (QUICK ? 29 : isSlow ? 3 : 1) !== 0) continue;
    const solver = searchingOnce(solverFor(standardTriangle(apex), statement.rules));
    for (const start of isSlow
      ? [statement.start]
      : [statement.start, ...startsIn(apex, WEIGHTS[i % WEIGHTS.length])]) {
      const { outside, checks } = demonstrate({ id: statement.id, apex, start }, solver);
      if (outside.length > 0) continue;
      within++;
      for (const check of checks.filter((one) => !agrees(one)))
        failures.push(
          `apex ${apex}, P ${start}: ${check.says ?? check.solver.name} ${check.solver.value} / ${check.paper.value}`,
        );
    }
  }
  expect(within).toBeGreaterThan(0);
  expect(failures.slice(0, 8), `${failures.length} failures`).toEqual([]);
});

const EQUILATERAL = fromAngles([60, 60])[0];

test.each([
  ["3.2", "P on A", [0.5, 2], [0.5, 2]],
  ["3.3", "P on A and a right angle at C", [1, 30], [1, 30]],
  ["3.3", "P on A and a right angle at C", [1, 0.7], [1, 0.7]],
  ["5.4", "the equilateral", EQUILATERAL, EQUILATERAL],
  ["5.6", "the equilateral", EQUILATERAL, EQUILATERAL],
  ["5.10", "a needle", fromAngles([88.8, 2])[0], [0, 0]],
])("%s holds with %s", (id, _, apex, start) => {
  const { outside, checks } = demonstrate({ id, apex, start });
  expect([outside, checks.length > 0, checks.filter((one) => !agrees(one))]).toEqual([[], true, []]);
});
