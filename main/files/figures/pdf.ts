// A scene as a PDF of one page, exactly the scene's size. Everything in it is vector, and its fonts are embedded.
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { MADE_WITH } from "../../../shared/documents/provenance.ts";
import { BIG_POINTS_PER_POINT, POINTS_PER_PIXEL } from "../../../shared/documents/recipe.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { simplified } from "../../../shared/geometry/simplify.ts";
import { FONTS, type Label, type Primitive, type Scene } from "../../../shared/scene/primitives/scene.ts";
import { BEFORE_ANCHOR, piecesOf } from "../../../shared/scene/primitives/text.ts";
import { printable, runsOf, type Source, type Subset, subsetsFor } from "../fonts/fonts.ts";
import { bandsOf } from "./bands.ts";

type Document = PDFKit.PDFDocument;

/** How far a simplified path may stray, in pixels. It is far less than a printer's dot. */
const UNSEEN_DETAIL = 0.03;

function trace(pdf: Document, path: Path): Document {
  for (const [i, [x, y]] of (path.length > 8 ? simplified(path, UNSEEN_DETAIL) : path).entries())
    i === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y);
  return pdf;
}

/** Given an empty list of features, the library lays a run out whole, and not word by word from the left. */
const WHOLE = { features: [], lineBreak: false, baseline: "alphabetic" } satisfies PDFKit.Mixins.TextOptions;

/** Writes labels. A PDF has no fallback fonts, so a label is cut into runs that each have one font. */
class Lettering {
  private readonly pdf: Document;
  private readonly subsets: readonly Subset[];
  private readonly systemFonts: Source[] = [];

  constructor(pdf: Document, subsets: readonly Subset[]) {
    this.pdf = pdf;
    this.subsets = subsets;
    for (const [i, { data }] of subsets.entries()) pdf.registerFont(`bundled ${i}`, data);
  }

  private nameOf(source: Source, font: Label["font"]): string {
    if ("file" in source)
      return `bundled ${this.subsets.findIndex((one) => one.source === source && one.font === font)}`;
    if (!this.systemFonts.includes(source)) {
      const member = source.isCollection ? (source.font.postscriptName ?? undefined) : undefined;
      this.pdf.registerFont(`system ${this.systemFonts.push(source) - 1}`, source.data, member);
    }
    return `system ${this.systemFonts.indexOf(source)}`;
  }

  private runs({ text: line, font, size }: Label): { name: string; text: string; width: number }[] {
    return runsOf(line, font).map(({ source, text }) => {
      const name = this.nameOf(source, font);
      return { name, text, width: this.pdf.font(name, size).widthOfString(text, WHOLE) };
    });
  }

  write(label: Label): void {
    const measure = (piece: Label): number => this.runs(piece).reduce((sum, { width }) => sum + width, 0);
    for (const piece of piecesOf(label, measure)) {
      const { at, anchor, font, size, colour } = piece;
      let x = at[0] - BEFORE_ANCHOR[anchor] * measure(piece);
      for (const { name, text, width } of this.runs(piece)) {
        this.pdf
          .font(name, size)
          .fillColor(colour)
          .text(text, x, at[1] + FONTS[font].drop * size, WHOLE);
        x += width;
      }
    }
  }
}

function write(pdf: Document, shape: Primitive, lettering: Lettering): void {
  pdf.save();
  if ("alpha" in shape && shape.alpha !== undefined) pdf.opacity(shape.alpha);
  if (shape.kind === "label") lettering.write(shape);
  else if (shape.kind === "disc") pdf.circle(...shape.at, shape.radius).fill(shape.colour);
  else if (shape.kind === "fill") trace(pdf, shape.ring).fill(shape.colour);
  else if (shape.kind === "stroke") {
    if (shape.dash) pdf.dash(shape.dash[0], { space: shape.dash[1] });
    trace(pdf.lineWidth(shape.width), shape.path).stroke(shape.colour);
  } else {
    trace(pdf, shape.clip).clip();
    for (const { colour, alpha, rings } of bandsOf(shape)) {
      pdf.fillColor(colour, alpha);
      for (const ring of rings) trace(pdf, ring).closePath();
      pdf.fill("even-odd");
    }
  }
  pdf.restore();
}

/** `provenance` is lines that say what made the figure. They go in the XMP metadata, which is not compressed. */
export async function writePdf(scene: Scene, provenance: readonly string[] = []): Promise<Uint8Array> {
  const scale = (scene.pointsPerPixel ?? POINTS_PER_PIXEL.usual) * BIG_POINTS_PER_POINT;
  const shapes = scene.shapes.map((shape) =>
    shape.kind === "label" ? { ...shape, text: printable(shape.text, shape.font) } : shape,
  );
  const subsets = await subsetsFor(
    shapes.filter((shape) => shape.kind === "label"),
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
  // The library copies the title into the XMP without escaping it, so the signs that need an escape get their wide forms.
  pdf.info.Title = scene.title
    .replace(/\p{Cc}/gu, " ")
    .replace(/[<>&]/g, (sign) => String.fromCharCode(0xfee0 + sign.charCodeAt(0)));
  const namespace = 'xmlns:trivisit="urn:trivisit:figure"';
  (pdf as Document & { appendXML(xml: string): void }).appendXML(
    `<rdf:Description rdf:about="" ${namespace}><trivisit:origin>\n${provenance.join("\n")}\n</trivisit:origin></rdf:Description>`,
  );
  const lettering = new Lettering(pdf, subsets);
  pdf.scale(scale).lineCap("round").lineJoin("round");
  pdf.rect(0, 0, scene.width, scene.height).fill(scene.background);
  for (const shape of shapes) write(pdf, shape, lettering);
  pdf.end();
  return buffer(pdf);
}
