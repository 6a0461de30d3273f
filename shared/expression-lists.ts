// Points and lists of numbers typed as one piece of text.
import { InputError, quote } from "./errors.ts";
import { type Measure, parseNumber } from "./expression.ts";
import { NAMED_POINTS, requirePointName } from "./geometry/named-points.ts";
import type { Point } from "./geometry/point.ts";
import type { Triangle } from "./geometry/triangle.ts";
import { requireStart, requireTriangle } from "./geometry/validate.ts";
import type { Case } from "./model.ts";

/** Split at commas; or at semicolons if there are any, which frees the comma to be a decimal mark. */
export const parseList = (text: string, measure: Measure = "length"): number[] =>
  text.split(text.includes(";") ? ";" : ",").map((item) => parseNumber(item, measure));

function parsePoint(text: string): Point {
  const [x, y, ...more] = parseList(text.trim().replace(/^[([]([^()]*)[)\]]$/, "$1"));
  if (y === undefined || more.length > 0) throw new InputError(`${quote(text)} is not a point; write x,y.`);
  return [x!, y];
}

export function parseVertices(text: string): Triangle {
  const spaced = text
    .trim()
    .replace(/\s*([,;])\s*/g, "$1")
    .split(/\s+/);
  const points = spaced.length === 1 ? text.split(";") : spaced;
  if (points.length !== 3) throw new InputError(`${quote(text)} is not three vertices; write "ax,ay bx,by cx,cy".`);
  return requireTriangle(points.map(parsePoint));
}

/** A start given as x,y or by name. */
export function parseStart(triangle: Triangle, text: string): Case {
  if (/[,;]|^\s*[-+\d.]/.test(text))
    return { triangle, start: requireStart(triangle, parsePoint(text)), startName: null };
  const startName = requirePointName(text);
  return { triangle, start: requireStart(triangle, NAMED_POINTS[startName].locate(triangle)), startName };
}
