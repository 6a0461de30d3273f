// The vertices of an SVG path or polygon, as drawing programs write them.
import svgpath from "svgpath";
import { InputError } from "../errors.ts";
import type { Point } from "../geometry/point.ts";

const PATH = /^m\s*[-+.\d][-+.,\s\demlhvzcsqta]*$/i;

/** The path's data, out of its element or attribute if it is in one. A polygon's points become a path. */
function dataIn(text: string): string {
  const [, name, , value = ""] =
    /(?:^|<(?:path|polygon|polyline)\b[^>]*?\s)(d|points)\s*=\s*(["'])(.*?)\2/s.exec(text) ?? [];
  return !name ? text : name === "d" ? value.trim() : `M${value}`;
}

/** The transforms of the shape and of the groups around it, outermost first. */
function transformIn(text: string): string {
  const shape = /<(?:path|polygon|polyline)\b[^>]*/.exec(text);
  const transformOf = (tag: string): string => /(?:^|\s)transform\s*=\s*(["'])(.*?)\1/s.exec(tag)?.[2] ?? "";
  if (!shape) return transformOf(text);
  const groups: string[] = [];
  for (const [tag] of text.slice(0, shape.index).matchAll(/<\/?g\b[^>]*>/g)) {
    if (tag.startsWith("</")) groups.pop();
    else if (!tag.endsWith("/>")) groups.push(tag);
  }
  return [...groups, shape[0]].map(transformOf).join(" ");
}

/** Null if the text is no SVG path. */
export function readSvgPath(text: string, note?: (text: string) => void): Point[] | null {
  const data = dataIn(text.trim());
  const path = PATH.test(data) && svgpath(data);
  // Points that are lettered M, L and so on look like a path, but do not parse as one.
  if (!path || (path as { err?: string }).err) return null;
  if ((text.match(/<(?:path|polygon|polyline)\b/g)?.length ?? 0) > 1)
    throw new InputError("That SVG has several shapes. Paste one of them.");
  const points: Point[] = [];
  let closed = false;
  path
    .transform(transformIn(text))
    .abs()
    .iterate(([command, first = 0, second = 0], _index, x, y) => {
      if (!"MLHVZ".includes(command))
        throw new InputError(`The SVG path has a curve (its command ${command}), and a shape's edges are straight.`);
      if (closed || (command === "M" && points.length > 0))
        throw new InputError("The SVG path has a hole, or several parts, and a shape is one convex ring.");
      closed = command === "Z";
      if (!closed) points.push(command === "H" ? [first, y] : command === "V" ? [x, first] : [first, second]);
    });
  note?.("In SVG y points down. It was taken as it stands, so the shape is drawn upside down.");
  return points;
}
