// Which video formats this browser can encode. The encoder library is large, so the export dialog asks the browser itself.

/** Best first: H.264 is what slide programs prefer. Each has the library's name for it, and a plain profile to ask about. */
const CODECS = { avc: "avc1.42001f", vp9: "vp09.00.10.08", vp8: "vp8" } as const;
export type Codec = keyof typeof CODECS;

let found: Promise<Codec[]> | undefined;

async function ask(): Promise<Codec[]> {
  if (typeof VideoEncoder === "undefined") return [];
  // WebKit on Linux crashes if it is asked about encoding before anything has made it load its media library. This does.
  document.createElement("video").canPlayType("video/webm");
  const usable: Codec[] = [];
  for (const [name, codec] of Object.entries(CODECS)) {
    const answer = await VideoEncoder.isConfigSupported({ codec, width: 640, height: 480 }).catch(() => null);
    if (answer?.supported) usable.push(name as Codec);
  }
  return usable;
}

export function encodableCodecs(): Promise<Codec[]> {
  found ??= ask();
  return found;
}
