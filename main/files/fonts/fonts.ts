// Finds a font for each letter of a figure: a bundled one if any has it, and otherwise one of the system's.
import { readFileSync } from "node:fs";
import bidiFactory from "bidi-js";
import { create, type Font } from "fontkit";
import { InputError } from "../../../shared/errors.ts";
import { describeMissing, marked } from "../../../shared/notation/titles.ts";
import { FONTS, type Label } from "../../../shared/scene/primitives/scene.ts";
import { lettersOf } from "../../../shared/scene/primitives/text.ts";
import { builtFile } from "../../runtime.ts";
import { type SystemFont, systemFontsFor } from "./system-fonts.ts";

/** The scene's three typefaces, and the upright serif of a LaTeX table. */
export type Face = Label["font"] | "roman";

const SANS = ["latin", "latin-ext", "greek", "cyrillic", "vietnamese", "greek-ext", "cyrillic-ext"].map(
  (subset) => `inter-${subset}-wght-normal.woff2`,
);
const ITALIC = "stix-two-text-latin-400-italic.woff2";
const SYMBOLS = "stix-two-math-latin-400-normal.woff2";

/** In the order in which they are tried. */
const FILES: Record<Face, string[]> = {
  text: [...SANS, SYMBOLS],
  bold: [...SANS, SYMBOLS],
  math: [ITALIC, SYMBOLS, ...SANS],
  roman: [SYMBOLS, ...SANS],
};

export interface BundledFont {
  font: Font;
  data: Buffer;
  file: string;
}
export type Source = BundledFont | SystemFont;

const opened = new Map<string, BundledFont>();

function open(file: string): BundledFont {
  if (!opened.has(file)) {
    const data = readFileSync(builtFile("fonts", file));
    opened.set(file, { file, data, font: create(data) as Font });
  }
  return opened.get(file)!;
}

/** Without the characters that only steer, such as joiners and marks of direction. */
const visible = (text: string): string => text.replace(/\p{Default_Ignorable_Code_Point}/gu, "");

/** A font is asked itself, since a range of Unicode that it is said to cover has gaps. */
function bundledFor(letter: string, face: Face): BundledFont | undefined {
  const has = (file: string): boolean =>
    [...visible(letter)].every((character) => open(file).font.hasGlyphForCodePoint(character.codePointAt(0)!));
  const file = FILES[face].find(has);
  return file === undefined ? undefined : open(file);
}

function sourcesFor(letters: readonly string[], face: Face): (Source | undefined)[] {
  const bundled = letters.map((letter) => bundledFor(letter, face));
  const system = systemFontsFor(letters.filter((_, i) => !bundled[i]).map(visible), face === "bold");
  return letters.map((letter, i) => bundled[i] ?? system.get(visible(letter)));
}

/** The same sign, made of plainer ones: a Roman numeral of its letters, and a small letter as an index. */
function composed(letter: string): string {
  const plain = letter.normalize("NFKC");
  if (/^[ₐ-ₓₕ-ₜᵢ-ᵪⱼ]$/.test(letter)) return marked(plain, "sub");
  if (/^[ʰʲʳʷʸˡ-ˣᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵃᵇ-ᵉᵍᵏᵐᵒᵖ-ᵘᵛᵝ-ᵡᶜᶠᶻ]$/.test(letter)) return marked(plain, "super");
  return /^[Ⅰ-ⅿ℃℉ﬀ-ﬆ]$/.test(letter) ? plain : letter;
}

/** The text in letters that all have a font. If some have none, this throws an error that names them. */
export function printable(text: string, face: Face): string {
  const letters = lettersOf(text.normalize("NFC").replace(/[\p{Cc}\s]/gu, " "));
  const sources = sourcesFor(letters, face);
  const absent = new Set(letters.filter((_, i) => !sources[i]));
  const missing = [...absent].filter((letter) => composed(letter) === letter);
  if (missing.length > 0) throw new InputError(describeMissing(missing));
  return letters.map((letter) => (absent.has(letter) ? composed(letter) : letter)).join("");
}

export interface Run {
  source: Source;
  /** As the font's `layout` must be given it. */
  text: string;
}

const bidi = bidiFactory();

/** A printable line as stretches of one font and one direction, from left to right. */
export function runsOf(line: string, face: Face): Run[] {
  const letters = lettersOf(line);
  const sources = sourcesFor(letters, face);
  const embedding = bidi.getEmbeddingLevels(line);
  const places: number[] = [];
  for (const [place, i] of bidi.getReorderedIndices(line, embedding).entries()) places[i] = place;
  const runs: { source: Source; level: number; place: number; letters: string[] }[] = [];
  let offset = 0;
  for (const [i, letter] of letters.entries()) {
    const [source, level, last] = [sources[i]!, embedding.levels[offset]!, runs.at(-1)];
    const kept = "file" in source ? visible(letter) : letter;
    const shown = (level % 2 === 1 && bidi.getMirroredCharacter(kept)) || kept;
    if (last?.source === source && last.level === level) last.letters.push(shown);
    else runs.push({ source, level, place: places[offset]!, letters: [shown] });
    offset += letter.length;
  }
  return runs
    .sort((p, q) => p.place - q.place)
    .map(({ source, level, letters: own }) => {
      // The library reverses a run by its script alone, which is wrong for punctuation and for Arabic digits.
      const reverses = !("file" in source) && source.font.layout(own.join("")).direction === "rtl";
      return { source, text: (reverses === (level % 2 === 1) ? own : own.reverse()).join("") };
    })
    .filter(({ text }) => text);
}

/** A font that holds just some letters of a bundled one. */
export interface Subset {
  font: Label["font"];
  source: BundledFont;
  data: Buffer;
}

/** The bundled fonts that the labels need, in the order in which to try them. */
export async function subsetsFor(labels: readonly Label[], format: "woff" | "sfnt"): Promise<Subset[]> {
  const { default: subsetFont } = await import("./subset-font.ts");
  const subsets: Subset[] = [];
  for (const font of ["math", "text", "bold"] as const) {
    const letters = [...new Set(labels.flatMap((label) => (label.font === font ? lettersOf(label.text) : [])))];
    const files = letters.map((letter) => bundledFor(letter, font)?.file);
    for (const file of FILES[font].filter((one) => files.includes(one))) {
      const source = open(file);
      // A space is always kept, since a font with no letter at all cannot be read.
      const data = await subsetFont(source.data, ` ${letters.filter((_, i) => files[i] === file).join("")}`, {
        targetFormat: format,
        variationAxes: SANS.includes(file) ? { wght: Number(FONTS[font].weight) } : undefined,
        noLayoutClosure: true,
      });
      subsets.push({ font, source, data });
    }
  }
  return subsets;
}
