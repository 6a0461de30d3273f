import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { writeTikz } from "../../../../main/files/figures/tikz.ts";
import { demonstrate, statements } from "../../../../main/paper/demonstrate.ts";
import { sheetForLine, USUAL_SHEET } from "../../../../shared/documents/recipe.ts";
import { LAYER_NAMES } from "../../../../shared/documents/view.ts";
import { sceneAt, THE_END } from "../../../../shared/scene/primitives/figure.ts";
import { statementOn } from "../../../../shared/scene/stage/statement.ts";
import { lacks, QUICK } from "../../../support/cases.ts";
import { scratch, trivisit } from "../../../support/processes.ts";

const NAME = "50% of <a> & b_1 \\x";
const EVERYTHING = ["--start", "0.42,0.3", "--layers", LAYER_NAMES.join(","), "--heat", "R1/R2"];

function figure(extension, ...args) {
  const path = join(scratch(), `figure.${extension}`);
  expect(trivisit(["figure", "--preset", "scalene", "--output", path, ...args])).toMatchObject({
    status: 0,
    stderr: "",
  });
  return path;
}

function compile(tex) {
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", tex], { cwd: dirname(tex), stdio: "pipe" });
  return tex.replace(/tex$/, "pdf");
}

const textOf = (pdf) => execFileSync("pdftotext", [pdf, "-"], { encoding: "utf8" });

/** The share of a picture's pixels that are near a colour. */
function shareOf(png, colour) {
  const { data, channels, width, height } = decode(png);
  let count = 0;
  for (let i = 0; i < data.length; i += channels)
    if (colour.every((value, k) => Math.abs(data[i + k] - value) < 24)) count++;
  return count / (width * height);
}

const [ROBOT, MIDDLE, COLDEST] = [
  [0, 114, 178],
  [33, 145, 140],
  [68, 1, 84],
];

test.skipIf(lacks("rsvg-convert", "pdftotext"))("an SVG renders at its size, with the user's text as typed", () => {
  const svg = figure("svg", "--robots", "1", "--width", "640", "--height", "480", "--title", NAME);
  const png = execFileSync("rsvg-convert", [svg]);
  expect(decode(png)).toMatchObject({ width: 640, height: 480 });
  // The route alone, about 500 pixels long and 2.8 wide: the edges are not in its colour.
  expect(shareOf(png, ROBOT)).toSatisfy((share) => share > 0.003 && share < 0.005);
  execFileSync("rsvg-convert", ["--format=pdf", `--output=${svg}.pdf`, svg]);
  expect(textOf(`${svg}.pdf`)).toContain(NAME);
});

test.skipIf(lacks("rsvg-convert", "pdflatex"))("SVG and TikZ show the same heat map", () => {
  const args = ["--robots", "3", "--start", "0.75,0.1", "--heat", "R1/R3"];
  const fromSvg = execFileSync("rsvg-convert", [figure("svg", ...args)]);
  const fromTikz = execFileSync("pdftoppm", ["-png", "-r", "102", compile(figure("tex", ...args))]);
  for (const colour of [MIDDLE, COLDEST]) {
    expect(shareOf(fromSvg, colour)).toBeGreaterThan(0.001);
    expect(Math.abs(shareOf(fromTikz, colour) / shareOf(fromSvg, colour) - 1)).toBeLessThan(0.2);
  }
});

test.skipIf(lacks("pdflatex", "pdftotext"))(
  "TikZ with every layer compiles to one page, with the user's text as typed",
  () => {
    const text = textOf(compile(figure("tex", ...EVERYTHING, "--title", NAME)));
    expect(text.replace(/ /g, "")).toContain(NAME.replace(/ /g, ""));
    expect(text.split("\f")).toHaveLength(2);
  },
);

test.skipIf(lacks("pdflatex", "pdftotext"))("no text can run as TeX or stop it", () => {
  const path = join(scratch(), "figure.tex");
  const { stderr } = trivisit([
    "figure",
    "--preset",
    "scalene",
    "--output",
    path,
    "--title",
    "}\\input{x}$#^~ é ł α ж",
  ]);
  expect(stderr).toBe("");
  const text = textOf(compile(path));
  expect(text.replace(/ /g, "")).toContain("}\\input{x}$#^~");
  expect(text).not.toContain("U+");
});

test("TikZ draws with named coordinates and colours", () => {
  const tikz = readFileSync(figure("tex", "--robots", "1", "--start", "0.42,0.3"), "utf8");
  for (const name of ["A", "B", "C", "P", "onAB"]) expect(tikz).toContain(`\\coordinate (${name}) at`);
  expect(tikz).toMatch(/\\draw\[ink.*\] \(A\) -- \(B\) -- \(C\) -- \(A\);/);
  expect(tikz).toMatch(/\\draw\[robot1.*\] \(P\) -- \(onCA\) -- \(onAB\) -- \(onBC\);/);
});

const DOCUMENTS = {
  article: { documentClass: "article", page: (picture) => `Before.\n\n${picture}\n\nAfter.\\newpage\n` },
  slide: { documentClass: "beamer", page: (picture) => `\\begin{frame}{A title}\n${picture}\n\\end{frame}\n` },
};

/** The log and the text of a document with a page for each picture. */
function typeset(kind, ...pictures) {
  const tex = join(scratch(), "main.tex");
  const [name, encoding] = kind.split(" with ");
  // The standard sans serif in T1 cannot be generated at every size, unless cm-super is installed.
  const fonts = encoding ? `\\usepackage[${encoding}]{fontenc}\\renewcommand\\sfdefault{cmr}` : "";
  const { documentClass, page } = DOCUMENTS[name];
  writeFileSync(
    tex,
    `\\documentclass{${documentClass}}${fonts}\\usepackage{tikz}\\begin{document}${pictures.map(page).join("")}\\end{document}`,
  );
  return { text: textOf(compile(tex)), log: readFileSync(tex.replace(/tex$/, "log"), "utf8") };
}

