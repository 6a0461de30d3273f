// Figures and tables as an author uses them: in a journal's class, in grey, and drawn again from the file.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { lab } from "d3-color";
import { beforeAll, describe, expect, test } from "vitest";
import { drawFigure } from "../../../../main/figures/draw.ts";
import { regionMap } from "../../../../main/solver/regions/regions.ts";
import { sheetForLine, USUAL_SHEET } from "../../../../shared/documents/recipe.ts";
import { DEFAULT_VIEW } from "../../../../shared/documents/view.ts";
import { fromAngles } from "../../../../shared/geometry/construct.ts";
import { centroid } from "../../../../shared/geometry/polygon.ts";
import { fromPreset } from "../../../../shared/geometry/polygon-presets.ts";
import { wordsAsSeen } from "../../../../shared/notation/direction.ts";
import { nameOfRegion } from "../../../../shared/scene/layers/regions.ts";
import { sceneAt, THE_END } from "../../../../shared/scene/primitives/figure.ts";
import { regionColours } from "../../../../shared/scene/primitives/palette.ts";
import { THEMES } from "../../../../shared/scene/primitives/themes.ts";
import { lacks } from "../../../support/cases.ts";
import { scratch, trivisit } from "../../../support/processes.ts";

const folder = scratch();
const at = (name) => join(folder, name);
const text = (name) => readFileSync(at(name), "utf8");
const HOSTILE = String.raw`50% \input{x} </metadata> ]]> --> $x$ & "q" Trivisit recipe: {"subject":1}`;

function run(...args) {
  const { status, stderr } = trivisit([...args, "--db", at("library.db")], { cwd: folder });
  expect(status, stderr).toBe(0);
  return stderr;
}

const FRAGMENTS = {
  race: ["--preset", "scalene"],
  map: ["--angles", "50,62", "--robots", "2", "--layers", "regions"],
  pentagon: [
    "--regular",
    "5",
    "--robots",
    "2",
    "--layers",
    "regions,lengths,angles",
    "--no-routes",
    "--title",
    HOSTILE,
  ],
  atlas: ["--atlas", "--ratio", "R2/R3"],
  family: ["--sweep", "1"],
  lemma: ["--statement", "4.9"],
};

beforeAll(() => {
  run("sweep", "--family", "rhombus", "--steps", "3", "--name", HOSTILE);
  run("extremes", "--edges", "3");
  for (const [name, flags] of Object.entries(FRAGMENTS)) run("figure", ...flags, "--fragment", "-o", `${name}.tex`);
  run("sweeps", "export", "1", "sweep.tex");
  run("searches", "export", "1", "search.tex");
  run("searches", "export", "1", "witnesses.tex", "--witnesses");
  run("figure", ...FRAGMENTS.map, "--heat", "R1/R2", "--line-width", "8.8cm", "-o", "heat.pdf");
});

function compile(name, preamble, body) {
  writeFileSync(at(`${name}.tex`), `${preamble}\\usepackage{tikz}\\begin{document}${body}\\end{document}`);
  const { status } = spawnSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", name], { cwd: folder });
  return [status, text(`${name}.log`).match(/^(?:Overfull|!|LaTeX Warning: Float too large).*/gm)];
}

describe.skipIf(lacks("pdflatex"))("with no hand edit", () => {
  test.each(["{IEEEtran}", "[5p]{elsarticle}"])("two columns of %s have no overfull box", (kind) => {
    const figures = [...Object.keys(FRAGMENTS).map((name) => `\\input{${name}}`), "\\includegraphics{heat}"];
    const floats = figures.map((figure) => `\\begin{figure}\\centering${figure}\\caption{A figure}\\end{figure}`);
    const body = `Text.${floats.join("")}\\input{sweep}\\input{search}\\input{witnesses}`;
    expect(compile("article", `\\documentclass${kind}`, body)).toEqual([0, null]);
  });

  test("a fragment fits a beamer frame", () => {
    const frames = ["race", "map", "atlas", "family", "lemma"].map(
      (name) => `\\begin{frame}{A title}\\input{${name}}\\end{frame}`,
    );
    expect(compile("slides", "\\documentclass{beamer}", frames.join(""))).toEqual([0, null]);
  });
});

