// Lays a chart out on the sheet of an export.
import type { Sheet } from "../../documents/recipe.ts";
import { boxAt } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { typesetTitle, withoutIndices } from "../../notation/titles.ts";
import { captionHeight, paintCaption, withNote } from "../primitives/caption.ts";
import { atScaleOf, type Figure, type Surface } from "../primitives/figure.ts";
import { Pen } from "../primitives/pen.ts";
import type { Primitive } from "../primitives/scene.ts";
import { THEMES } from "../primitives/themes.ts";

function moved(shape: Primitive, move: (p: Point) => Point): Primitive {
  switch (shape.kind) {
    case "stroke":
      return { ...shape, path: shape.path.map(move) };
    case "fill":
      return { ...shape, ring: shape.ring.map(move) };
    case "raster": {
      const [origin, row, column] = shape.corners;
      return { ...shape, corners: [move(origin), move(row), move(column)], clip: shape.clip.map(move) };
    }
    default:
      return { ...shape, at: move(shape.at) };
  }
}

/** The chart that `build` makes, under the sheet's caption. A chart fills the whole sheet. `note` names its rules. */
export function chartOn(sheet: Sheet, build: (surface: Surface) => Figure, note?: string): Figure {
  if (note) return withNote(sheet, note, (captioned) => chartOn(captioned, build));
  const { width, caption, fixed } = sheet;
  // A title's further lines make the sheet taller, unless its height is fixed.
  const further = captionHeight({ ...sheet, height: Infinity }) - captionHeight({ ...sheet, width: Infinity });
  const height = sheet.height + (fixed.height ? 0 : further);
  const theme = THEMES[sheet.ground];
  const top = caption ? captionHeight({ ...sheet, height }) : 0;
  const chart = build({ width, height: height - top, theme });
  const lower = ([x, y]: Point): Point => [x, y + top];
  const pen = new Pen(boxAt(0, 0, width, height));
  const drawn = paintCaption(pen, { ...sheet, height }, theme);
  return atScaleOf(sheet, {
    ...chart,
    title: drawn ? withoutIndices(typesetTitle(drawn)) : chart.title,
    words: { caption: drawn },
    height,
    names: chart.names.map(({ name, at }) => ({ name, at: lower(at) })),
    under: chart.under.map((shape) => moved(shape, lower)),
    over: [...chart.over.map((shape) => moved(shape, lower)), ...pen.shapes],
  });
}