test.skipIf(lacks("pdflatex", "pdftotext")).each(Object.keys(DOCUMENTS))(
  "a fragment fits a plain %s, input or pasted",
  (kind) => {
    const paths = [
      // Side lengths need wider margins, which a column does not have for three panels.
      EVERYTHING.map((flag) => flag.replace(",lengths", "")),
      ["--layers", "regions"],
      ["--robots", "1", "--layers", "regions", "--title", "△ABC: ∠A → ∞, R₁² ½ #1"],
    ].map((args) => figure("tex", "--fragment", ...args));
    const sources = paths.map((path) => readFileSync(path, "utf8"));
    for (const source of sources) {
      const xOf = (vertex) => Number(new RegExp(`coordinate \\(${vertex}.*?\\) at \\(([\\d.]+)`).exec(source)[1]);
      expect(Math.abs(xOf("C") - xOf("B"))).toBeGreaterThan(1.5);
      const sizes = [...source.matchAll(/fontsize\{([\d.]+)pt/g)].map(([, size]) => Number(size));
      expect(Math.min(...sizes)).toBeGreaterThan(7);
    }
    const pictures = [...paths.map((path) => `\\input{${path}}`), ...sources];
    const { text, log } = typeset(kind, ...pictures);
    expect(log).not.toMatch(/Overfull/);
    expect(text).not.toContain("U+");
    expect(text.split("\f").slice(0, -1)).toEqual(pictures.map(() => expect.stringContaining("robot")));
  },
);

test.skipIf(lacks("pdflatex", "pdftotext"))(
  "the picture of a whole document can be pasted into a frame, with any title",
  () => {
    const path = join(scratch(), "figure.tex");
    trivisit(["figure", "--preset", "scalene", "--output", path, "--title", "ж △ ∠ → ∞"]);
    const [picture] = /\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s.exec(readFileSync(path, "utf8"));
    expect(typeset("slide", picture).text).toMatch(/→.*∞/s);
  },
);

test.skipIf(lacks("pdflatex", "pdftotext"))(
  "letters beyond the default encoding are set wherever the document has them",
  () => {
    const title = "Le « pire » départ, Trójkąt „þ“";
    const whole = figure("tex", "--title", title);
    const [picture] = /\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s.exec(readFileSync(whole, "utf8"));
    expect(textOf(compile(whole))).toContain("Tr");
    expect(typeset("article with T1", picture).text).toContain("Tr");
    // Elsewhere the word is drawn as outlines, which are no text.
    expect(typeset("article", picture).text).toSatisfy((text) => text.includes("pire") && !/Tr|U\+/.test(text));
  },
);

const sizeOf = (svg) => /viewBox="0 0 (\d+) (\d+)"/.exec(readFileSync(svg, "utf8")).slice(1).map(Number);

test("a figure is cropped to what is drawn, unless a size is asked for", () => {
  const drawn = (angles, ...args) => {
    const path = join(scratch(), "figure.svg");
    trivisit(["figure", "--angles", angles, "--robots", "1", "--layers", "regions", "--output", path, ...args]);
    return sizeOf(path);
  };
  expect(drawn("5,5")).toEqual([800, expect.toSatisfy((height) => height < 200)]);
  expect(drawn("88,88")).toEqual([expect.toSatisfy((width) => width < 300), 600]);
  expect(drawn("5,5", "--width", "700", "--height", "500")).toEqual([700, 500]);
  expect(drawn("5,5", "--height", "500")[1]).toBe(500);
});

test("a long title wraps, with every word kept", () => {
  const title = Array.from({ length: 90 }, (_, i) => `word${i}`).join(" ");
  const lines = [...readFileSync(figure("svg", "--title", title), "utf8").matchAll(/<text[^>]*>(word[^<]*)/g)].map(
    ([, line]) => line,
  );
  expect([lines.length > 4, lines.join(" ")]).toEqual([true, title]);
});

test.skipIf(lacks("pdflatex"))("every figure of the paper compiles as TikZ, under the paper's own letters", () => {
  const folder = scratch();
  const sheet = { ...USUAL_SHEET, ...sheetForLine(252) };
  const pictures = statements().map((one) =>
    writeTikz(sceneAt(statementOn(demonstrate(one), sheet, null), THE_END), true),
  );
  const withoutComments = (tex) => tex.replace(/^ *%.*\n/gm, "");
  expect(pictures.join("")).not.toContain("outlines");
  expect(trivisit(["figure", "--statement", "4.9", "--fragment", "--output", join(folder, "lemma.tex")]).status).toBe(
    0,
  );
  const lemma = readFileSync(join(folder, "lemma.tex"), "utf8");
  expect(withoutComments(lemma)).toBe(withoutComments(pictures[statements().findIndex(({ id }) => id === "4.9")]));
  for (const letter of "EFNJH") expect(lemma).toContain(`\\coordinate (${letter})`);
  // The maps of all shapes take pdfLaTeX seconds each.
  const compiled = QUICK ? pictures.filter(({ length }) => length < 15_000) : pictures;
  expect(compiled.length).toBeGreaterThan(30);
  expect(typeset("article", ...compiled).text.split("\f")).toHaveLength(compiled.length + 1);
  expect(trivisit(["figure", "--statement", "7.1", "--output", join(folder, "none.tex")])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no statement "7.1"/),
  });
});
