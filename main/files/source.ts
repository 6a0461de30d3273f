// A file that can be read several times over, a piece at a time.

import { createHash } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../shared/errors.ts";
import { explainFileError } from "./disk.ts";
import { explainTemporaryError, temporaryFolder } from "./temporary.ts";

export interface Source {
  size: number;
  chunks(size?: number): Iterable<Buffer>;
  close(): void;
}

/**
 * The bytes that are read at once. They are few, so that their rows can be freed before the garbage collector has to
 * move them.
 */
const CHUNK = 1 << 14;

export function headOf(source: Source): Buffer {
  const [first = Buffer.alloc(0)] = source.chunks();
  return first;
}

export const wholeOf = (source: Source): Buffer => Buffer.concat([...source.chunks()]);

function* chunksOf(descriptor: number, from: number | null, size = CHUNK): Generator<Buffer> {
  for (let position = from; ; ) {
    const chunk = Buffer.allocUnsafe(size);
    const count = readSync(descriptor, chunk, 0, size, position);
    if (count === 0) return;
    if (position !== null) position += count;
    yield chunk.subarray(0, count);
  }
}

function explaining<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw explainTemporaryError(error);
  }
}

/** Each reading must give the bytes that the first did, or rows of two versions of the file would be mixed. */
function unchanging(path: string, read: () => Iterable<Buffer>): () => Generator<Buffer> {
  const digests: string[] = [];
  function check(index: number, digest: string): void {
    digests[index] ??= digest;
    if (digests[index] !== digest) throw new InputError(`${path} changed while it was being read. Try again.`);
  }
  return function* () {
    let index = 0;
    for (const chunk of read()) {
      check(index++, createHash("sha1").update(chunk).digest("base64"));
      yield chunk;
    }
    check(index, "end");
  };
}

/** An open file with no name, which goes when it is closed. Windows may keep the name until then. */
export function spoolFile(): Source & { write(bytes: Uint8Array): void } {
  const folder = temporaryFolder();
  const descriptor = explaining(() => openSync(join(folder, "spool"), "w+"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  if (process.platform !== "win32") remove();
  return {
    size: 0,
    write(bytes) {
      for (let done = 0; done < bytes.length; ) done += explaining(() => writeSync(descriptor, bytes, done));
      this.size += bytes.length;
    },
    chunks: (size) => chunksOf(descriptor, 0, size),
    close() {
      closeSync(descriptor);
      remove();
    },
  };
}

/** "-" is standard input, and a pipe is kept in a file. `admit` sees it with the size so far known, and throws to refuse. */
export function openSource(path: string, admit: (source: Source) => void): Source {
  let source: Source | undefined;
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(descriptor);
    const close = (): void => void (descriptor && closeSync(descriptor));
    if (stats.isFile() && descriptor)
      source = { size: stats.size, chunks: unchanging(path, () => chunksOf(descriptor, 0)), close };
    else {
      const spool = spoolFile();
      source = spool;
      try {
        for (const chunk of chunksOf(descriptor, null)) {
          spool.write(chunk);
          admit(spool);
        }
      } finally {
        close();
      }
    }
    admit(source);
    return source;
  } catch (error) {
    source?.close();
    throw explainFileError(error, "read", path);
  }
}

/** Opens a source for as long as `read` takes. */
export function readSource<T>(path: string, admit: (source: Source) => void, read: (source: Source) => T): T {
  const source = openSource(path, admit);
  try {
    return read(source);
  } finally {
    source.close();
  }
}
