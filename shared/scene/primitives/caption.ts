// The title above an exported figure.

import { typesetTitle } from "../../notation/titles.ts";
import type { Figure } from "./figure.ts";
import type { Pen } from "./pen.ts";
import { fitText, textWidth, wrap } from "./text.ts";
import type { Theme } from "./themes.ts";

const TYPE = { size: 15, font: "bold" } as const;
const LINE = 20;
const PADDING = 16;

interface Titled {
  caption?: string;
  width: number;
  height: number;
}

/** The least that is left to the figure itself. A title too long for the rest is cut short. */
const FIGURE_ROOM = 88;

function captionLines({ caption, width, height }: Titled): { lines: string[]; isCut: boolean } {
  const most = Math.max(1, Math.floor((height - FIGURE_ROOM - PADDING) / LINE));
  const lines = caption ? wrap(typesetTitle(caption), TYPE, width - 24) : [];
  if (lines.length <= most) return { lines, isCut: false };
  return {
    lines: [...lines.slice(0, most - 1), fitText(lines.slice(most - 1).join(""), TYPE, width - 24)],
    isCut: true,
  };
}

export const captionHeight = (figure: Titled): number =>
  figure.caption ? PADDING + LINE * captionLines(figure).lines.length : 4;

export const captionWidth = (caption = ""): number => textWidth(typesetTitle(caption), TYPE) + 25;

/** Returns the title, without whatever had to be cut from it. */
export function paintCaption(pen: Pen, figure: Titled, theme: Theme): string | undefined {
  const { lines, isCut } = captionLines(figure);
  for (const [i, line] of lines.entries())
    pen.text([figure.width / 2, LINE * (i + 1)], line.trimEnd(), { ...TYPE, colour: theme.ink });
  return isCut ? lines.join("") : figure.caption;
}

/**
 * The figure that `build` makes, with a note of its rules before the user's own caption, where cutting a long caption cannot
 * remove it. The figure's `words` leave the note out, so that its recipe draws it only once.
 */
export function withNote<Captioned extends { caption?: string }>(
  sheet: Captioned,
  note: string | undefined,
  build: (sheet: Captioned) => Figure,
): Figure {
  if (!note) return build(sheet);
  const figure = build(noted(sheet, note));
  const own = figure.words?.caption?.slice(`${note}: `.length);
  return { ...figure, words: { ...figure.words, caption: own || undefined } };
}

export const noted = <Captioned extends { caption?: string }>(sheet: Captioned, note: string | undefined): Captioned =>
  note ? { ...sheet, caption: sheet.caption ? `${note}: ${sheet.caption}` : note } : sheet;
