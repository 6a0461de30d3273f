// Requests and replies as bytes, for the browser host and for Electron's replies. Unlike JSON, MessagePack keeps NaN and
// typed arrays.
import { decode, ExtensionCodec, encode } from "@msgpack/msgpack";

const extensionCodec = new ExtensionCodec();
for (const [type, Floats] of [Float32Array, Float64Array].entries())
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof Floats ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
    // Copied, since the floats must be aligned.
    decode: (bytes) => new Floats(new Uint8Array(bytes).buffer),
  });

export const pack = (value: unknown): Uint8Array<ArrayBuffer> =>
  encode(value, { extensionCodec, ignoreUndefined: true }).slice();
export const unpack = (bytes: Uint8Array): unknown =>
  decode(bytes, { extensionCodec, maxArrayLength: 1_000_000, maxMapLength: 1000 });

export const WIRE_TYPE = "application/vnd.msgpack";
