import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { heatMap } from "../../main/solver/fields/heat-map.ts";
import { latticeOf, shapeAt } from "../../shared/documents/lattice.ts";
import { DEFAULT_SWEEP } from "../../shared/documents/sweep.ts";
import { boundsOf, grow } from "../../shared/geometry/box.ts";
import type { Point } from "../../shared/geometry/point.ts";
import { lerp } from "../../shared/geometry/point.ts";
import type { Polygon } from "../../shared/geometry/polygon.ts";
import { weighted } from "../../shared/geometry/triangle.ts";
import { ratioName, ratiosFor } from "../../shared/problem/quantities.ts";
import { TRIANGLE_FLEETS, TRIANGLE_RATIOS } from "../../shared/problem/triangle-only.ts";
import { direct } from "../../test/support/direct.ts";
import { ROOT, trivisit } from "../../test/support/processes.ts";
import { heading, median, report, reportTurns, TURNS, timeOf } from "./report.ts";

const GRID = { width: 1000, height: 1000 };
const SHAPES = { scalene: [75, 60, 45], obtuse: [120, 40, 20], "1° sliver": [1, 89.5, 89.5], "175°": [175, 3, 2] };

/** The built package, as users get it. */
export const built = (): Promise<typeof import("../../main/index.ts")> =>
  import(pathToFileURL(join(ROOT, "dist/index.js")).href);

export async function benchSolver(large: boolean): Promise<void> {
  const { field, fromAngles, regions, regularPolygon, worstStart } = await built();

  heading(
    "`field`, time for each start inside the triangle (slowest of the three ratios); baseline: direct minimisation",
  );
  for (const [name, angles] of Object.entries(SHAPES)) {
    const triangle = fromAngles(angles);
    const starts = Array.from({ length: 40 }, (_, i) => weighted(triangle, [1 + (i % 7), 1 + (i % 5), 1 + (i % 3)]));
    const baseline = timeOf(() => starts.map((start) => direct(triangle, start))) / starts.length;
    const inside = field(triangle, "R1", GRID).values.filter((value) => !Number.isNaN(value)).length;
    const slowest = Math.max(...TRIANGLE_RATIOS.map((ratio) => timeOf(() => field(triangle, ratio, GRID))));
    report({ what: name, unit: "ns", measured: (1e6 * slowest) / inside, baseline: 1e6 * baseline, faster: 20_000 });
  }

  heading("A heat map of (R1 - R2)/R3; baseline: that of R1/R3");
  for (const [name, shape] of [
    ["the scalene triangle", fromAngles(SHAPES.scalene)],
    ["a hexagon", skewed(regularPolygon(6))],
  ] as const)
    for (const [size, rough] of [
      [800, false],
      [126, true],
    ] as const) {
      const time = (quantity: string): number =>
        timeOf(() => heatMap(shape, quantity, grow(boundsOf(shape), 0.02), size, size, rough), rough ? 5 : 1);
      reportTurns(
        { what: `${name}, ${rough ? "during a drag" : `${size}×${size}`}`, unit: "ms", atMost: 2 },
        Array.from({ length: TURNS }, () => ({ measured: time("(R1 - R2)/R3"), baseline: time("R1/R3") })),
      );
    }

  heading(
    `\`worstStart\` to 1e-6 on every ${large ? "" : "23rd "}shape of the default sweep; baseline: that shape's 1000×1000 \`field\``,
  );
  const lattice = latticeOf(DEFAULT_SWEEP);
  const stride = large ? 1 : 23;
  const runs = Array.from({ length: lattice.size / stride }, (_, i) =>
    fromAngles(shapeAt(lattice, i * stride)),
  ).flatMap((triangle) =>
    TRIANGLE_RATIOS.map((ratio) => ({
      measured: timeOf(() => worstStart(triangle, ratio), 5),
      baseline: timeOf(() => field(triangle, ratio, GRID), 1),
    })),
  );
  runs.sort((p, q) => p.baseline / p.measured - q.baseline / q.measured);
  report({ what: "median", unit: "ms", ...runs[runs.length >> 1]!, faster: 10 });
  report({ what: "least favourable", unit: "ms", ...runs[0]!, faster: 1 });

  // By now `field` has run thousands of times; give `regions` the same chance to be compiled.
  for (const angles of Object.values(SHAPES))
    timeOf(() => TRIANGLE_FLEETS.map((robots) => regions(fromAngles(angles), robots)), 100);
  heading("`regions`, the fleet that compares worst; baseline: that fleet's 1000×1000 `field`");
  for (const [name, angles] of Object.entries(SHAPES)) {
    const triangle = fromAngles(angles);
    const times = TRIANGLE_FLEETS.map((robots) => ({
      measured: timeOf(() => regions(triangle, robots), 21),
      baseline: median(Array.from({ length: 3 }, () => timeOf(() => field(triangle, `R${robots}`, GRID), 3))),
    }));
    report({
      what: name,
      unit: "ms",
      ...times.sort((p, q) => p.baseline / p.measured - q.baseline / q.measured)[0]!,
      faster: 1,
    });
  }
}

