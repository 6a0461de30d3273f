// Checks the certificates in a file: one as JSON, or several in a ZIP, as a search exports them.
import { buffer } from "node:stream/consumers";
import { fromBufferPromise } from "yauzl";
import { FILE_LIMITS, MOST_FILES, tooLarge } from "../../shared/documents/transfer.ts";
import { InputError, messageOf } from "../../shared/errors.ts";
import { type CheckedFile, checkedFile } from "../../shared/problem/proof.ts";
import { verify } from "../../shared/verify.ts";
import { decode } from "./decode.ts";
import { looksLikeJson, parseJson } from "./json.ts";
import { OpenQuestion } from "./question.ts";
import { headOf, readSource, type Source, wholeOf } from "./source.ts";

/**
 * Looks near the file's beginning for any field that only a certificate has, since with its keys sorted `format` may be
 * megabytes in.
 */
export function looksLikeCertificate(path: string): boolean {
  const head = readSource(path, () => null, headOf);
  const text = head.toString("latin1").replaceAll("\0", "");
  return looksLikeJson(head) && /"format"\s*:\s*"trivisit-certificate"|"(atStart|everywhere)"\s*:\s*\{/.test(text);
}

function requireSize({ size }: { size: number }): void {
  if (size > FILE_LIMITS.certificateBytes)
    throw new InputError(tooLarge(FILE_LIMITS.certificateBytes, "a certificate"));
}

function textIn(source: Source): string {
  try {
    return [...decode(source)()].join("");
  } catch (error) {
    // The checker has no option for the encoding.
    throw error instanceof OpenQuestion ? new InputError("The certificate is not UTF-8. Save it as UTF-8.") : error;
  }
}

const unreadable = (name: string, error: unknown): CheckedFile =>
  checkedFile(name, { valid: false, reason: messageOf(error), malformed: true });

function checkJson(name: string, bytes: Buffer): CheckedFile {
  try {
    const content = parseJson(textIn({ size: bytes.length, chunks: () => [bytes], close: () => null }));
    return checkedFile(name, verify(content), content);
  } catch (error) {
    return unreadable(name, error);
  }
}

/** Zipping a folder on a Mac adds a hidden "._" file for each of its files. */
const isJsonName = (path: string): boolean => /\.json$/i.test(path) && !/(^|\/)\._/.test(path);

async function checkZip(name: string, bytes: Buffer): Promise<CheckedFile[]> {
  const zip = await fromBufferPromise(bytes).catch(() =>
    Promise.reject(new InputError("The ZIP is damaged or cut short.")),
  );
  const checked: CheckedFile[] = [];
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    if (!isJsonName(entry.fileName)) continue;
    // The unpacker fails if an entry holds more than it claims.
    size += entry.uncompressedSize;
    requireSize({ size });
    if (checked.length === MOST_FILES) throw new InputError(`The ZIP holds more than ${MOST_FILES} JSON files.`);
    checked.push(checkJson(`${name}/${entry.fileName}`, await buffer(await zip.openReadStreamPromise(entry))));
  }
  if (checked.length === 0) throw new InputError("The ZIP holds no JSON file.");
  return checked;
}

/** The path "-" is standard input. `name` is what messages call the file. It never throws: an unreadable file is refused. */
export async function checkCertificates(path: string, name = path): Promise<CheckedFile[]> {
  try {
    const bytes = readSource(path, requireSize, wholeOf);
    return bytes.toString("latin1", 0, 2) === "PK" ? await checkZip(name, bytes) : [checkJson(name, bytes)];
  } catch (error) {
    return [unreadable(name, error)];
  }
}
