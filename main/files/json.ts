// JSON as people save it: in any Unicode encoding, and perhaps still in the fences of a chat or a README.
import { MEGABYTE } from "../../shared/documents/transfer.ts";
import { InputError, messageOf } from "../../shared/errors.ts";

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** Whether a file's first characters, in any Unicode encoding, are those of JSON. A title in brackets is not JSON. */
export function looksLikeJson(bytes: Buffer): boolean {
  const head = bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 128);
  const text = Buffer.from(head).toString("latin1").replace(COMMENTS, "");
  return /^\s*(?:```\w*\s*)?(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*[[{\]])/.test(text);
}

/**
 * `JSON.parse` cannot be interrupted, so if it fills a worker's heap Node aborts the whole process instead of that worker. These
 * are the most bytes that it takes for an object or a list, and for any other value; and the most that it may take in all.
 */
const PARSED_BYTES = { container: 64, value: 24, all: 1600 * MEGABYTE };

function requireRoomFor(text: string): void {
  if (text.length * PARSED_BYTES.container <= PARSED_BYTES.all) return;
  function count(mark: string): number {
    let found = 0;
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) found++;
    return found;
  }
  if ((count("{") + count("[")) * PARSED_BYTES.container + count(",") * PARSED_BYTES.value > PARSED_BYTES.all)
    throw new InputError("The JSON file holds too many values to be read at once. Split it into smaller files.");
}

export function parseJson(text: string): unknown {
  requireRoomFor(text);
  try {
    return JSON.parse(text.replace(/^\s*```\w*/, "").replace(/```\s{0,9}$/, ""));
  } catch (error) {
    const comment = /^[^"\n]*(?:"[^"\n]*"[^"\n]*){0,9}?\/[/*]/m.exec(text.slice(0, 100_000));
    const line = comment && text.slice(0, comment.index).split("\n").length;
    if (line)
      throw new InputError(
        `The file is not valid JSON: line ${line} has a comment, which JSON does not allow. Remove it.`,
      );
    throw new InputError(`The file is not valid JSON, or is cut short: ${messageOf(error).replace(/\s+/g, " ")}`);
  }
}
