// A word that TeX's fonts lack, drawn as outlines. It needs no package, takes the size and the colour of the text around it,
// and works in pdfLaTeX, LuaLaTeX, XeLaTeX and dvips.
import svgpath from "svgpath";
import { type Face, runsOf } from "../fonts/fonts.ts";

/** The outlines' unit is this part of an em. */
const UNITS = 1000;
/** In those units. The outlines are stroked to make them bold. */
const BOLD_STROKE = 28;

/** PDF's operators for a glyph, which PostScript is taught below. */
function operatorsOf(path: string): string {
  const operators: string[] = [];
  svgpath(path)
    .abs()
    .iterate(([command, ...numbers], _, x, y) => {
      const [a = 0, b = 0, c = 0, d = 0] = numbers as number[];
      // PDF has no quadratic curve, so it gets the cubic that is the same.
      const cubic = [(x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, c, d];
      const operands = (command === "Q" ? cubic : (numbers as number[])).map(Math.round);
      operators.push([...operands, { M: "m", L: "l", Q: "c", C: "c", Z: "h" }[command as string]].join(" "));
    });
  return operators.join(" ");
}

/** `word` is printable. */
export function outlinesOf(word: string, face: Face): string {
  const glyphs: string[] = [];
  let x = 0;
  for (const { source, text } of runsOf(word, face === "bold" ? "text" : face)) {
    const scale = UNITS / source.font.unitsPerEm;
    const run = source.font.layout(text);
    for (const [i, { xOffset, yOffset, xAdvance }] of run.positions.entries()) {
      const path = run.glyphs[i]!.path.transform(scale, 0, 0, scale, x + scale * xOffset, scale * yOffset);
      if (path.commands.length > 0) glyphs.push(`${operatorsOf(path.toSVG())} ${face === "bold" ? "B" : "f"}`);
      x += scale * xAdvance + (face === "bold" && xAdvance > 0 ? BOLD_STROKE : 0);
    }
  }
  // \f@size is the size of the type in points, which 0.996 turns into PDF's.
  const size = "\\csname f@size\\endcsname\\space";
  const unit = (0.99626 / UNITS).toFixed(8);
  const drawing =
    `q ${size}0 0 ${size}0 0 cm ${unit} 0 0 ${unit} 0 0 cm ${BOLD_STROKE} w\n${glyphs.join("\n")} Q`.replaceAll(
      "\\space0",
      "\\space 0",
    );
  const postScript =
    "/q{gsave}def/Q{grestore}def/cm{6 array astore concat}def/w{setlinewidth}def/m{moveto}def/l{lineto}def/c{curveto}def/h{closepath}def/f{fill}def/B{gsave fill grestore stroke}def";
  return [
    `\\mbox{\\def\\outlines{${drawing}}%`,
    "\\ifdefined\\pdfextension\\pdfextension literal{\\outlines}\\else\\ifdefined\\XeTeXversion\\special{pdf:content \\outlines}%",
    `\\else\\ifnum\\pdfoutput>0 \\pdfliteral{\\outlines}\\else\\special{" ${postScript} \\outlines}\\fi\\fi\\fi%`,
    `\\vrule width0pt height.8em depth.2em\\kern${(x / UNITS).toFixed(3)}\\dimexpr\\csname f@size\\endcsname pt\\relax}`,
  ].join("\n");
}
