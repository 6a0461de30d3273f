// On Windows, Electron writes an empty line to the standard output before any of the app's code runs.
import { fstatSync, writeSync } from "node:fs";

const EMPTY_LINE = "\r\n".length;

/**
 * If the output is a file that holds only that line, overwrites the line with the beginning of `first`, and returns the rest.
 * A write at a given position leaves the file's own position after those two bytes, where the rest belongs. What has gone
 * into a pipe cannot be taken back.
 */
export function overwriteEmptyLine(descriptor: number, first: Buffer): Buffer {
  const file = fstatSync(descriptor);
  if (!file.isFile() || file.size !== EMPTY_LINE || first.length < EMPTY_LINE) return first;
  return first.subarray(writeSync(descriptor, first, 0, EMPTY_LINE, 0));
}
