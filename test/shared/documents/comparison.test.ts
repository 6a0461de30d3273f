import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "../../../main/solver/analysis/analyse.ts";
import { comparisonOf, fitComparison, viewOf, withCases, withView } from "../../../shared/documents/comparison.ts";
import { place, placed, placingOf, unplace } from "../../../shared/documents/placing.ts";
import { sessionOf } from "../../../shared/documents/session.ts";
import { fromPreset, SHAPE_PRESETS } from "../../../shared/geometry/polygon-presets.ts";
import { columnFormat } from "../../../shared/notation/columns.ts";
import { namedCase } from "../../../shared/problem/case.ts";
import { dotNear, thinCloud } from "../../../shared/scene/charts/cloud.ts";
import { showOfComparison } from "../../../shared/scene/stage/comparison.ts";
import { layOut } from "../../../shared/scene/stage/layout.ts";
import { areaOf, gap } from "../../support/cases.ts";
import { polygonCases } from "../../support/polygons.ts";

const preset = (name) => sessionOf(namedCase(fromPreset(name), "centroid"), name);

test("a case is placed by a similarity that can be undone, on its start or with an edge along the x axis", () => {
  fc.assert(
    fc.property(polygonCases(4, 6), fc.constantFrom("start", "centroid", 0, 2), ({ polygon: shape, start }, on) => {
      const given = { shape, start, startName: null };
      const placing = placingOf(given, "area", on);
      const moved = placed(given, placing);
      expect(Math.abs(areaOf(moved.shape))).toBeCloseTo(1, 7);
      expect(gap(unplace(placing, place(placing, start)), start) * placing.factor).toBeLessThan(1e-8);
      if (on === "start") expect(gap(moved.start, [0, 0])).toBe(0);
      if (typeof on !== "number") return;
      expect([gap(moved.shape[on], [0, 0]), moved.shape[on + 1][1]]).toEqual([0, expect.closeTo(0, 8)]);
      expect(Math.min(...moved.shape.map(([, y]) => y))).toBeGreaterThan(-1e-8);
    }),
  );
});

test("the scale changes when a new case would be a thumbnail, unless the user has accepted that", () => {
  const pair = comparisonOf(["equilateral", "square"].map(preset));
  expect([pair.scale, withCases(pair, [preset("3-4-5")]).scale]).toEqual(["saved", "diameter"]);
  const uneven = comparisonOf(["equilateral", "3-4-5"].map(preset));
  expect([uneven.scale, withCases({ ...uneven, scale: "saved" }, [preset("scalene")]).scale]).toEqual([
    "side",
    "saved",
  ]);
});

test("a view that is back to the usual is not stored", () => {
  const plain = comparisonOf(["equilateral", "scalene"].map(preset));
  const there = withView(plain, { fleets: [1, 2], overlay: "start" });
  const back = withView(there, { fleets: [2], overlay: null });
  expect(back).toEqual({ ...plain, robots: 2 });
});

test("removing the only polygon takes away its fleets", () => {
  const mixed = withView(comparisonOf(["scalene", "hexagon"].map(preset)), { fleets: [2, 5, 6] });
  expect(viewOf(fitComparison({ ...mixed, baseline: 1, cases: mixed.cases.slice(0, 1) })).fleets).toEqual([2, 3]);
});

test.each([
  [5, [1]],
  [24, [2]],
  [12, [1, 2, 3]],
  [7, [1, 3]],
])("%s cases by the fleets %s stand in reading order", (count, fleets) => {
  const cases = Array.from({ length: count }, (_, i) => preset(SHAPE_PRESETS.at(-1 - (i % 14)).name));
  const content = withView(comparisonOf(cases), { fleets });
  const solved = cases
    .map((one) => placed(one, placingOf(one, content.scale)))
    .map(({ name, shape, start }) => ({ name, analysis: analyse(shape, start) }));
  const show = showOfComparison(content, solved, null);
  const boxes = layOut({ ...show, width: 1000, height: 520 }).map(({ viewport }) => viewport.box);
  expect(boxes).toHaveLength(count * fleets.length);
  for (const [i, box] of [...boxes.entries()].slice(1)) {
    const isSameRow = box.minY === boxes[i - 1].minY;
    expect(isSameRow ? box.minX - boxes[i - 1].maxX : box.minY - boxes[i - 1].maxY).toBeCloseTo(0, 6);
    if (i % fleets.length > 0) expect(isSameRow).toBe(true);
  }
});

test("a column has one precision, and a small difference is not shown as zero", () => {
  const { value, difference } = columnFormat([0.57735, 12.5, null, undefined]);
  expect([0.57735, 12.5, null, undefined].map(value)).toEqual(["0.577", "12.500", "–", "…"]);
  expect([difference(0.5, 12.5), difference(1 + 1e-12, 1), difference(1.00002, 1), difference(1, null)]).toEqual([
    "−12.000",
    "same",
    "+2.0e−5",
    "",
  ]);
  expect(difference(3.4619 - 2.2e-7, 3.4619)).toBe("≈ same");
  expect([1e-9, 3].map(columnFormat([1e-9, 3]).value)).toEqual(["1.000e−9", "3.000e0"]);
});

test("a cloud of 100,000 dots is drawn with few, among them a lone one, and each can be pointed at", () => {
  const xs = Float64Array.from({ length: 100_000 }, (_, i) => (i * 0.618034) % 0.7);
  const ys = xs.map((_, i) => i / 1e5);
  xs[77_777] = 0.95;
  const viewport = {
    box: { minX: 0, minY: 0, maxX: 800, maxY: 500 },
    frame: { minX: 0, minY: 0, maxX: 1, maxY: 1 },
    anchor: [400, 250],
    zoom: [800, 500],
  };
  const { kept } = thinCloud({ xs, ys }, viewport);
  expect([kept.length <= 1500, kept.length > 700, kept.includes(77_777)]).toEqual([true, true, true]);
  expect(
    [
      [762, 112],
      [790, 400],
    ].map((at) => dotNear({ xs, ys }, viewport, at, 14)),
  ).toEqual([77_777, null]);
});