export const skewed = (shape: Polygon): Polygon =>
  shape.map(([x, y], i) => [1.3 * x + 0.07 * Math.sin(5 * i), y + 0.07 * Math.cos(3 * i)]);

export async function benchPolygons(): Promise<void> {
  const { field, fromPreset, namedPoint, regularPolygon, solve } = await built();
  function solveTime(shape: Polygon): number {
    const start = lerp(namedPoint(shape, "centroid"), namedPoint(shape, "a"), 0.2);
    const count = Math.ceil(40_000 / 2.5 ** shape.length);
    return (1000 * timeOf(() => Array.from({ length: count }, () => solve(shape, start).fleets.length), 9)) / count;
  }
  const fieldTime = (shape: Polygon, runs: number): number =>
    Math.max(
      ...[
        ...new Set([...TRIANGLE_RATIOS, ratioName(1, shape.length), ratioName(shape.length >> 1, shape.length - 1)]),
      ].map((ratio) => timeOf(() => field(shape, ratio, { width: 500, height: 500 }), runs)),
    );

  heading("Polygons, the slower of a regular and a skewed one; baseline: the scalene triangle");
  const triangle = fromPreset("scalene");
  // The best of three, since straight after other work a triangle can take thrice as long, which would flatter polygons.
  const baselines = { field: fieldTime(triangle, 21), solve: Math.min(...[1, 2, 3].map(() => solveTime(triangle))) };
  for (const [edges, bySolve, byField] of [
    [4, 4, 5],
    [6, 40, 20],
    [8, 400, 100],
  ] as const) {
    const shapes = [regularPolygon(edges), skewed(regularPolygon(edges))];
    report({
      what: `\`solve\`, ${edges} edges`,
      unit: "µs",
      measured: Math.max(...shapes.map(solveTime)),
      baseline: baselines.solve,
      atMost: bySolve,
    });
    report({
      what: `500×500 \`field\`, ${edges} edges, slowest ratio tried`,
      unit: "ms",
      measured: Math.max(...shapes.map((shape) => fieldTime(shape, 5))),
      baseline: baselines.field,
      atMost: byField,
    });
  }
}

/** The costliest things that are asked of polygons. */
export async function benchPolygonSearches(): Promise<void> {
  const { fromPreset, regions, regularPolygon, worstStart } = await built();
  const triangle = fromPreset("scalene");
  const round = skewed(regularPolygon(8));
  const squashed = round.map(([x, y]): Point => [x, y / 1000]);
  /** The time of `work` after it has been warmed up. */
  const settled = (work: () => unknown, runs: number): number => timeOf(work, runs) && timeOf(work, runs);
  const ofTriangle = settled(() => regions(triangle, 1), 60);
  const ofRound = settled(() => regions(round, 1), 7);

  heading("Polygons' regions and worst starts");
  report({
    what: "one robot's regions, skewed octagon; baseline: the scalene triangle",
    unit: "ms",
    measured: ofRound,
    baseline: ofTriangle,
    atMost: 15,
  });
  reportTurns(
    { what: "the same, squashed to 1:1,000; baseline: unsquashed", unit: "ms", atMost: 3 },
    Array.from({ length: TURNS }, () => ({
      baseline: timeOf(() => regions(round, 1), 3),
      measured: timeOf(() => regions(squashed, 1), 3),
    })),
  );
  const command = (...shape: string[]): number => timeOf(() => trivisit(["worst", ...shape]));
  report({
    what: "`worst --regular 8`, whole command; baseline: `worst` of a triangle",
    unit: "ms",
    measured: command("--regular", "8"),
    baseline: command("--preset", "scalene"),
    atMost: 5,
  });
  const eachRatio = (shapes: Polygon[]): number =>
    settled(() => shapes.map((shape) => ratiosFor(shape.length).map((ratio) => worstStart(shape, ratio))), 15) /
    (shapes.length * ratiosFor(shapes[0]!.length).length);
  report({
    what: "`worstStart` of four quadrilaterals, mean over their ratios; baseline: the scalene triangle's regions",
    unit: "ms",
    measured: eachRatio([
      skewed(regularPolygon(4)),
      ...["rectangle", "rhombus", "trapezoid"].map((name) => fromPreset(name)),
    ]),
    baseline: ofTriangle,
  });
}
