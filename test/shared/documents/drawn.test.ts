// What a figure does not draw is not in its file, and the rest draws it again.
import fc from "fast-check";
import { expect, test } from "vitest";
import { drawFigure, writeFigure } from "../../../main/figures/draw.ts";
import { readRecipe } from "../../../main/files/figures/recipe-file.ts";
import { comparisonOf, withView } from "../../../shared/documents/comparison.ts";
import { drawnRecipe } from "../../../shared/documents/drawn.ts";
import { PART_NAMES, sheetForLine, USUAL_SHEET } from "../../../shared/documents/recipe.ts";
import { sessionOf } from "../../../shared/documents/session.ts";
import { DEFAULT_VIEW, LAYER_NAMES } from "../../../shared/documents/view.ts";
import { fromAngles } from "../../../shared/geometry/construct.ts";
import { sceneAt, THE_END } from "../../../shared/scene/primitives/figure.ts";
import { blend } from "../../support/cases.ts";
import { fileOf } from "../../support/processes.ts";

const ALONG = 0.31415;
const attempt = { routes: [[{ edge: 0, along: ALONG }]], revealed: false };

function caseNamed(name, i) {
  const shape = fromAngles([50 + i, 62]);
  const one = sessionOf({ shape, start: blend(shape, [1, 2, 4]), startName: null, attempt }, name);
  return { ...one, notes: "SECRET note", tags: ["SECRET"], problem: "SECRET" };
}

const recipeOf = (subject, sheet = {}) => ({ subject, sheet: { ...USUAL_SHEET, ...sheet }, moment: null });

function comparing(names, view = {}) {
  const content = { ...comparisonOf(names.map(caseNamed)), name: "SECRET talk", notes: "SECRET" };
  return { kind: "comparison", content: withView(content, view), part: null };
}

/** A PDF's title is UTF-16. */
async function fileText(recipe, format) {
  const { content } = await writeFigure(recipe, format);
  return Buffer.from(content).toString("latin1").replaceAll("\0", "");
}

test.each(["svg", "pdf", "tikz"])("a %s has no name, note or tag that it does not draw", async (format) => {
  const names = ["SECRET 1", "SECRET 2"];
  const long = `${"A long name ".repeat(60)}SECRET`;
  const plot = {
    title: "SECRET",
    across: { title: "u", unit: "" },
    up: { title: "R1", unit: "" },
    frame: { minX: 0, minY: 0, maxX: 1, maxY: 1 },
    series: [{ name: "SECRET", colour: 0, points: [[0, 0]] }],
  };
  for (const recipe of [
    recipeOf(comparing(names), { hidden: ["headings"] }),
    recipeOf(comparing(names, { overlay: "start" }), { hidden: ["legend"] }),
    recipeOf(comparing([long, "b"]), sheetForLine(252)),
    recipeOf(comparing(["a"]), { caption: long, height: 200, fixed: { width: true, height: true } }),
    recipeOf({ kind: "plot", plot }),
  ]) {
    const text = await fileText(recipe, format);
    expect(text).not.toContain("SECRET");
    expect((await readRecipe(fileOf(Buffer.from(text, "latin1")))).subject.kind).toBe(recipe.subject.kind);
  }
  expect(await fileText(recipeOf(comparing(names)), format)).toContain("SECRET 2");
});

test("routes, a start and layers that are left out are not in the file", async () => {
  const one = caseNamed("a", 0);
  const subject = { kind: "case", ...one, view: { ...DEFAULT_VIEW, heat: "R1/R2", layers: ["regions"] } };
  const shown = await fileText(recipeOf(subject), "tikz");
  expect([ALONG, one.start[0], "R1/R2", "regions"].map((part) => shown.includes(part))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  const bare = await fileText(recipeOf(subject, { hidden: ["routes"] }), "tikz");
  expect([ALONG, one.start[0]].filter((part) => bare.includes(part))).toEqual([]);
  expect(await fileText(recipeOf(comparing(["a", "b"], { fleets: [1, 2] })), "tikz")).not.toContain(String(ALONG));
});

test("what is left draws the same figure", () => {
  const layers = fc.subarray(LAYER_NAMES.filter((layer) => layer !== "regions"));
  const lone = fc
    .record({
      layers,
      robots: fc.constantFrom(1, 2, "all"),
      attempt: fc.constantFrom(undefined, attempt, { ...attempt, revealed: true }),
    })
    .map(({ attempt: own, ...view }) => ({
      kind: "case",
      ...caseNamed("a", 0),
      attempt: own,
      view: { ...DEFAULT_VIEW, ...view },
    }));
  const several = fc
    .tuple(fc.constantFrom(null, "start", "centroid"), fc.constantFrom([1], [2], [1, 2, 3]))
    .map(([overlay, fleets]) =>
      comparing(["One $h_b$", "Two", "A third case with a longer name"], { overlay, fleets }),
    );
  return fc.assert(
    fc.asyncProperty(fc.oneof(lone, several), fc.subarray(PART_NAMES), async (subject, hidden) => {
      const recipe = recipeOf(subject, { hidden, caption: "A title" });
      const scene = sceneAt(await drawFigure(recipe), THE_END);
      expect(sceneAt(await drawFigure(drawnRecipe(recipe, scene.words)), THE_END).shapes).toEqual(scene.shapes);
    }),
    { seed: 1, numRuns: 60 },
  );
});
