// Playback as a GIF or a video. Each frame is painted for its exact time, however slow the machine is.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { durationOf, SECONDS_HELD, SECONDS_PER_FLIP, SECONDS_PER_RUN } from "../../shared/playback.ts";
import type { Figure, Moment } from "../../shared/scene/figure.ts";
import type { Programme } from "../stage/clock.ts";
import { withPainter } from "./still.ts";

export interface Shoot {
  figure: Figure;
  programme: Programme;
  resolution: number;
  signal: AbortSignal;
  onProgress: (share: number) => void;
}

const GIF_RATE = 25;
const VIDEO_RATE = 30;
const UNCHANGED = 255;

function momentsOf({ plays, flips, speed }: Programme, rate: number): Moment[] {
  const [folding, running] = [flips * SECONDS_PER_FLIP, SECONDS_PER_RUN].map((seconds) =>
    Math.round((seconds * rate) / speed),
  ) as [number, number];
  return [
    ...Array.from({ length: folding }, (_, i) => ({ time: 0, fold: i / folding })),
    ...Array.from({ length: running + 1 }, (_, i) => ({ time: (durationOf(plays) * i) / running, fold: 1 })),
  ];
}

/** Lets the page show progress and hear Cancel. Unlike a timer, a message is not slowed in a hidden window. */
async function breathe({ signal, onProgress }: Shoot, share: number): Promise<void> {
  onProgress(share);
  const { port1, port2 } = new MessageChannel();
  await new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(null);
  });
  port1.close();
  signal.throwIfAborted();
}

export function makeGif(shoot: Shoot): Promise<Blob> {
  return withPainter(async (painter) => {
    const { canvas } = painter;
    const pixelsAt = (moment: Moment): Uint8ClampedArray => {
      painter.paint(shoot.figure, moment, shoot.resolution);
      return canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height).data;
    };
    const moments = momentsOf(shoot.programme, GIF_RATE);
    // One palette, from a few frames, so that colours do not flicker.
    const samples = [0.08, 0.2, 0.6, 1].map((share) => pixelsAt(moments[Math.round(share * (moments.length - 1))]!));
    const palette = quantize(new Uint8ClampedArray(await new Blob(samples as BlobPart[]).arrayBuffer()), UNCHANGED);
    const full = Array.from({ length: 256 }, (_, i) => palette[i] ?? [0, 0, 0]);
    const gif = GIFEncoder();
    let previous: Uint8Array | null = null;
    for (const [i, moment] of moments.entries()) {
      const indices = applyPalette(pixelsAt(moment), palette);
      const before = previous;
      // Pixels that stay the same are left transparent, which makes the file many times smaller.
      const changes = before ? indices.map((index, k) => (index === before[k] ? UNCHANGED : index)) : indices;
      const delay = 1000 * (i === moments.length - 1 ? 1.5 * SECONDS_HELD : 1 / GIF_RATE);
      gif.writeFrame(changes, canvas.width, canvas.height, {
        palette: before ? undefined : full,
        delay,
        dispose: 1,
        transparent: before !== null,
        transparentIndex: UNCHANGED,
      });
      previous = indices;
      await breathe(shoot, (i + 1) / moments.length);
    }
    gif.finish();
    return new Blob([gif.bytes()], { type: "image/gif" });
  });
}

/** MP4 where the system can encode H.264, which slide programs prefer; otherwise WebM. */
export function makeVideo(shoot: Shoot): Promise<Blob> {
  return withPainter(async (painter) => {
    const {
      BufferTarget,
      CanvasSource,
      getFirstEncodableVideoCodec,
      Mp4OutputFormat,
      Output,
      QUALITY_VERY_HIGH,
      WebMOutputFormat,
    } = await import("./video-codecs.ts");
    const moments = momentsOf(shoot.programme, VIDEO_RATE);
    moments.push(...Array.from({ length: SECONDS_HELD * VIDEO_RATE }, () => moments.at(-1)!));
    // Encoders want even sizes.
    const [width, height] = [shoot.figure.width, shoot.figure.height].map(
      (length) => 2 * Math.floor((length * shoot.resolution) / 2),
    ) as [number, number];
    const frame = Object.assign(document.createElement("canvas"), { width, height });
    const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height });
    if (!codec) throw new Error("No video encoder here takes that size. Try a smaller one, or a GIF.");
    const output = new Output({
      format: codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat(),
      target: new BufferTarget(),
    });
    const source = new CanvasSource(frame, { codec, bitrate: QUALITY_VERY_HIGH });
    output.addVideoTrack(source, { frameRate: VIDEO_RATE });
    await output.start();
    try {
      for (const [i, moment] of moments.entries()) {
        painter.paint(shoot.figure, moment, shoot.resolution);
        frame.getContext("2d")!.drawImage(painter.canvas, 0, 0);
        await source.add(i / VIDEO_RATE, 1 / VIDEO_RATE);
        await breathe(shoot, (i + 1) / moments.length);
      }
    } catch (error) {
      await output.cancel();
      throw error;
    }
    await output.finalize();
    return new Blob([output.target.buffer!], { type: codec === "avc" ? "video/mp4" : "video/webm" });
  });
}
