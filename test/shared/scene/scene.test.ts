import fc from "fast-check";
import { expect, test } from "vitest";
import { regularPolygon } from "../../../main/index.ts";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import { heatMap } from "../../../main/solver/fields/heat-map.ts";
import { regionMap } from "../../../main/solver/regions/regions.ts";
import { firstSession } from "../../../shared/documents/session.ts";
import { DEFAULT_VIEW, LAYER_NAMES } from "../../../shared/documents/view.ts";
import { boxAt, overlap } from "../../../shared/geometry/box.ts";
import { adjacentTouch, touchedBy } from "../../../shared/problem/playback.ts";
import { curveShapes } from "../../../shared/scene/layers/regions.ts";
import { sceneAt, THE_END } from "../../../shared/scene/primitives/figure.ts";
import { Pen } from "../../../shared/scene/primitives/pen.ts";
import { textWidth } from "../../../shared/scene/primitives/text.ts";
import { THEMES } from "../../../shared/scene/primitives/themes.ts";
import { commonFrame, equalFrames, layOut } from "../../../shared/scene/stage/layout.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import { buildStage } from "../../../shared/scene/stage/stage.ts";
import { between, cases, gap, incenterOf, runs, share, standard } from "../../support/cases.ts";
import { distanceToEdge } from "../../support/direct.ts";
import { polygonCases } from "../../support/polygons.ts";
import { toPublic } from "../../support/public.ts";

function stageOf({ triangle, start }, fleets, layers, { width = 900, height = 640, frame } = {}) {
  const analysis = analyse(triangle, start);
  const contents = fleets.map((robots) => ({
    title: `${robots}`,
    analysis,
    play: analysis.optimal[robots],
    regions: layers.includes("regions") ? regionMap(triangle, robots) : undefined,
  }));
  return buildStage({
    width,
    height,
    theme: THEMES.light,
    layers,
    heat: null,
    panels: contents.map((content) => ({ ...content, frame: frame ?? commonFrame(contents, layers) })),
  });
}

test("any case with any layers at any moment gives a well-formed scene inside its canvas", () => {
  fc.assert(
    fc.property(
      cases(),
      fc.subarray([1, 2, 3], { minLength: 1 }),
      fc.subarray(LAYER_NAMES),
      share,
      share,
      (given, fleets, layers, time, fold) => {
        const scene = sceneAt(stageOf(given, fleets, layers), { time, fold: Math.min(1, 2 * fold) });
        const points = scene.shapes.flatMap((shape) => shape.path ?? shape.ring ?? [shape.at]);
        expect(points.flat().every(Number.isFinite)).toBe(true);
        expect(points.filter(([x, y]) => x < -0.01 || y < -0.01 || x > 900.01 || y > 640.01)).toEqual([]);
      },
    ),
    { numRuns: runs(150) },
  );
});

test("labels touch neither each other nor a line", () => {
  for (const shape of [
    [75, 60, 45],
    [90, 45, 45],
    [20, 80, 80],
    [120, 40, 20],
  ]) {
    const triangle = standard(shape);
    const { under, over } = stageOf(
      { triangle, start: between(incenterOf(triangle), triangle[1], 0.3) },
      [1],
      ["regions", "bounces", "points"],
    );
    const labels = over
      .filter(({ kind }) => kind === "label")
      .map((label) => {
        const half = textWidth(label.text, label) / 2;
        return {
          ...label,
          half,
          x: label.at[0] + { start: half, middle: 0, end: -half }[label.anchor],
          y: label.at[1],
        };
      });
    expect(labels.map(({ text }) => text)).toEqual(expect.arrayContaining(["A", "B", "C", "P"]));
    const legs = under
      .filter(({ kind }) => kind === "stroke")
      .flatMap(({ path }) => path.slice(1).map((p, i) => [path[i], p]));
    for (const [i, p] of labels.entries()) {
      expect(Math.min(...legs.map((leg) => distanceToEdge(leg, [p.x, p.y]))), p.text).toBeGreaterThan(p.size / 2);
      for (const q of labels.slice(0, i))
        expect(
          Math.abs(p.x - q.x) >= p.half + q.half || Math.abs(p.y - q.y) >= (p.size + q.size) / 2,
          `${p.text} and ${q.text}`,
        ).toBe(true);
    }
  }
});

