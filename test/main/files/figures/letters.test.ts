// Every letter of a title or a name is printed, in each format, and a figure's file can be read again.
import { execFileSync } from "node:child_process";
import { closeSync, existsSync, ftruncateSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { readRecipe } from "../../../../main/files/figures/recipe-file.ts";
import { runsOf } from "../../../../main/files/fonts/fonts.ts";
import { systemFontsFor } from "../../../../main/files/fonts/system-fonts.ts";
import { comparisonTex } from "../../../../main/files/latex/comparison-table.ts";
import { texText } from "../../../../main/files/latex/text.ts";
import { analyse } from "../../../../main/solver/analysis/analyse.ts";
import { valuesOf } from "../../../../main/solver/quantities/values.ts";
import { comparisonOf, viewOf, withView } from "../../../../shared/documents/comparison.ts";
import { comparisonTable } from "../../../../shared/documents/comparison-table.ts";
import { sessionOf } from "../../../../shared/documents/session.ts";
import { fromAngles } from "../../../../shared/geometry/construct.ts";
import { centroid } from "../../../../shared/geometry/polygon.ts";
import { lacks } from "../../../support/cases.ts";
import { fileOf, scratch, trivisit } from "../../../support/processes.ts";

function draw(extension, title) {
  const path = join(scratch(), `figure.${extension}`);
  return { path, ...trivisit(["figure", "--preset", "scalene", "--robots", "1", "--title", title, "-o", path]) };
}

const textOf = (pdf) => execFileSync("pdftotext", ["-layout", pdf, "-"], { encoding: "utf8" });
const hasFontsFor = (text) => [...text].every((letter) => systemFontsFor([...text], false).has(letter));

function compile(body, preamble = "\\documentclass{article}\\pagestyle{empty}") {
  const tex = fileOf(`${preamble}\\begin{document}${body}\\end{document}`, "main.tex");
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", tex], { cwd: dirname(tex), stdio: "pipe" });
  return { pdf: tex.replace(/tex$/, "pdf"), log: readFileSync(tex.replace(/tex$/, "log"), "latin1") };
}

test.skipIf(lacks("pdftotext")).each([
  ["non‑obtuse ‖x‖ 1∕2 †", "non‑obtuse ‖x‖ 1∕2 †"],
  ["Case Ⅱ, aₙ", "Case II, an"],
  ["Worst $R_1/R_3$ at $\\alpha_b$", "Worst R₁/R₃ at αb"],
])("a PDF prints %s", (title, expected) => {
  const { path, ...result } = draw("pdf", title);
  expect(result).toMatchObject({ status: 0, stderr: "" });
  const compact = (text) => text.normalize("NFKC").replace(/\s/g, "");
  expect(compact(textOf(path))).toContain(compact(expected));
});

test.skipIf(lacks("pdftotext") || !hasFontsFor("三角形שלום"))("a PDF embeds a font of the system", () => {
  const { path, ...result } = draw("pdf", "三角形 שלום");
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(textOf(path)).toMatch(/三角形.*שלום/);
  expect(execFileSync("pdffonts", [path], { encoding: "utf8" })).not.toMatch(/ no /);
});

test.skipIf(!hasFontsFor("אבגד"))("words from right to left are ordered, and their brackets mirrored", () => {
  const seen = runsOf("אב (גד) 12", "text").flatMap(({ source, text }) => source.font.layout(text).glyphs);
  expect(String.fromCodePoint(...seen.flatMap(({ codePoints }) => codePoints))).toBe("12 (דג) בא");
});

test.each(["pdf", "tex"])("a letter that no font has is refused, and no %s is written", (extension) => {
  const { path, status, stderr } = draw(extension, "A \u{30fff}\u{e0fff}");
  expect([status, stderr, existsSync(path)]).toEqual([2, expect.stringContaining("U+30FFF"), false]);
});

/** The width and the area of what is dark on a page, in pixels. */
function inkOf(pdf) {
  const { data, channels, width } = decode(
    execFileSync("pdftoppm", ["-png", "-r", "400", "-W", "1800", "-H", "1000", pdf]),
  );
  const columns = [];
  for (let i = 0; i < data.length; i += channels) if (data[i] < 128) columns.push((i / channels) % width);
  columns.sort((p, q) => p - q);
  return { width: columns.at(-1) - columns[0], area: columns.length };
}

test.skipIf(lacks("pdflatex", "pdftotext"))("a word that TeX lacks is drawn, at the size of the text around it", () => {
  // These Cyrillic capitals have the shapes of the Latin ones, and the bundled serif is modelled on Times.
  const [drawn, set] = ["ТОРНАКОМ", "TOPHAKOM"].map((word) =>
    inkOf(compile(`\\fontfamily{ptm}\\Huge ${texText(word)}`).pdf),
  );
  expect(drawn.width / set.width).toSatisfy((ratio) => ratio > 0.85 && ratio < 1.15);
  expect(drawn.area / set.area).toSatisfy((ratio) => ratio > 0.7 && ratio < 1.4);
});

const LONG_NAMES = [
  "Треугольник $h_b$",
  "Ⅱ ‖x‖ 1∕2 ệ",
  ...Array.from(
    { length: 10 },
    (_, i) => `An almost right triangle from the second lecture, started at its centroid, no. ${i}`,
  ),
];

test.skipIf(lacks("pdflatex", "pdftotext")).each([
  ["twelve cases with long names", LONG_NAMES, []],
  ["three cases with a further column", ["T0", "T473", "T446"], ["R1/R2"]],
])("%s make one table in a journal's column", (_, names, more) => {
  const cases = names.map((name, i) => {
    const shape = fromAngles([50, 50 - i]);
    return sessionOf({ shape, start: centroid(shape), startName: null }, name);
  });
  const columns = [...viewOf(comparisonOf(cases)).columns, ...more];
  const content = withView(comparisonOf(cases), { columns });
  const measured = cases.map((one) => ({
    ...one,
    analysis: analyse(one.shape, one.start),
    values: valuesOf(one, columns),
  }));
  const shown = comparisonTable(content, measured);
  const table = fileOf(comparisonTex(content, shown), "table.tex");
  expect(readFileSync(table, "utf8").match(/\\begin\{tabular/g)).toHaveLength(1);
  for (const kind of ["IEEEtran", "article"]) {
    const { pdf, log } = compile(`Text.\\input{${table}}`, `\\documentclass{${kind}}`);
    expect(log).not.toMatch(/Overfull|Float too large/);
    const text = textOf(pdf).replace(/\s+/g, " ");
    for (const { title, order, cells } of shown.rows.slice(2))
      for (const part of [`${title}: ${order}.`, ...cells.flatMap((one) => [one.text, one.differenceText])])
        expect(text).toContain(part);
  }
});

test("a title past the limit is refused", () =>
  expect(draw("svg", "x".repeat(100_000))).toMatchObject({ status: 2, stderr: expect.stringContaining("20000") }));

test("a file past the limit is refused unread", async () => {
  const path = join(scratch(), "large.svg");
  const descriptor = openSync(path, "w");
  ftruncateSync(descriptor, 101e6);
  closeSync(descriptor);
  await expect(readRecipe(path)).rejects.toThrow(/larger than 100 MB/);
});

test("an SVG that an XML tool has saved again keeps its recipe", async () => {
  const { path } = draw("svg", 'Two  spaces, Trivisit recipe: {"moment":1}');
  const [svg, recipe] = [readFileSync(path, "utf8"), await readRecipe(path)];
  const inMetadata = (change) => svg.replace(/(?<=<metadata>)[^<]*/, change);
  for (const saved of [
    inMetadata((text) => text.replaceAll('"', "&quot;")),
    inMetadata((text) => text.replaceAll('"', "&#34;").replaceAll("\n", "&#10;")),
    inMetadata((text) => text.replaceAll("\n", "\r\n      ")),
    inMetadata((text) => `<![CDATA[${text}]]>`),
    svg.replaceAll("\n", " ").replace("<metadata>", '<svg:metadata\n   id="metadata2">'),
    Buffer.from(`\ufeff${svg}`, "utf16le"),
  ]) {
    writeFileSync(path, saved);
    expect(await readRecipe(path)).toEqual(recipe);
  }
});
