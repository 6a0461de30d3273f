import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_VERY_HIGH,
  WebMOutputFormat,
} from "mediabunny";
import { lastOf } from "../../shared/geometry/sequence.ts";
import { SECONDS_HELD } from "../../shared/problem/playback.ts";
import { PlainPainter } from "../stage/plain-painter.ts";
import { encodableCodecs } from "./codecs.ts";
import { breathe, framesOf, type Shoot } from "./film.ts";

const VIDEO_RATE = 30;

/** MP4 where the system can encode H.264, which slide programs prefer; otherwise WebM. */
export async function makeVideo(shoot: Shoot): Promise<Blob> {
  const painter = new PlainPainter();
  const frames = framesOf(shoot, VIDEO_RATE);
  frames.push(...Array.from({ length: SECONDS_HELD * VIDEO_RATE }, () => lastOf(frames)));
  // Encoders want even sizes.
  const [width, height] = [shoot.figure.width, shoot.figure.height].map(
    (length) => 2 * Math.floor((length * shoot.resolution) / 2),
  ) as [number, number];
  const frame = Object.assign(document.createElement("canvas"), { width, height });
  const codec = await getFirstEncodableVideoCodec(await encodableCodecs(), { width, height });
  if (!codec) throw new Error("No video encoder here takes that size. Try a smaller one, or a GIF.");
  const output = new Output({
    format: codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat(),
    target: new BufferTarget(),
  });
  const source = new CanvasSource(frame, { codec, bitrate: QUALITY_VERY_HIGH });
  output.addVideoTrack(source, { frameRate: VIDEO_RATE });
  await output.start();
  try {
    for (const [i, next] of frames.entries()) {
      painter.paint(...(await next()), shoot.resolution);
      frame.getContext("2d")!.drawImage(painter.canvas, 0, 0);
      await source.add(i / VIDEO_RATE, 1 / VIDEO_RATE);
      await breathe(shoot, (i + 1) / frames.length);
    }
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  return new Blob([output.target.buffer!], { type: codec === "avc" ? "video/mp4" : "video/webm" });
}