test("in small panels the start's own region is named, clear of the routes", () => {
  for (const width of [740, 760, 800, 860, 950]) {
    const { under, over } = stageOf(toPublic(firstSession()), [1, 2, 3], ["regions"], { width, height: 480 });
    const legs = under.flatMap(({ dash, path }) => (dash ? path.slice(1).map((p, i) => [path[i], p]) : []));
    for (const name of ["RLD", "D | LR", "to BC"]) {
      const label = over.find(({ text, anchor }) => text === name && anchor === "middle");
      const [[x, y], half] = [label.at, textWidth(name, label) / 2];
      const letters = [-1, -0.5, 0, 0.5, 1].map((side) => [x + side * (half - label.size / 3), y]);
      const nearest = Math.min(...legs.flatMap((leg) => letters.map((p) => distanceToEdge(leg, p))));
      expect(nearest, `${name} at ${width}`).toBeGreaterThan(label.size / 2);
    }
  }
});

test("a legend stands just below its figure, and gives way when that is moved down", () => {
  function clearance(frame) {
    const { over, names } = stageOf(toPublic(firstSession()), [1, 2, 3], ["regions"], {
      width: 1100,
      height: 560,
      frame,
    });
    const entry = over.find(({ text, anchor }) => text === "LRD" && anchor === "start");
    return entry.at[1] - names.find(({ name }) => name === "B-1").at[1];
  }
  for (const frame of [undefined, boxAt(0, 0.15, 1, 0.64)])
    expect(clearance(frame)).toSatisfy((pixels) => pixels > 30 && pixels < 60);
});

test("no construction runs into the legend", () => {
  fc.assert(
    fc.property(cases(), fc.subarray(LAYER_NAMES), (given, layers) => {
      const stage = stageOf(given, [1], [...layers, "regions"], { width: 600, height: 900 });
      const entries = stage.over.filter(({ anchor, size }) => anchor === "start" && size === 11);
      const drawn = [...stage.under, ...stage.moving(THE_END)].flatMap(
        (shape) => shape.path ?? shape.ring ?? [shape.at],
      );
      expect(entries.length).toBeGreaterThan(0);
      expect(Math.max(...drawn.map(([, y]) => y))).toBeLessThan(entries[0].at[1] - 5);
    }),
    { numRuns: runs(100) },
  );
});

test("six compared cases stand in even rows, and their colour bars keep apart", () => {
  const contents = [30, 40, 50, 60, 70, 80].map((angle) => {
    const triangle = standard([angle, 60, 120 - angle]);
    const analysis = analyse(triangle, incenterOf(triangle));
    const heat = heatMap(triangle, "R1/R3", boxAt(-1, -1, 3, 3), 64, 64, true);
    return { title: "Case", analysis, play: analysis.optimal[1], heat };
  });
  const panels = equalFrames(contents, []).map((frame, i) => ({ ...contents[i], frame }));
  for (let width = 720; width <= 1800; width += 45)
    for (const height of [280, 400, 480, 700]) {
      const { over } = buildStage({ width, height, theme: THEMES.light, layers: [], heat: "R1/R3", panels });
      const labels = over.filter(({ kind }) => kind === "label");
      const rows = labels.filter(({ text }) => text === "R1/R3").map(({ at }) => Math.round(at[1]));
      expect(new Set(rows.map((y) => rows.filter((other) => other === y).length)).size).toBe(1);
      const boxes = labels.map((label) => {
        const across = textWidth(label.text, label);
        const left = label.at[0] - { start: 0, middle: across / 2, end: across }[label.anchor];
        return boxAt(left, label.at[1] - 4, across, 8);
      });
      const clashes = labels.filter((_, i) => boxes.slice(0, i).some((other) => overlap(other, boxes[i])));
      expect(clashes, `${width} by ${height}`).toEqual([]);
    }
});

