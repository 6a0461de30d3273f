// Requests and replies as bytes, for the browser host and for Electron's replies. Unlike JSON, MessagePack keeps NaN and
// typed arrays.
import { decode, ExtensionCodec, encode } from "@msgpack/msgpack";

const extensionCodec = new ExtensionCodec();
extensionCodec.register({
  type: 0,
  encode: (value) =>
    value instanceof Float32Array ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
  // Copied, since the floats must be aligned.
  decode: (bytes) => new Float32Array(new Uint8Array(bytes).buffer),
});
extensionCodec.register({
  type: 1,
  encode: (value) =>
    value instanceof Float64Array ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
  decode: (bytes) => new Float64Array(new Uint8Array(bytes).buffer),
});

export const pack = (value: unknown): Uint8Array<ArrayBuffer> =>
  encode(value, { extensionCodec, ignoreUndefined: true }).slice();
export const unpack = (bytes: Uint8Array): unknown =>
  decode(bytes, { extensionCodec, maxArrayLength: 1_000_000, maxMapLength: 1000 });

export const WIRE_TYPE = "application/vnd.msgpack";
