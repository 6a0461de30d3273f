// The title above an exported figure.

import { fitText, type Pen, textWidth } from "./pen.ts";
import type { Theme } from "./themes.ts";

const TYPE = { size: 15, font: "bold" } as const;
const LINE = 20;
const PADDING = 16;

/** Breaks between words, and within one only if it is wider than a line. */
function wrap(text: string, room: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of text.replace(/\p{Cc}+/gu, " ").split(/(?<= )/)) {
    for (const piece of textWidth(word, TYPE) > room ? word : [word]) {
      if (line && textWidth(line + piece.trimEnd(), TYPE) > room) {
        lines.push(line.trimEnd());
        line = "";
      }
      line += piece;
    }
  }
  return [...lines, line];
}

interface Titled {
  caption?: string;
  width: number;
  height: number;
}

/** The least that is left to the figure itself. A title too long for the rest is cut short. */
const FIGURE_ROOM = 88;

export function captionLines({ caption, width, height }: Titled): string[] {
  const lines = caption ? wrap(caption, width - 24) : [];
  const most = Math.max(1, Math.floor((height - FIGURE_ROOM - PADDING) / LINE));
  return lines.length <= most
    ? lines
    : [...lines.slice(0, most - 1), fitText(lines.slice(most - 1).join(" "), TYPE, width - 24)];
}

export const captionHeight = (figure: Titled): number =>
  figure.caption ? PADDING + LINE * captionLines(figure).length : 4;

export const captionWidth = (caption = ""): number => textWidth(caption, TYPE) + 25;

export function paintCaption(pen: Pen, figure: Titled, theme: Theme): void {
  for (const [i, line] of captionLines(figure).entries())
    pen.text([figure.width / 2, LINE * (i + 1)], line, { ...TYPE, colour: theme.ink });
}
