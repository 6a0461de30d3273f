// An .xlsx file as a zip of XML parts, each of which is unpacked and parsed as a stream.
import { unescape as unescapeUrl } from "node:querystring";
import CRC32 from "crc-32";
import { decodeXML } from "entities";
import { Parser } from "saxen";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";
import { FILE_LIMITS, MEGABYTE } from "../../../shared/documents/transfer.ts";
import { InputError, messageOf } from "../../../shared/errors.ts";

/** Names come without their namespace prefix, and text with its entities decoded. */
export interface XmlHandler {
  open?(name: string, attributes: () => Record<string, string | undefined>, decode: (value: string) => string): void;
  text?(value: string): void;
  close?(name: string): void;
}

/**
 * The most bytes between two tags. No real cell is this long, and the parser would scan an unfinished one again for
 * each piece.
 */
const LONGEST_TOKEN = 4 * MEGABYTE;

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export const explainDamage = (error: unknown): InputError =>
  error instanceof InputError
    ? error
    : new InputError(`The workbook is damaged or cut short (${messageOf(error).split("\n")[0]}). Save it again.`);

export class XlsxPackage {
  private readonly zip: ZipFile;
  /** The ZIP's entries, by path in lower case, since the format ignores case. */
  private readonly entries: Map<string, Entry>;
  private unpackedBytes = 0;

  private constructor(zip: ZipFile, entries: Map<string, Entry>) {
    this.zip = zip;
    this.entries = entries;
  }

  static async open(bytes: Buffer): Promise<XlsxPackage> {
    const zip = await fromBufferPromise(bytes);
    const entries = new Map<string, Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    return new XlsxPackage(zip, entries);
  }

  /** A reference writes a space as %20, and writers differ on whether the zip's own names do too. */
  private entryAt(path: string): Entry | undefined {
    return this.entries.get(path.toLowerCase()) ?? this.entries.get(unescapeUrl(path).toLowerCase());
  }

  has(path: string): boolean {
    return this.entryAt(path) !== undefined;
  }

  async parse(path: string, handler: XmlHandler, onProgress?: (fraction: number) => void): Promise<void> {
    const entry = this.entryAt(path);
    if (!entry) throw new Error(`${path} is missing`);
    // The unpacker fails if a part holds more than it claims.
    this.unpackedBytes += entry.uncompressedSize;
    if (this.unpackedBytes > FILE_LIMITS.workbookBytes) {
      const limit = FILE_LIMITS.workbookBytes / MEGABYTE;
      throw new InputError(`The workbook is too large: the limit is ${limit} MB unpacked. Save the sheet as CSV.`);
    }
    let bytesSinceTag = 0;
    // The parser's own decoder of entities cuts characters beyond U+FFFF short.
    const parser = new Parser()
      .on("openTag", (name, attributes) => {
        bytesSinceTag = 0;
        handler.open?.(localName(name), attributes, decodeXML);
      })
      .on("closeTag", (name) => handler.close?.(localName(name)))
      .on("text", (value) => handler.text?.(value.includes("&") ? decodeXML(value) : value))
      .on("cdata", (value) => handler.text?.(value));
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let [done, checksum] = [0, 0];
    for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder(chunk[0] === 0xff ? "utf-16le" : chunk[0] === 0xfe ? "utf-16be" : "utf-8");
      bytesSinceTag += chunk.length;
      checksum = CRC32.buf(chunk, checksum);
      parser.write(decoder.decode(chunk, { stream: true }));
      if (bytesSinceTag > LONGEST_TOKEN) throw new Error(`${path} has a cell or a tag of several megabytes`);
      done += chunk.length;
      onProgress?.(done / entry.uncompressedSize);
    }
    if (checksum >>> 0 !== entry.crc32) throw new Error(`${path} does not match its checksum`);
    parser.end();
  }
}
