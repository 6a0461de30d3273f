// The commentary above a film. On a screen it is text beside the stage, where its words can be clicked.
import type { Commentary } from "../../documents/commentary.ts";
import { boxAt } from "../../geometry/box.ts";
import { captionHeight } from "../primitives/caption.ts";
import { Pen } from "../primitives/pen.ts";
import type { Primitive } from "../primitives/scene.ts";
import { wrap } from "../primitives/text.ts";
import type { Theme } from "../primitives/themes.ts";

interface Commented {
  width: number;
  height: number;
  caption?: string;
  commentary?: Commentary;
}

/** A commentary that would take more of the film's height than this is left out. */
const MOST_HEIGHT = 0.3;
const PADDING = 12;
/** Widths are estimated for the sans-serif, and the italic is narrower by at least this much. */
const ITALIC_WIDTH = 0.85;

function typeset({ width, height, commentary }: Commented): { size: number; during: string[]; after: string[] } {
  for (const size of commentary ? [20, 16, 13] : []) {
    const linesOf = (text = ""): string[] => wrap(text, { size, font: "math" }, (width - 24) / ITALIC_WIDTH);
    const [during, after] = [linesOf(commentary?.during), linesOf(commentary?.after)];
    const lines = Math.max(during.length, after.length);
    if (lines <= (size > 16 ? 1 : 4) && PADDING + lines * 1.3 * size <= MOST_HEIGHT * height)
      return { size, during, after };
  }
  return { size: 0, during: [], after: [] };
}

export function commentaryHeight(film: Commented): number {
  const { size, during, after } = typeset(film);
  return size && Math.ceil(PADDING + Math.max(during.length, after.length) * 1.3 * size);
}

export function commentaryShapes(film: Commented, theme: Theme): Record<"during" | "after", Primitive[]> {
  const { size, during, after } = typeset(film);
  const top = captionHeight(film) + PADDING / 2;
  function written(lines: readonly string[]): Primitive[] {
    const pen = new Pen(boxAt(0, 0, film.width, film.height));
    for (const [i, line] of lines.entries())
      pen.text([film.width / 2, top + (i + 0.5) * 1.3 * size], line.trimEnd(), {
        size,
        font: "math",
        colour: theme.ink,
      });
    return pen.shapes;
  }
  return { during: written(during), after: written(after) };
}
