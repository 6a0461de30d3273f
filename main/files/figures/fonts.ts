// The glyphs that a figure uses, as small fonts to go inside its SVG or PDF.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import interRanges from "@fontsource-variable/inter/unicode.json" with { type: "json" };
import { FONTS, type Label } from "../../../shared/scene/primitives/scene.ts";

interface Source {
  file: string;
  /** As CSS writes it; null for a font that is tried for whatever the others lack. */
  range: string | null;
}

const inter = (subset: keyof typeof interRanges): Source => ({
  file: `inter-${subset}-wght-normal.woff2`,
  range: interRanges[subset],
});
const SANS = (["latin", "latin-ext", "greek", "cyrillic", "vietnamese", "greek-ext", "cyrillic-ext"] as const).map(
  inter,
);
const ITALIC: Source = { file: "stix-two-text-latin-400-italic.woff2", range: interRanges.latin };
const SYMBOLS: Source = { file: "stix-two-math-latin-400-normal.woff2", range: null };

function covers({ range }: Source, letter: string): boolean {
  const code = letter.codePointAt(0) ?? 0;
  return (range ?? "U+0-4FF,U+1E00-2BFF,U+1D400-1D7FF").split(",").some((stretch) => {
    const [from = "", to = from] = stretch.slice(2).split("-");
    return code >= Number.parseInt(from, 16) && code <= Number.parseInt(to, 16);
  });
}

export const hasGlyph = (letter: string): boolean => covers(SYMBOLS, letter);

/** A font that holds just some letters of one of the scene's three typefaces. */
export interface Subset {
  font: Label["font"];
  letters: string[];
  data: Buffer;
}

/** The fonts that the labels need, in the order in which to try them. A letter that no bundled font has is in none. */
export async function subsetsFor(labels: readonly Label[], folder: string, format: "woff" | "sfnt"): Promise<Subset[]> {
  const { default: subsetFont } = await import("./subset-font.ts");
  const subsets: Subset[] = [];
  for (const font of ["math", "text", "bold"] as const) {
    const left = new Set(labels.flatMap((label) => (label.font === font ? [...label.text] : [])));
    for (const source of [...(font === "math" ? [ITALIC] : SANS), SYMBOLS]) {
      const letters = [...left].filter((letter) => covers(source, letter) && left.delete(letter));
      if (letters.length === 0) continue;
      const data = await subsetFont(await readFile(join(folder, source.file)), letters.join(""), {
        targetFormat: format,
        variationAxes: SANS.includes(source) ? { wght: Number(FONTS[font].weight) } : undefined,
        noLayoutClosure: true,
      });
      subsets.push({ font, letters, data });
    }
  }
  return subsets;
}
