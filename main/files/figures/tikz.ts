// A scene as a TikZ picture, written to be edited: named coordinates and colours, one shape to a line.

import { POINTS_PER_PIXEL } from "../../../shared/documents/recipe.ts";
import { distance, type Point } from "../../../shared/geometry/point.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { simplified } from "../../../shared/geometry/simplify.ts";
import { SAME_PIXEL } from "../../../shared/geometry/tolerances.ts";
import { needsT1 } from "../../../shared/notation/tex-letters.ts";
import { type Colour, FONTS, type Label, type Primitive, type Scene } from "../../../shared/scene/primitives/scene.ts";
import { THEMES } from "../../../shared/scene/primitives/themes.ts";
import { texLabel } from "../latex/text.ts";
import { bandsOf } from "./bands.ts";

const POINTS_PER_CM = 28.4528;
const ANCHORS: Record<Label["anchor"], string> = {
  start: "anchor=base west",
  middle: "anchor=base",
  end: "anchor=base east",
};
const FACES: Record<Label["font"], string> = { math: "\\itshape", text: "\\sffamily", bold: "\\sffamily\\bfseries" };

const COLOUR_NAMES = new Map<Colour, string>(
  Object.values(THEMES).flatMap(({ robots, ...plain }) => [
    ...Object.entries(plain).flatMap(([name, colour]): [Colour, string][] =>
      typeof colour === "string" ? [[colour, name]] : [],
    ),
    ...robots.map((colour, i): [Colour, string] => [colour, `robot${i + 1}`]),
  ]),
);

class Picture {
  private readonly scene: Scene;
  readonly colours = new Map<Colour, string>();
  readonly named = new Set<Scene["names"][number]>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  private points(pixels: number): number {
    return pixels * (this.scene.pointsPerPixel ?? POINTS_PER_PIXEL.usual);
  }

  cm(pixels: number): number {
    return Number((this.points(pixels) / POINTS_PER_CM).toFixed(3));
  }

  private pt(pixels: number): string {
    return `${Number(this.points(pixels).toFixed(2))}pt`;
  }

  colour(colour: Colour): string {
    const wanted = COLOUR_NAMES.get(colour);
    const free = wanted !== undefined && ![...this.colours.values()].includes(wanted);
    if (!this.colours.has(colour)) this.colours.set(colour, free ? wanted : `colour${this.colours.size}`);
    return this.colours.get(colour)!;
  }

  numbers([x, y]: Point): string {
    return `(${this.cm(x)},${this.cm(this.scene.height - y)})`;
  }

  private point(p: Point): string {
    const name = this.scene.names.find(({ at }) => distance(at, p) < SAME_PIXEL);
    if (name) this.named.add(name);
    return name ? `(${name.name})` : this.numbers(p);
  }

  private path(path: Path): string {
    const points = path.length > 8 ? simplified(path, 0.05) : path;
    return points
      .map((p, i) => (i > 0 && i % 8 === 0 ? "\n    " : "") + this.point(p))
      .join(" -- ")
      .replaceAll(" \n", "\n");
  }

  private options(shape: { colour: Colour; alpha?: number }, ...more: (string | undefined)[]): string {
    return `[${[this.colour(shape.colour), shape.alpha !== undefined && `opacity=${Number(shape.alpha.toFixed(2))}`, ...more].filter(Boolean).join(", ")}]`;
  }

  write(shape: Primitive): string {
    switch (shape.kind) {
      case "stroke": {
        const dash = shape.dash && `dash pattern=on ${this.pt(shape.dash[0])} off ${this.pt(shape.dash[1])}`;
        return `\\draw${this.options(shape, `line width=${this.pt(shape.width)}`, dash)} ${this.path(shape.path)};`;
      }
      case "fill":
        return `\\fill${this.options(shape)} ${this.path(shape.ring)} -- cycle;`;
      case "disc":
        return `\\fill${this.options(shape)} ${this.point(shape.at)} circle (${this.pt(shape.radius)});`;
      case "label": {
        const font = `font=\\fontsize{${this.pt(shape.size)}}{${this.pt(shape.size)}}${FACES[shape.font]}`;
        const text =
          shape.font === "math" && /^[A-Z][′″]?$/.test(shape.text)
            ? `$${shape.text.replace("′", "'").replace("″", "''")}$`
            : texLabel(shape.text, shape.font);
        return `\\node${this.options(shape, ANCHORS[shape.anchor], font)} at ${this.numbers([shape.at[0], shape.at[1] + FONTS[shape.font].drop * shape.size])} {${text}};`;
      }
      case "raster": {
        const bands = bandsOf(shape).map(
          (band) =>
            `  \\fill${this.options(band, "even odd rule")} ${band.rings.map((ring) => `${this.path(ring)} -- cycle`).join("\n    ")};`,
        );
        return ["\\begin{scope}", `  \\clip ${this.path(shape.clip)} -- cycle;`, ...bands, "\\end{scope}"].join("\n  ");
      }
    }
  }
}

/** A `fragment` is the picture alone, for \input. It defines no macro, so it also compiles in a beamer frame. */
export function writeTikz(scene: Scene, fragment = false, provenance: readonly string[] = []): string {
  const picture = new Picture(scene);
  const corner = picture.numbers([scene.width, 0]);
  const body = [
    // On somebody's page, white is better left as the page.
    ...(fragment && scene.background === THEMES.print.ground
      ? []
      : [`\\fill[${picture.colour(scene.background)}] (0,0) rectangle ${corner};`]),
    ...scene.shapes.map((shape) => picture.write(shape)),
  ];
  const lines = [
    // Inside the picture, so that a copy of the picture keeps them.
    ...provenance.map((line) => `% ${line}`),
    ...[...picture.colours].map(([colour, name]) => `\\definecolor{${name}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    `\\useasboundingbox (0,0) rectangle ${corner};`,
    ...scene.names
      .filter((name) => picture.named.has(name))
      .map(({ name, at }) => `\\coordinate (${name}) at ${picture.numbers(at)};`),
    ...body,
  ];
  const drawing = [
    "\\begin{tikzpicture}[line cap=round, line join=round, inner sep=0pt]",
    ...lines.map((line) => `  ${line}`),
    "\\end{tikzpicture}%",
  ];
  if (fragment) return ["% Needs only \\usepackage{tikz}.", ...drawing, ""].join("\n");
  return [
    "% Compiles as it stands. To use it in a paper, copy the tikzpicture; it needs only \\usepackage{tikz}.",
    "\\RequirePackage{fix-cm}",
    "\\documentclass{article}",
    `\\usepackage[papersize={${picture.cm(scene.width)}cm,${picture.cm(scene.height + 1)}cm}, margin=0pt]{geometry}`,
    ...(scene.shapes.some((shape) => shape.kind === "label" && needsT1(shape.text))
      ? ["\\ifdefined\\Umathchar\\else\\usepackage[T1]{fontenc}\\fi"]
      : []),
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    ...drawing,
    "\\end{document}",
    "",
  ].join("\n");
}
