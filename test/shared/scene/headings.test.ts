// Headings and a chart's labels say what they stand over, and keep apart.
import { expect, test } from "vitest";
import { drawFigure } from "../../../main/figures/draw.ts";
import { comparisonOf, withView } from "../../../shared/documents/comparison.ts";
import { sheetForLine, USUAL_SHEET } from "../../../shared/documents/recipe.ts";
import { sessionOf } from "../../../shared/documents/session.ts";
import { overlap } from "../../../shared/geometry/box.ts";
import { fromAngles } from "../../../shared/geometry/construct.ts";
import { centroid } from "../../../shared/geometry/polygon.ts";
import { buildChart } from "../../../shared/scene/charts/plot.ts";
import { sceneAt, THE_END } from "../../../shared/scene/primitives/figure.ts";
import { BEFORE_ANCHOR, shortenNames, textWidth } from "../../../shared/scene/primitives/text.ts";
import { robotColour, THEMES } from "../../../shared/scene/primitives/themes.ts";
import { gap } from "../../support/cases.ts";

async function sceneOf(count, fleets, sheet) {
  const cases = Array.from({ length: count }, (_, i) => {
    const shape = fromAngles([40 + i, 62]);
    return sessionOf({ shape, start: centroid(shape), startName: null }, `Right triangle ${i + 1}`);
  });
  const subject = { kind: "comparison", content: withView(comparisonOf(cases), { fleets }), part: null };
  return sceneAt(await drawFigure({ subject, sheet: { ...USUAL_SHEET, ...sheet }, moment: null }), THE_END);
}

function boxOf({ at: [x, y], anchor, ...label }) {
  const width = textWidth(label.text, label);
  const minX = x - BEFORE_ANCHOR[anchor] * width;
  return { minX, maxX: minX + width, minY: y - label.size / 2, maxY: y + label.size / 2 };
}

const SHEETS = [{}, sheetForLine(242), sheetForLine(242, true), sheetForLine(516)];

test.each([2, 4, 12, 24].flatMap((count) => [[2], [1, 2, 3]].map((fleets) => [count, fleets])))(
  "%i cases with the fleets %j: each fleet is named, the names differ, and no heading is clipped or covered",
  async (count, fleets) => {
    for (const sheet of SHEETS) {
      const { shapes, words, width } = await sceneOf(count, fleets, sheet);
      const headings = shapes.filter(({ text }) => text?.length > 1);
      for (const size of fleets)
        expect(headings.filter(({ text }) => text.startsWith(`${size} robot`) || text === `R${size}`)).toHaveLength(
          count,
        );
      expect(new Set(words.caseNames).size).toBe(count);
      const boxes = headings.map(boxOf);
      expect(boxes.filter(({ minX, maxX }) => minX < 0 || maxX > width)).toEqual([]);
      expect(headings.filter((_, i) => boxes.slice(0, i).some((other) => overlap(other, boxes[i])))).toEqual([]);
    }
  },
);

test("four names are whole in a journal's column", async () =>
  expect((await sceneOf(4, [1], sheetForLine(242))).words.caseNames).toEqual(
    [1, 2, 3, 4].map((i) => `Right triangle ${i}`),
  ));

test.each([
  [
    ["Right triangle 1", "Right triangle 12"],
    ["Right…1", "Right…12"],
  ],
  [
    ["A long way up there", "A long way down there"],
    ["A long…up…", "A…down…"],
  ],
  [
    ["Scalene triangle", "Short"],
    ["Scalene tr…", "Short"],
  ],
  [["Triangle 123456 b"], ["Triangle…"]],
])("%j are shortened to what tells them apart", (names, expected) =>
  expect(shortenNames(names, (text) => text.length <= 11)).toEqual(expected),
);

test("a chart's label is nearest to its own marker, and has its colour", () => {
  let drawn = 0;
  for (const height of [176, 220, 300, 500])
    for (const other of [2.05, 2.2, 2.5, 3]) {
      const peaks = [
        { at: [1, 2], greatest: true, colour: 0, text: "2.000000" },
        { at: [1, other], greatest: false, colour: 1, text: other.toFixed(6) },
      ];
      const axis = { title: "u", unit: "" };
      const series = peaks.map(({ at, colour }) => ({ name: "R", colour, line: true, points: [[0, at[1]], at] }));
      const frame = { minX: 0, maxX: 1, minY: 1, maxY: 4 };
      const { over } = buildChart(
        { title: "", across: axis, up: axis, frame, series, peaks },
        { width: 500, height, theme: THEMES.print },
      );
      const markers = over.filter(({ kind }) => kind === "fill").map(({ ring }) => centroid(ring));
      for (const label of over.filter(({ kind }) => kind === "label")) {
        const own = peaks.findIndex(({ text }) => text === label.text);
        expect(gap(label.at, markers[own])).toBeLessThan(gap(label.at, markers[1 - own]));
        expect(label.colour).toBe(robotColour(THEMES.print, own));
        drawn++;
      }
    }
  expect(drawn).toBeGreaterThan(12);
});
