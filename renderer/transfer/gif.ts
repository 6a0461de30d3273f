import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { SECONDS_HELD } from "../../shared/problem/playback.ts";
import { PlainPainter } from "../stage/plain-painter.ts";
import { breathe, type Frame, framesOf, type Shoot } from "./film.ts";

const GIF_RATE = 25;
const UNCHANGED = 255;

export async function makeGif(shoot: Shoot): Promise<Blob> {
  const painter = new PlainPainter();
  const { canvas } = painter;
  const pixelsOf = async (frame: Frame, resolution = shoot.resolution): Promise<Uint8ClampedArray> => {
    painter.paint(...(await frame()), resolution);
    return canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height).data;
  };
  const frames = framesOf(shoot, GIF_RATE);
  // All frames have one palette, so that colours do not flicker. It is made from small frames taken all through the film.
  const small = Math.min(shoot.resolution, 700 / shoot.figure.width);
  const samples: Uint8ClampedArray[] = [];
  for (const [i, frame] of frames.entries())
    if ((frames.length - 1 - i) % Math.ceil(frames.length / 30) === 0) samples.push(await pixelsOf(frame, small));
  const palette = quantize(new Uint8ClampedArray(await new Blob(samples as BlobPart[]).arrayBuffer()), UNCHANGED);
  const full = Array.from({ length: 256 }, (_, i) => palette[i] ?? [0, 0, 0]);
  const gif = GIFEncoder();
  let previous: Uint8Array | null = null;
  for (const [i, frame] of frames.entries()) {
    const indices = applyPalette(await pixelsOf(frame), palette);
    const before = previous;
    // Pixels that stay the same are left transparent, which makes the file many times smaller.
    const changes = before ? indices.map((index, k) => (index === before[k] ? UNCHANGED : index)) : indices;
    const delay = 1000 * (i === frames.length - 1 ? 1.5 * SECONDS_HELD : 1 / GIF_RATE);
    gif.writeFrame(changes, canvas.width, canvas.height, {
      palette: before ? undefined : full,
      delay,
      dispose: 1,
      transparent: before !== null,
      transparentIndex: UNCHANGED,
    });
    previous = indices;
    await breathe(shoot, (i + 1) / frames.length);
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: "image/gif" });
}
