// Draws figures with the browser's own 2D canvas. It is ready at once and has no limit on size, so it paints the first picture,
// exports and exported pages, and everything where there is no graphics card.
import type { Path } from "../../shared/geometry/segment.ts";
import { type Figure, type Moment, sceneAt } from "../../shared/scene/primitives/figure.ts";
import { pixelsOf } from "../../shared/scene/primitives/palette.ts";
import {
  cssFont,
  FONTS,
  type Label,
  type Primitive,
  type Raster,
  rasterMatrix,
} from "../../shared/scene/primitives/scene.ts";
import { piecesOf } from "../../shared/scene/primitives/text.ts";
import type { CanvasPainter } from "./painter.ts";

export class PlainPainter implements CanvasPainter {
  readonly canvas = document.createElement("canvas");
  readonly backend = "plain";
  private readonly context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
  private readonly images = new WeakMap<Float32Array, HTMLCanvasElement>();

  paint(figure: Figure, moment: Moment, resolution: number): void {
    const { canvas, context } = this;
    const [width, height] = [Math.round(figure.width * resolution), Math.round(figure.height * resolution)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform(resolution, 0, 0, resolution, 0, 0);
    Object.assign(context, { globalAlpha: 1, fillStyle: figure.background, lineCap: "round", lineJoin: "round" });
    context.fillRect(0, 0, figure.width + 1, figure.height + 1);
    for (const primitive of sceneAt(figure, moment).shapes) this.draw(primitive);
  }

  destroy(): void {
    this.canvas.remove();
  }

  private trace(path: Path): void {
    this.context.beginPath();
    for (const [x, y] of path) this.context.lineTo(x, y);
  }

  private draw(primitive: Primitive): void {
    const { context } = this;
    context.globalAlpha = ("alpha" in primitive ? primitive.alpha : 1) ?? 1;
    if (primitive.kind === "raster") this.drawRaster(primitive);
    else if (primitive.kind === "label") this.drawLabel(primitive);
    else if (primitive.kind === "stroke") {
      this.trace(primitive.path);
      Object.assign(context, { strokeStyle: primitive.colour, lineWidth: primitive.width });
      context.setLineDash(primitive.dash ?? []);
      context.stroke();
    } else {
      this.trace(primitive.kind === "fill" ? primitive.ring : []);
      if (primitive.kind === "disc") context.arc(...primitive.at, primitive.radius, 0, 2 * Math.PI);
      context.fillStyle = primitive.colour;
      context.fill();
    }
  }

  private drawLabel(label: Label): void {
    const { context } = this;
    const widthOf = (piece: Label): number =>
      Object.assign(context, { font: cssFont(piece) }).measureText(piece.text).width;
    for (const piece of piecesOf(label, widthOf)) {
      const { at, text, size, font, colour, anchor } = piece;
      Object.assign(context, {
        font: cssFont(piece),
        fillStyle: colour,
        textAlign: anchor === "middle" ? "center" : anchor,
      });
      context.fillText(text, at[0], at[1] + FONTS[font].drop * size);
    }
  }

  private drawRaster(raster: Raster): void {
    const { values, width, height, clip } = raster;
    let image = this.images.get(values);
    if (!image) {
      image = Object.assign(document.createElement("canvas"), { width, height });
      image.getContext("2d")?.putImageData(new ImageData(pixelsOf(raster), width), 0, 0);
      this.images.set(values, image);
    }
    this.context.save();
    this.trace(clip);
    this.context.clip();
    this.context.transform(...rasterMatrix(raster));
    this.context.drawImage(image, 0, 0);
    this.context.restore();
  }
}
