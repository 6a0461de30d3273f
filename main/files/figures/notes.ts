// A user's notes as HTML, for a page that has no typesetter of its own.
import { readFile } from "node:fs/promises";
import temml from "temml";
import { inputFor } from "../../../shared/notation/note-macros.ts";
import { type NotePart, partsOfNote } from "../../../shared/notation/notes.ts";
import { spansOf, typesetTitle } from "../../../shared/notation/titles.ts";
import { builtFile } from "../../runtime.ts";

/** For the content of an element. */
export const escapeText = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const TAGS = { sub: "sub", super: "sup" };

export const htmlOfTitle = (title: string): string =>
  spansOf(typesetTitle(title))
    .map(({ text, index }) => (index ? `<${TAGS[index]}>${escapeText(text)}</${TAGS[index]}>` : escapeText(text)))
    .join("");

function htmlOfPart(part: NotePart): string {
  if (part.tex === undefined) return escapeText(part.text);
  try {
    const { source, options } = inputFor(part);
    return temml.renderToString(source, options);
  } catch {
    return escapeText(part.text);
  }
}

export const htmlOfNotes = (notes = ""): string =>
  notes && `<div class="notes" dir="auto" tabindex="0">${partsOfNote(notes).map(htmlOfPart).join("")}</div>`;

/** A browser sets a one-letter name in the mathematical italic of the Latin or the Greek alphabet, and draws the radical itself. */
const IMPLIED = String.fromCodePoint(
  ...Array.from({ length: 52 }, (_, i) => 0x1d434 + i),
  ...Array.from({ length: 58 }, (_, i) => 0x1d6e2 + i),
).concat("ℎ√<>&");

/** A style with the maths font's glyphs for the formulas in some HTML, if it has any. Few phones have such a font. */
export async function mathsFontFor(html: string): Promise<string> {
  const formulas = html.match(/<math[\s\S]*?<\/math>/g);
  if (!formulas) return "";
  const { default: subsetFont } = await import("../fonts/subset-font.ts");
  const whole = await readFile(builtFile("fonts", "stix-two-math-latin-400-normal.woff2"));
  const glyphs = await subsetFont(whole, formulas.join("").replace(/<[^>]*>/g, "") + IMPLIED, {
    targetFormat: "woff2",
    noLayoutClosure: true,
  });
  return `<style>@font-face{font-family:"STIX Two Math";src:url(data:font/woff2;base64,${glyphs.toString("base64")})}</style>`;
}
