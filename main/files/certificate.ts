// Reads a certificate's file, for the checker.
import { FILE_LIMITS, tooLarge } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { decode } from "./decode.ts";
import { looksLikeJson, parseJson } from "./json.ts";
import { OpenQuestion } from "./question.ts";
import { headOf, openSource, type Source } from "./source.ts";

function reading<T>(path: string, admit: (source: Source) => void, read: (source: Source) => T): T {
  const source = openSource(path, admit);
  try {
    return read(source);
  } finally {
    source.close();
  }
}

/** By a field that only a certificate has. With its keys sorted, `format` may be megabytes into the file. */
export const looksLikeCertificate = (path: string): boolean =>
  reading(
    path,
    () => null,
    (source) => {
      const head = headOf(source);
      const text = head.toString("latin1").replaceAll("\0", "");
      return looksLikeJson(head) && /"format"\s*:\s*"trivisit-certificate"|"(atStart|everywhere)"\s*:\s*\{/.test(text);
    },
  );

function requireSize({ size }: Source): void {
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

/** "-" is standard input. */
export const readCertificate = (path: string): unknown =>
  reading(path, requireSize, (source) => parseJson(textIn(source)));
