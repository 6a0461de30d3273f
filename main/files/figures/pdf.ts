// A scene as a PDF of one page, exactly the scene's size. Everything in it is vector, and its fonts are embedded.
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { MADE_WITH } from "../../../shared/documents/provenance.ts";
import { BIG_POINTS_PER_POINT, POINTS_PER_PIXEL } from "../../../shared/documents/recipe.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { simplified } from "../../../shared/geometry/simplify.ts";
import { FONTS, type Label, type Primitive, type Scene } from "../../../shared/scene/primitives/scene.ts";
import { bandsOf } from "./bands.ts";
import { hasGlyph, type Subset, subsetsFor } from "./fonts.ts";

type Document = PDFKit.PDFDocument;

/** In pixels: far less than a printer's dot. */
const UNSEEN_DETAIL = 0.03;
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

/** A letter that no bundled font has is written as its code, as it is in a TikZ picture. */
const printable = (text: string): string =>
  [...text.normalize("NFC").replace(/\p{Cc}/gu, " ")]
    .map((letter) =>
      hasGlyph(letter) ? letter : `[U+${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`,
    )
    .join("");

function trace(pdf: Document, path: Path): Document {
  for (const [i, [x, y]] of (path.length > 8 ? simplified(path, UNSEEN_DETAIL) : path).entries())
    i === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y);
  return pdf;
}

/** A PDF has no fallback fonts, so the label is cut into runs that each have one font. */
function writeLabel(pdf: Document, { text, font, size, colour, anchor, at }: Label, subsets: readonly Subset[]): void {
  const runs: { name: string; text: string }[] = [];
  for (const letter of text) {
    const name = `subset ${subsets.findIndex((subset) => subset.font === font && subset.letters.includes(letter))}`;
    const last = runs.at(-1);
    if (last?.name === name) last.text += letter;
    else runs.push({ name, text: letter });
  }
  const widths = runs.map((run) => pdf.font(run.name, size).widthOfString(run.text));
  let x = at[0] - BEFORE_ANCHOR[anchor] * widths.reduce((sum, width) => sum + width, 0);
  for (const [i, run] of runs.entries()) {
    const baseline = at[1] + FONTS[font].drop * size;
    pdf
      .font(run.name, size)
      .fillColor(colour)
      .text(run.text, x, baseline, { lineBreak: false, baseline: "alphabetic" });
    x += widths[i] ?? 0;
  }
}

function write(pdf: Document, shape: Primitive, subsets: readonly Subset[]): void {
  pdf.save();
  if ("alpha" in shape && shape.alpha !== undefined) pdf.opacity(shape.alpha);
  if (shape.kind === "label") writeLabel(pdf, shape, subsets);
  else if (shape.kind === "disc") pdf.circle(...shape.at, shape.radius).fill(shape.colour);
  else if (shape.kind === "fill") trace(pdf, shape.ring).fill(shape.colour);
  else if (shape.kind === "stroke") {
    if (shape.dash) pdf.dash(shape.dash[0], { space: shape.dash[1] });
    trace(pdf.lineWidth(shape.width), shape.path).stroke(shape.colour);
  } else {
    trace(pdf, shape.clip).clip();
    for (const { colour, rings } of bandsOf(shape)) {
      pdf.fillColor(colour);
      for (const ring of rings) trace(pdf, ring).closePath();
      pdf.fill("even-odd");
    }
  }
  pdf.restore();
}

/** `provenance` is lines that say what made the figure. They go in the XMP metadata, which is not compressed. */
export async function writePdf(
  scene: Scene,
  fontFolder: string,
  provenance: readonly string[] = [],
): Promise<Uint8Array> {
  const scale = (scene.pointsPerPixel ?? POINTS_PER_PIXEL.usual) * BIG_POINTS_PER_POINT;
  const shapes = scene.shapes.map((shape) =>
    shape.kind === "label" ? { ...shape, text: printable(shape.text) } : shape,
  );
  const subsets = await subsetsFor(
    shapes.filter((shape) => shape.kind === "label"),
    fontFolder,
    "sfnt",
  );
  const pdf = new PDFDocument({
    size: [scene.width * scale, scene.height * scale],
    margin: 0,
    // Version 1.4 is the first with transparency and XMP, and pdfLaTeX includes it without a warning.
    pdfVersion: "1.4",
    // With no default font, the library does not load the standard fonts, which would not be embedded.
    font: "",
    info: { Creator: MADE_WITH, Subject: provenance[0] ?? "" },
  });
  // The library copies the title into the XMP without escaping it, so that gets only a title that needs no escapes.
  pdf.info.Title = scene.title.replace(/[<>&\p{Cc}]/gu, " ");
  const namespace = 'xmlns:trivisit="urn:trivisit:figure"';
  (pdf as Document & { appendXML(xml: string): void }).appendXML(
    `<rdf:Description rdf:about="" ${namespace}><trivisit:origin>\n${provenance.join("\n")}\n</trivisit:origin></rdf:Description>`,
  );
  for (const [i, { data }] of subsets.entries()) pdf.registerFont(`subset ${i}`, data);
  pdf.scale(scale).lineCap("round").lineJoin("round");
  pdf.rect(0, 0, scene.width, scene.height).fill(scene.background);
  for (const shape of shapes) write(pdf, shape, subsets);
  pdf.end();
  return buffer(pdf);
}