test("robots in every panel move at the same speed", () => {
  const stage = stageOf({ triangle: standard([75, 60, 45]), start: [0.42, 0.3] }, [1, 2, 3], []);
  const trails = stage
    .moving({ time: 0.1, fold: 1 })
    .filter(({ kind, dash }) => kind === "stroke" && !dash)
    .map(({ path }) => gap(path[0], path.at(-1)));
  const [B, C] = ["B-1", "C-1"].map((name) => stage.names.find((named) => named.name === name).at);
  expect(trails).toHaveLength(6);
  for (const length of trails) expect(length).toBeCloseTo(0.1 * gap(B, C), 6);
  // In the end the routes are still the only lines; a touched edge gets a pale band.
  const kinds = stage.moving(THE_END).map(({ kind }) => kind);
  expect(["stroke", "fill"].map((wanted) => kinds.filter((kind) => kind === wanted).length)).toEqual([6, 9]);
});

test("stepping goes from touch to touch, and edges light as they are touched", () => {
  const play = analyse(
    [
      [0, 3],
      [0, 0],
      [4, 0],
    ],
    [0.5, 1],
  ).optimal[3];
  expect([0, 0.5, 1].map((time) => adjacentTouch([play], time, 1))).toEqual([0.5, 1, expect.closeTo(1.3, 12)]);
  expect(adjacentTouch([play], 0.5, -1)).toBe(0);
  expect([0.4, 1].map((time) => [...touchedBy(play, time).keys()].sort())).toEqual([[], [0, 1]]);
});

test("a focus at a vertex is labelled clear of the vertex's own label", () => {
  const triangle = standard([90, 45, 45]);
  const border = regionMap(triangle, 2).borders.find(({ between }) => between.includes("D | LR"));
  const viewport = { box: boxAt(0, 0, 800, 600), frame: boxAt(0, 0, 1, 0.5), anchor: [400, 300], zoom: [600, 600] };
  const focusLabel = (around) =>
    curveShapes(border, border.path[5], viewport, THEMES.light, around).find(({ text }) => text === "focus");
  const taken = { ...focusLabel([]), text: "A" };
  const [dx, dy] = focusLabel([taken]).at.map((value, axis) => Math.abs(value - taken.at[axis]));
  expect(dx >= (textWidth("focus", taken) + textWidth("A", taken)) / 2 || dy >= taken.size).toBe(true);
});

test("a clipped ring's new corners lie exactly on the box, as WebGL's triangulation needs", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(share, share), { minLength: 3, maxLength: 6 }), (ring) => {
      const clipped = new Pen(boxAt(10, 20, 300, 200)).visibleRing(
        ring.map(([x, y]) => [9000 * x - 4000, 9000 * y - 4000]),
      );
      for (const [x, y] of clipped)
        for (const off of [x - 10, x - 310, y - 20, y - 220]) expect(off === 0 || Math.abs(off) > 1e-6).toBe(true);
    }),
  );
});

test("a polygon's fleets stand in reading order", () => {
  const shape = regularPolygon(8);
  const show = showOf(analyse(shape, shape[0]), { ...DEFAULT_VIEW, race: [1, 2, 3, 4, 8] });
  const anchors = layOut({ ...show, isRace: true, width: 900, height: 560 }).map(({ viewport }) => viewport.anchor);
  expect(new Set(anchors.map(([, y]) => y)).size).toBe(2);
  expect(anchors).toEqual(anchors.toSorted((p, q) => p[1] - q[1] || p[0] - q[0]));
});

test("the start's label stays beside it, however tight the spot", () => {
  fc.assert(
    fc.property(polygonCases(5, 8), ({ polygon, start }) => {
      const { over, names } = stageOf({ triangle: polygon, start }, [polygon.length], [], { width: 300, height: 300 });
      const label = over.find(({ text }) => text === "P");
      expect(gap(label.at, names.find(({ name }) => name === "P").at)).toBeLessThan(22);
    }),
    { numRuns: runs(40) },
  );
});
