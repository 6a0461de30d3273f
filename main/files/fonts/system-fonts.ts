// The fonts that are installed on this computer, for the letters that the bundled ones lack.
import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { create, type Font } from "fontkit";

export interface SystemFont {
  font: Font;
  /** Its file, which may hold other fonts too. */
  data: Buffer;
  isCollection: boolean;
}

function folders(): string[] {
  const { WINDIR = "C:\\Windows", LOCALAPPDATA = join(homedir(), "AppData", "Local") } = process.env;
  if (process.platform === "win32") return [join(WINDIR, "Fonts"), join(LOCALAPPDATA, "Microsoft", "Windows", "Fonts")];
  if (process.platform === "darwin")
    return ["/System/Library/Fonts", "/Library/Fonts", join(homedir(), "Library/Fonts")];
  return [
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    join(homedir(), ".local/share/fonts"),
    join(homedir(), ".fonts"),
  ];
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
    );
  } catch {
    return [];
  }
}

/** The usual sans serifs of Windows, macOS and Linux that cover many scripts. They are tried first, in this order. */
const USUAL =
  /^(segoeuib?\.)|^(Arial(?: Bold| Unicode)?\.)|^(msyh|Hiragino Sans|YuGoth|malgun|AppleSDGothic|Nirmala|seguisym)|^(DejaVuSans(?:-Bold)?\.)|^(NotoSans|wqy)/i;

/** Lower for a file that seems to suit better. Names are judged, since opening every font would take seconds. */
function rankOf(path: string, bold: boolean): number {
  const name = basename(path);
  const usual = USUAL.exec(name)?.findIndex((group, i) => i > 0 && group) ?? 9;
  const isBold = /bold|bd\.|uib\./i.test(name);
  return 100 * Number(/italic|oblique|light|thin|black|mono/i.test(name)) + 2 * usual + Number(isBold !== bold);
}

/** Whether the font has an outline for every character, and may be embedded. A font of pictures, as of emoji, has none. */
function canDraw(font: Font, text: string): boolean {
  const { noEmbedding, bitmapOnly } = font["OS/2"]?.fsType ?? {};
  return (
    !noEmbedding &&
    !bitmapOnly &&
    !("CFF2" in font) &&
    [...text].every((character) => {
      const code = character.codePointAt(0)!;
      return font.hasGlyphForCodePoint(code) && font.glyphForCodePoint(code).path.commands.length > 0;
    })
  );
}

function* systemFonts(bold: boolean): Generator<SystemFont> {
  const files = folders()
    .flatMap(filesIn)
    // macOS's font of last resort has a placeholder for every letter.
    .filter((path) => /\.(ttf|otf|ttc)$/i.test(path) && !/LastResort|Emoji\.ttc/i.test(path))
    .sort()
    .sort((p, q) => rankOf(p, bold) - rankOf(q, bold));
  for (const path of files) {
    try {
      const data = readFileSync(path);
      const opened = create(data)!;
      for (const font of "fonts" in opened ? opened.fonts : [opened])
        yield { font, data, isCollection: "fonts" in opened };
    } catch {
      // A font that cannot be read is of no use, and the next may do.
    }
  }
}

/** A letter that no font has is looked for again each time, since the user may have installed one. */
const found = { regular: new Map<string, SystemFont>(), bold: new Map<string, SystemFont>() };

/** For each letter the first font that has it. The files are read once for all of them. */
export function systemFontsFor(letters: readonly string[], bold: boolean): ReadonlyMap<string, SystemFont> {
  const known = found[bold ? "bold" : "regular"];
  const left = new Set(letters.filter((letter) => !known.has(letter)));
  function take(candidate: SystemFont): void {
    for (const letter of left) {
      try {
        if (!canDraw(candidate.font, letter)) continue;
      } catch {
        // Its outlines are damaged, or of a kind that the library does not read.
        return;
      }
      known.set(letter, candidate);
      left.delete(letter);
    }
  }
  // A word's letters join only within one font, so the fonts that are in use come first.
  for (const candidate of new Set(known.values())) take(candidate);
  if (left.size > 0)
    for (const candidate of systemFonts(bold)) {
      take(candidate);
      if (left.size === 0) break;
    }
  return known;
}
