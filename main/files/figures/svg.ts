import { createHash } from "node:crypto";
import { encode } from "fast-png";
import { BIG_POINTS_PER_POINT } from "../../../shared/documents/recipe.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { readsRightToLeft } from "../../../shared/notation/direction.ts";
import { spansOf } from "../../../shared/notation/titles.ts";
import { pixelsOf } from "../../../shared/scene/primitives/palette.ts";
import {
  FONTS,
  type Label,
  type Primitive,
  type Raster,
  rasterMatrix,
  type Scene,
} from "../../../shared/scene/primitives/scene.ts";
import { INDEX } from "../../../shared/scene/primitives/text.ts";
import { subsetsFor } from "../fonts/fonts.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way to write control characters or lone surrogates. */
export const escapeXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (letter) => ENTITIES[letter]!);

const round = (value: number): number => Number(value.toFixed(2));
const pointsOf = (path: Path): string => path.map(([x, y]) => `${round(x)},${round(y)}`).join(" ");

function element(name: string, attributes: Record<string, string | number | undefined>, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? round(value) : value}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

function image(raster: Raster, id: string): string {
  const { width, height, clip } = raster;
  const png = Buffer.from(encode({ width, height, data: pixelsOf(raster) })).toString("base64");
  const transform = `matrix(${rasterMatrix(raster)
    .map((value) => Number(value.toPrecision(8)))
    .join(" ")})`;
  return (
    element("clipPath", { id }, element("polygon", { points: pointsOf(clip) })) +
    element(
      "g",
      { "clip-path": `url(#${id})` },
      element("image", {
        width,
        height,
        transform,
        preserveAspectRatio: "none",
        "xlink:href": `data:image/png;base64,${png}`,
      }),
    )
  );
}

/** An index is moved by `dy`, which more programs know than `baseline-shift`. The text after it is moved back. */
function contentOf({ text, size }: Label): string {
  let lowered = 0;
  return spansOf(text)
    .map(({ text: part, index }) => {
      const dy = (index ? INDEX[index] * size : 0) - lowered;
      lowered += dy;
      return dy === 0
        ? escapeXml(part)
        : element("tspan", { dy, "font-size": index && INDEX.size * size }, escapeXml(part));
    })
    .join("");
}

type Families = Record<Label["font"], string[]>;

/** In text from right to left, SVG's "start" is the right end. */
const MIRRORED = { start: "end", middle: "middle", end: "start" } as const;

function write(shape: Primitive, id: string, families: Families): string {
  switch (shape.kind) {
    case "stroke":
      return element("polyline", {
        points: pointsOf(shape.path),
        fill: "none",
        stroke: shape.colour,
        "stroke-width": shape.width,
        "stroke-dasharray": shape.dash?.join(" "),
        opacity: shape.alpha,
      });
    case "fill":
      return element("polygon", { points: pointsOf(shape.ring), fill: shape.colour, opacity: shape.alpha });
    case "disc":
      return element("circle", {
        cx: shape.at[0],
        cy: shape.at[1],
        r: shape.radius,
        fill: shape.colour,
        opacity: shape.alpha,
      });
    case "label": {
      const { family, style, weight, drop } = FONTS[shape.font];
      const backwards = readsRightToLeft(shape.text);
      const type = {
        "font-family": [...families[shape.font], ...family].join(", "),
        "font-style": style,
        "font-weight": weight,
        "font-size": shape.size,
      };
      return element(
        "text",
        {
          x: shape.at[0],
          y: shape.at[1] + drop * shape.size,
          "text-anchor": backwards ? MIRRORED[shape.anchor] : shape.anchor,
          direction: backwards ? "rtl" : undefined,
          "unicode-bidi": backwards ? "embed" : undefined,
          fill: shape.colour,
          ...type,
        },
        contentOf(shape),
      );
    }
    case "raster":
      return image(shape, id);
  }
}

/** The names begin with `prefix`, since fonts of one name would stand in for each other in a page with two figures. */
async function embedFonts(labels: Label[], prefix: string): Promise<{ css: string; families: Families }> {
  const families: Families = { math: [], text: [], bold: [] };
  const rules = (await subsetsFor(labels, "woff")).map(({ font, data }) => {
    const { style, weight } = FONTS[font];
    const family = `${prefix}-${font}-${families[font].length}`;
    families[font].push(family);
    return `@font-face{font-family:${family};font-style:${style};font-weight:${weight};src:url(data:font/woff;base64,${data.toString("base64")})}\n`;
  });
  return { css: rules.join(""), families };
}

/** `provenance` is lines that say what made the figure. */
export async function writeSvg(
  { title, width, height, background, shapes, pointsPerPixel }: Scene,
  provenance: readonly string[] = [],
): Promise<string> {
  // Ids and font names are shared by all the figures in a page, so these are made from the figure's own shapes.
  const outline = JSON.stringify(shapes, (key, value) => (key === "values" ? undefined : value));
  const prefix = `trivisit-${createHash("sha256").update(outline).digest("hex").slice(0, 10)}`;
  const { css, families } = await embedFonts(
    shapes.filter((shape) => shape.kind === "label"),
    prefix,
  );
  const body = [
    element("title", {}, escapeXml(title)),
    ...(provenance.length > 0 ? [element("metadata", {}, `\n${provenance.join("\n")}\n`)] : []),
    element("style", {}, css),
    element("rect", { width, height, fill: background }),
    ...shapes.map((shape, i) => write(shape, `${prefix}-${i}`, families)),
  ];
  const sizeOf = (pixels: number): string | number =>
    pointsPerPixel ? `${round(pixels * pointsPerPixel * BIG_POINTS_PER_POINT)}pt` : pixels;
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    "xml:space": "preserve",
    width: sizeOf(width),
    height: sizeOf(height),
    // A page's own direction would otherwise be inherited, and swap the ends at which labels are anchored.
    direction: "ltr",
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("svg", attributes, `\n${body.join("\n")}\n`)}\n`;
}
