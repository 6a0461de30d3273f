// One list of the scene's shapes as Pixi objects. Text and textures are kept while they are in use, as making them is slow.
import {
  CanvasSource,
  CanvasTextMetrics,
  Container,
  fontStringFromTextStyle,
  Graphics,
  Matrix,
  Sprite,
  Text,
  TextStyle,
  Texture,
} from "pixi.js";
import { distance, lerp } from "../../shared/geometry/point.ts";
import { legsOf, type Path } from "../../shared/geometry/segment.ts";
import { pixelsOf } from "../../shared/scene/primitives/palette.ts";
import {
  cssFont,
  type Disc,
  type Fill,
  FONTS,
  type Label,
  type Primitive,
  type Raster,
  rasterMatrix,
  type Stroke,
} from "../../shared/scene/primitives/scene.ts";
import { BEFORE_ANCHOR, piecesOf } from "../../shared/scene/primitives/text.ts";

function* dashesOf(path: Path, [on, off]: readonly [number, number]): Generator<Path> {
  let phase = 0;
  for (const [from, to] of legsOf(path)) {
    const length = distance(from, to);
    for (let at = -phase; at < length; at += on + off) {
      if (at + on > 0)
        yield [lerp(from, to, Math.max(0, at) / length), lerp(from, to, Math.min(length, at + on) / length)];
    }
    phase = (phase + length) % (on + off);
  }
}

const sameInk = (one: Stroke, other: Primitive | undefined): boolean =>
  other?.kind === "stroke" && other.colour === one.colour && other.width === one.width && other.alpha === one.alpha;

/** Strokes in one ink that follow each other are made together, as the contours of a heat map are. */
function draw(graphics: Graphics, shape: Stroke | Fill | Disc, following: Primitive | undefined): void {
  const paint = { color: Number.parseInt(shape.colour.slice(1), 16), alpha: shape.alpha ?? 1 };
  if (shape.kind === "fill") graphics.poly(shape.ring.flat()).fill(paint);
  else if (shape.kind === "disc") graphics.circle(...shape.at, shape.radius).fill(paint);
  else {
    for (const path of shape.dash ? dashesOf(shape.path, shape.dash) : [shape.path]) graphics.poly(path.flat(), false);
    if (!sameInk(shape, following)) graphics.stroke({ ...paint, width: shape.width, cap: "round", join: "round" });
  }
}

type Typeface = { style: TextStyle; ascent: number };

function widthOf(label: Label): number {
  const context = new OffscreenCanvas(1, 1).getContext("2d")!;
  context.font = cssFont(label);
  return context.measureText(label.text).width;
}

function typeOf({ size, font, colour }: Label): Typeface {
  const { family, style: fontStyle, weight } = FONTS[font];
  const style = new TextStyle({
    fontFamily: [...family],
    fontStyle,
    fontWeight: weight,
    fontSize: size,
    fill: colour,
    padding: 3,
  });
  return { style, ascent: CanvasTextMetrics.measureFont(fontStringFromTextStyle(style)).ascent };
}

function textureOf(raster: Raster): Texture {
  const canvas = Object.assign(document.createElement("canvas"), { width: raster.width, height: raster.height });
  canvas.getContext("2d")!.putImageData(new ImageData(pixelsOf(raster), raster.width), 0, 0);
  return new Texture({ source: new CanvasSource({ resource: canvas }) });
}

/**
 * A cache of Pixi objects by key. It reuses those that the last picture had, and destroys those that the present one
 * does not ask for, unless it `keeps` their key.
 */
class Recycler<Key, Item> {
  private spare = new Map<Key, Item[]>();
  private used = new Map<Key, Item[]>();
  private readonly destroy: (item: Item) => void;

  private readonly keeps: (key: Key) => boolean;

  constructor(destroy: (item: Item) => void, keeps: (key: Key) => boolean = () => false) {
    this.destroy = destroy;
    this.keeps = keeps;
  }

  take(key: Key, make: () => Item): Item {
    const item = this.spare.get(key)?.shift() ?? make();
    this.used.set(key, [...(this.used.get(key) ?? []), item]);
    return item;
  }

  /** Like `take`, but one item serves every request with its key, as a texture can. */
  share(key: Key, make: () => Item): Item {
    return this.used.get(key)?.[0] ?? this.take(key, make);
  }

  finish(): void {
    for (const [key, items] of this.spare)
      if (this.keeps(key)) this.used.set(key, [...(this.used.get(key) ?? []), ...items]);
      else for (const item of items) this.destroy(item);
    [this.spare, this.used] = [this.used, new Map()];
  }
}

export class DisplayList {
  readonly container = new Container();
  private shown: readonly Primitive[] | null = null;
  private readonly graphics = new Recycler<"ink" | "mask", Graphics>((item) => item.destroy());
  private readonly sprites = new Recycler<Texture, Sprite>((item) => item.destroy());
  /** A running clock's digits come and go from one frame to the next, so they are kept while anything is shown. */
  private readonly texts = new Recycler<string, Text>(
    (item) => item.destroy(),
    (key) => !!this.shown?.length && /\|\d$/.test(key),
  );
  private readonly types = new Recycler<string, Typeface>(
    ({ style }) => style.destroy(),
    () => !!this.shown?.length,
  );
  private readonly textures = new Recycler<Float32Array, Texture>((item) => item.destroy(true));

  show(shapes: readonly Primitive[]): void {
    if (shapes === this.shown) return;
    this.shown = shapes;
    const [pictures, labels]: [Container[], Text[]] = [[], []];
    let ink: Graphics | null = null;
    for (const [i, shape] of shapes.entries()) {
      if (shape.kind === "label") labels.push(...piecesOf(shape, widthOf).map((piece) => this.label(piece)));
      else if (shape.kind === "raster") {
        pictures.push(...this.raster(shape));
        ink = null;
      } else {
        if (!ink) {
          ink = this.graphics.take("ink", () => new Graphics()).clear();
          pictures.push(ink);
        }
        draw(ink, shape, shapes[i + 1]);
      }
    }
    this.container.removeChildren();
    for (const child of [...pictures, ...labels]) this.container.addChild(child);
    for (const recycler of [this.sprites, this.graphics, this.texts, this.types, this.textures]) recycler.finish();
  }

  private label(label: Label): Text {
    const { text, size, font, colour, anchor, at } = label;
    const type = `${font}|${size}|${colour}`;
    const { style, ascent } = this.types.share(type, () => typeOf(label));
    const item = this.texts.take(`${type}|${text}`, () => new Text({ text, style, roundPixels: true }));
    item.anchor.x = BEFORE_ANCHOR[anchor];
    item.position.set(at[0], at[1] + FONTS[font].drop * size - ascent);
    return item;
  }

  private raster(raster: Raster): Container[] {
    const texture = this.textures.share(raster.values, () => textureOf(raster));
    const sprite = this.sprites.take(texture, () => new Sprite(texture));
    const mask = this.graphics
      .take("mask", () => new Graphics())
      .clear()
      .poly(raster.clip.flat())
      .fill(0xffffff);
    sprite.setFromMatrix(new Matrix(...rasterMatrix(raster)));
    sprite.mask = mask;
    return [mask, sprite];
  }
}
