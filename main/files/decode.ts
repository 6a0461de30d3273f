// Bytes to text, in the one place that does it: by the file's byte-order mark, in the chosen encoding, or as UTF-8.

import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { ENCODINGS, type Question } from "../../shared/documents/transfer.ts";
import { InputError, quote } from "../../shared/errors.ts";
import { OpenQuestion } from "./question.ts";
import { headOf, type Source } from "./source.ts";

/** Each call goes through it afresh, in pieces that end at the ends of lines. */
export type Text = () => Iterable<string>;

const MARKS: [string, string][] = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

const NOT_TEXT: [string, string][] = [
  [
    "d0cf11e0",
    "an old or password-protected Excel workbook. Save it as a plain .xlsx or CSV, or copy its cells and paste them",
  ],
  ["53514c697465", "a database. To use it as the library, pass it with --db"],
  ["1f8b", "compressed. Unpack it first"],
];

/** A line longer than this is cut anyway, so that no piece grows without limit. */
const LONGEST_PIECE = 1 << 21;

const textOf = (source: Source, encoding: string): Text =>
  function* () {
    const decoder = iconv.getDecoder(encoding);
    let held = "";
    for (const chunk of source.chunks()) {
      const text = decoder.write(chunk);
      // A last CR may be half of a line's end.
      const end = Math.max(text.lastIndexOf("\n"), text.slice(0, -1).lastIndexOf("\r")) + 1;
      if (end > 0 || held.length > LONGEST_PIECE) {
        yield held + text.slice(0, end);
        held = "";
      }
      held += text.slice(end);
    }
    yield held + (decoder.end() ?? "");
  };

const LINE_END = /\r\n?|\n/;

/** The first line that passes the test, and its number. */
function findLine(text: Text, test: (lines: string) => boolean): { number: number; line: string } | null {
  let before = 0;
  for (const piece of text()) {
    const lines = piece.split(LINE_END);
    const index = test(piece) ? lines.findIndex(test) : -1;
    if (index >= 0) return { number: before + index + 1, line: lines[index] ?? "" };
    before += lines.length - 1;
  }
  return null;
}

/** The line's bytes as each of the usual encodings reads them, from a little before the first byte that is not ASCII. */
function readingsOf(line: string): Question["choices"] {
  const from = Math.max(0, line.search(/[^ -~\t]/) - 20);
  const bytes = Buffer.from(line.slice(from, from + 1000), "latin1");
  return ENCODINGS.filter(([encoding]) => encoding.startsWith("utf-16") === bytes.includes(0))
    .map(([value, label]) => ({ value, label, example: iconv.decode(bytes, value).slice(0, 60) }))
    .filter(({ example }) => !example.includes("\ufffd"));
}

function requireValid(source: Source, encoding: string): void {
  if (/^(?:utf|ucs)-?(?:16|32|2|4)/i.test(encoding)) {
    if (source.size % 2 === 1) throw new InputError("The file is cut short: it ends in the middle of a character.");
    return;
  }
  // The decoder puts U+FFFD for bytes that it cannot read, but UTF-8 may also hold that character itself.
  const isValid = /^utf-?8$/i.test(encoding)
    ? isUtf8
    : (bytes: Buffer) => !iconv.decode(bytes, encoding).includes("\ufffd");
  // As Latin-1 each byte is one character. Text does not begin with a zero, unless its characters have several bytes.
  const bad = findLine(
    textOf(source, "latin1"),
    (lines) => lines.slice(0, 2).includes("\0") || !isValid(Buffer.from(lines, "latin1")),
  );
  if (!bad) return;
  const fault = `Line ${bad.number} is not valid ${encoding.replace(/^utf/, "UTF")}`;
  throw new OpenQuestion(`${fault}. Choose the file's encoding (--encoding), or save it as UTF-8.`, {
    option: "encoding",
    text: `${fault}. Which of these is what it says?`,
    choices: readingsOf(bad.line),
  });
}

export function decode(source: Source, chosen?: string): Text {
  const head = headOf(source).toString("hex", 0, 8);
  const binary = NOT_TEXT.find(([mark]) => head.startsWith(mark));
  if (binary) throw new InputError(`The file is ${binary[1]}.`);
  if (chosen && !iconv.encodingExists(chosen))
    throw new InputError(`Unknown encoding ${quote(chosen)}; try windows-1252 or utf-8.`);
  const encoding = MARKS.find(([mark]) => head.startsWith(mark))?.[1] ?? chosen ?? "utf-8";
  requireValid(source, encoding);
  return textOf(source, encoding);
}
