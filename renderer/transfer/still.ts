import CRC32 from "crc-32";
import type { Figure, Moment } from "../../shared/scene/primitives/figure.ts";
import { PlainPainter } from "../stage/plain-painter.ts";

/** The PNG signature and its header chunk, after which any other chunk may stand. */
const PNG_HEADER_BYTES = 33;

/** Adds a text chunk: its length, its type, a keyword and the text, and a checksum of all but the length. */
function withComment(png: Blob, comment: string): Blob {
  const chunk = new TextEncoder().encode(`tEXtComment\0${comment}\n`);
  const bigEndian = (value: number): ArrayBuffer => {
    const view = new DataView(new ArrayBuffer(4));
    view.setInt32(0, value);
    return view.buffer;
  };
  const added = [bigEndian(chunk.length - 4), chunk, bigEndian(CRC32.buf(chunk))];
  return new Blob([png.slice(0, PNG_HEADER_BYTES), ...added, png.slice(PNG_HEADER_BYTES)], { type: png.type });
}

export async function makePng(figure: Figure, moment: Moment, resolution: number, comment?: string): Promise<Blob> {
  const painter = new PlainPainter();
  painter.paint(figure, moment, resolution);
  const png = await new Promise<Blob | null>((resolve) => painter.canvas.toBlob(resolve, "image/png"));
  if (!png) throw new Error("The picture is too large to draw. Choose a smaller size.");
  return comment ? withComment(png, comment) : png;
}
