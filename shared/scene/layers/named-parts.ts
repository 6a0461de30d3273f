// Finds the points and lines of a statement's figure that a formula in its text names, and lights them up.
import type { Line } from "../../geometry/line.ts";
import type { Point } from "../../geometry/point.ts";
import { vertexName } from "../../geometry/polygon.ts";
import { closed, type Path } from "../../geometry/segment.ts";
import type { Demonstration } from "../../problem/statement.ts";
import { Pen } from "../primitives/pen.ts";
import type { Primitive } from "../primitives/scene.ts";
import type { Theme } from "../primitives/themes.ts";
import { lineOnScreen, toScreen, type Viewport } from "../primitives/viewport.ts";

export interface NamedParts {
  /** A point, a segment, or the corners of a polygon. */
  paths: Path[];
  lines: Line[];
}

const GREEK = { ε: "\\epsilon", ζ: "\\zeta" };

export function partsNamedIn(tex: string, { shape, marks, startName, analysis, plot }: Demonstration): NamedParts {
  if (plot) return { paths: [], lines: [] };
  const points = new Map<string, Point>(shape.map((vertex, i) => [vertexName(i), vertex]));
  for (const mark of marks) if (mark.kind === "point") points.set(mark.name, mark.at);
  if (startName) points.set(startName, analysis.solution.start);

  // A letter with a subscript, as in R_3, and one in a subscript, as in T_A, are not points.
  const bare = tex
    .replace(/\\text\{.*?\}|\\[a-z]+|[A-Za-z]?_(?:\{.*?\}|\w)/gi, " ")
    .replaceAll("''", "″")
    .replaceAll("'", "′");
  const words = (tex.includes("\\langle") ? bare.replaceAll(",", "") : bare).match(/(?:[A-Z][′″]?)+/g) ?? [];
  const paths = words
    .map((word) => (word.match(/[A-Z][′″]?/g) ?? []).map((name) => points.get(name)))
    .filter((path): path is Point[] => path.every(Boolean))
    .map((path) => (path.length > 2 && !tex.includes("\\langle") ? closed(path) : path));
  const lines = marks.flatMap((mark) =>
    mark.kind === "line" && tex.includes(GREEK[mark.name as keyof typeof GREEK] ?? "\0") ? [mark.line] : [],
  );
  return { paths, lines };
}

export function lightUp({ paths, lines }: NamedParts, viewport: Viewport, theme: Theme): Primitive[] {
  const pen = new Pen(viewport.box);
  const at = (p: Point): Point => toScreen(viewport, p);
  const colour = theme.robots[1];
  const ink = { colour, width: 7, alpha: 0.55 };
  for (const line of lines) pen.line(lineOnScreen(viewport, line), ink);
  for (const path of paths) {
    pen.stroke(path.map(at), ink);
    for (const p of new Set(path)) pen.disc(at(p), path.length === 1 ? 11 : 6.5, colour, 0.7);
  }
  return pen.shapes;
}
