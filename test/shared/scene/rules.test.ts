// What the stage draws under other rules, in the triangle (0, 3), (0, 0), (4, 0).
import { expect, test } from "vitest";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import { regionMap } from "../../../main/solver/regions/regions.ts";
import { DEFAULT_VIEW } from "../../../shared/documents/view.ts";
import { sharedEntries } from "../../../shared/scene/layers/legend.ts";
import { THEMES } from "../../../shared/scene/primitives/themes.ts";
import { toPlane } from "../../../shared/scene/primitives/viewport.ts";
import { layOut } from "../../../shared/scene/stage/layout.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import { buildStage } from "../../../shared/scene/stage/stage.ts";

const SHAPE = [
  [0, 3],
  [0, 0],
  [4, 0],
];
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 4));

function staged(rules, start, view) {
  const show = showOf(analyse(SHAPE, start, rules), { ...DEFAULT_VIEW, robots: 1, ...view });
  const input = { ...show, width: 800, height: 600, theme: THEMES.light };
  const [figure, [{ viewport }]] = [buildStage(input), layOut(input)];
  const shapesAt = (time) => [...figure.under, ...figure.moving({ time, fold: 1 }), ...figure.over];
  const strokesAt = (time) =>
    shapesAt(time).flatMap((one) =>
      one.kind === "stroke" ? { ...one, path: one.path.map((p) => toPlane(viewport, p)) } : [],
    );
  return { strokesAt, texts: shapesAt(0).flatMap(({ text }) => text ?? []) };
}

const gap = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

test("each robot has gone as far as its speed takes it", () => {
  const { strokesAt } = staged({ speeds: [1, 0.9, 1.1] }, [1, 1], { robots: 3 });
  const trails = strokesAt(0.5).filter(({ width }) => width > 2);
  const gone = THEMES.light.robots.slice(0, 3).map((own) => trails.find(({ colour }) => colour === own).path.at(-1));
  expect(gone.map((p) => gap(p, [1, 1]))).toEqual(near(0.5, 0.45, 0.55));
});

test("a round trip unfolds to a straight line from P to its last image", () => {
  const { strokesAt, texts } = staged({ roundTrip: true, speeds: [2] }, [1, 1], { layers: ["unfolding"] });
  const reach = (time) =>
    Math.max(
      ...strokesAt(time)
        .filter(({ width }) => width === 2.5)
        .map(({ path }) => gap(path.at(-1), [1, 1])),
    );
  expect([reach(1), reach(9)]).toEqual(near(2, 4.816638));
  expect(texts).toContain("P′");
});

test("only an edge that does not count is faint, and only those that count have their lines drawn", () => {
  const strokes = staged({ lines: true, touch: ["AB", "BC"] }, [1, 1]).strokesAt(0);
  expect(strokes.filter(({ alpha }) => alpha < 0.4).map(({ path }) => path)).toEqual([[near(4, 0), near(0, 3)]]);
  const lines = strokes.filter(
    ({ path }) => path.length === 2 && path.every(([x, y]) => x < -0.01 || y < -0.01 || x > 4.01 || y > 3.01),
  );
  expect(lines.map(({ path }) => path.map(([x, y]) => x * y))).toEqual([near(0, 0), near(0, 0)]);
});

test("a touch beyond an edge's end is joined to that end", () => {
  const strokes = staged({ lines: true, touch: ["BC"] }, [6, -1]).strokesAt(0);
  expect(strokes.map(({ path }) => path)).toContainEqual([near(4, 0), near(6, 0)]);
});

test("a route that passes through a line has no bounce angles there", () => {
  const hasAngles = (start) =>
    staged({ lines: true, touch: ["AB", "CA"] }, start, { layers: ["bounces"] }).texts.some((text) =>
      text.endsWith("°"),
    );
  // From (6, 1) the way to AB crosses the line of CA.
  expect(
    [
      [6, 1],
      [1, 1],
    ].map(hasAngles),
  ).toEqual([false, true]);
});

test("a triangle's plain constructions are drawn under any rules, and the paper's under none other", () => {
  const added = (layer) =>
    staged({ roundTrip: true }, [1, 1], { layers: [layer] }).strokesAt(0).length -
    staged({ roundTrip: true }, [1, 1]).strokesAt(0).length;
  expect(["bisectors", "incircle", "separator", "subcones"].map(added)).toEqual([3, 1, 0, 0]);
});

test("a legend that panels share lists a region once", () => {
  const drawings = [1, 1].map((robots) => {
    const regions = regionMap(SHAPE, robots, { rules: { roundTrip: true, touch: ["AB", "CA"] } });
    return { regions, regionParts: regions.regions, theme: THEMES.light, heat: {} };
  });
  expect(sharedEntries(drawings).map(({ text }) => text)).toEqual(["AB–CA"]);
});
