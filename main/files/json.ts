// JSON as people save it: in any Unicode encoding, and perhaps still in the fences of a chat or a README.
import { InputError, messageOf } from "../../shared/errors.ts";

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** By its first characters and not by its name, in any Unicode encoding. A title in brackets is not JSON. */
export function looksLikeJson(bytes: Buffer): boolean {
  const head = bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 128);
  const text = Buffer.from(head).toString("latin1").replace(COMMENTS, "");
  return /^\s*(?:```\w*\s*)?(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*[[{\]])/.test(text);
}

export function parseJson(text: string): unknown {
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