test("no type is under 8 pt", () => {
  const sizes = Object.keys(FRAGMENTS).flatMap((name) => [...text(`${name}.tex`).matchAll(/fontsize\{([\d.]+)/g)]);
  expect(Math.min(...sizes.map(([, size]) => Number(size)))).toBeGreaterThanOrEqual(8);
});

test.skipIf(lacks("pdftotext"))("a PDF is vector, embeds its fonts, and fits its line", () => {
  const tool = (name, ...args) => execFileSync(name, [...args, at("heat.pdf")], { encoding: "utf8" });
  const fonts = tool("pdffonts").trim().split("\n").slice(2);
  expect([fonts.length > 1, fonts.filter((line) => !/yes +yes +yes/.test(line))]).toEqual([true, []]);
  expect(tool("pdfimages", "-list").trim().split("\n")).toHaveLength(2);
  expect(Number(/Page size: +([\d.]+)/.exec(tool("pdfinfo"))[1])).toBeLessThanOrEqual((8.8 / 2.54) * 72);
});

describe("a figure is drawn again", () => {
  test.each(Object.keys(FRAGMENTS))("%s, from its file in any format", (name) => {
    run("figure", "--from", `${name}.tex`, "-o", "again.pdf");
    run("figure", "--from", "again.pdf", "-o", "again.svg");
    run("figure", "--from", "again.svg", "--fragment", "-o", "again.tex");
    expect(text("again.tex")).toBe(text(`${name}.tex`));
  });

  test.each(["race", "map", "atlas"])("%s, by the command that it names", (name) => {
    const [, command] = /^ *% Made with Trivisit [\d.]+\. To draw it again: trivisit (.*)/m.exec(text(`${name}.tex`));
    run(...command.match(/(?:"[^"]*"|\S)+/g).map((word) => word.replaceAll('"', "")));
    const drawing = (file) => text(file).replace(/^ *%.*\n/gm, "");
    expect(drawing("figure.tex")).toBe(drawing(`${name}.tex`));
  });

  test("and a file with no recipe is refused", () => {
    expect(trivisit(["figure", "--from", at("search.tex"), "-o", at("no.svg")]).stderr).toMatch(/holds no recipe/);
  });
});

async function labelsOf(shape, view, sheet) {
  const subject = { kind: "case", shape, start: centroid(shape), startName: null, view: { ...DEFAULT_VIEW, ...view } };
  const { shapes } = sceneAt(await drawFigure({ subject, sheet: { ...USUAL_SHEET, ...sheet }, moment: null }), THE_END);
  return shapes.flatMap((one) => one.text ?? []);
}

describe.each([
  [fromAngles([50, 62]), 1],
  [fromAngles([50, 62]), 2],
  [fromAngles([20, 130]), 3],
  [fromPreset("trapezoid"), 1],
  [fromPreset("pentagon"), 2],
])("the regions of %j for %i", (shape, robots) => {
  const map = regionMap(shape, robots);

  test.each([[{}], [sheetForLine(252)]])("are all named, on the sheet %j", async (sheet) => {
    const written = (await labelsOf(shape, { robots, layers: ["regions"] }, sheet)).map((label) =>
      label.replace(/^[a-z]+: /, ""),
    );
    expect(written).toEqual(expect.arrayContaining(map.regions.map(({ label }) => nameOfRegion(label))));
  });

  test("differ from their neighbours in grey", () => {
    const lightness = (label) => lab(regionColours(map, THEMES.print)(label)).l;
    const gaps = map.borders.map(({ between: [one, other] }) => Math.abs(lightness(one) - lightness(other)));
    expect(Math.min(...gaps)).toBeGreaterThan(8);
  });
});

test("parts can be left out, and measures added", async () => {
  const labels = (sheet) => labelsOf(fromPreset("3-4-5"), { robots: 2 }, sheet);
  expect(await labels({})).toEqual(expect.arrayContaining(["P", "1", "2", "2 robots"]));
  expect(await labels({ hidden: ["badges", "headings"] })).toEqual(["A", "B", "C", "P"]);
  const measured = await labels({ hidden: ["routes", "headings"], added: ["lengths", "angles"] });
  expect(measured.toSorted()).toEqual(["3", "36.87°", "4", "5", "53.13°", "90°", "A", "B", "C"]);
});

test("right-to-left words keep their own order", () => {
  expect(wordsAsSeen("אחד שניים Case 7 שלוש")).toEqual(["שלוש", "Case", "7", "שניים", "אחד"]);
  expect(wordsAsSeen("Case אחד שניים end")).toEqual(["Case", "שניים", "אחד", "end"]);
  run("figure", "--preset", "scalene", "--title", "אחד שניים 3", "-o", "hebrew.svg");
  expect(text("hebrew.svg")).toMatch(/<svg[^>]* direction="ltr".*<text[^>]* direction="rtl"[^>]*>אחד שניים 3</s);
});
