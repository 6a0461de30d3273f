// Bytes to text, in the one place that does it.

import iconv from "iconv-lite";
import { InputError, quote } from "../../shared/errors.ts";
import { headOf, type Source } from "./source.ts";

/** Each call goes through it afresh, in pieces that end at the ends of lines. */
export type Text = () => Iterable<string>;

export interface Decoded {
  text: Text;
  /** Set when the encoding had to be assumed. */
  note?: string;
  /** Set when the text is valid UTF-8 but looks like something else. */
  doubt?: string;
}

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

/** Signs that a code page is the wrong one: undefined bytes, symbols inside words, words that mix scripts or are all accents. */
const WRONG_LATIN =
  /\ufffd|\p{L}[¡-¬®-³¶¸¹»-¿÷ˇ˘˙˛˝†‡‰‹›˜ˆƒ]\p{L}|(?:^|\s)[£¥³¹¯¼¾]\p{L}{2}|[^\0-\x7f\s]{4}|\p{Ll}[À-ÖØ-Þ]\p{Ll}/mu;
const WRONG_CYRILLIC = /\ufffd|[a-z][Ѐ-ӿ]|[Ѐ-ӿ][a-z]|[а-я][А-Я]|[Ѐ-ӿ][¤-§©¬®°±µ¶•‡†‰‹›]|[ЂЃЅЉЊЋЌЏђѓѕљњћќџ]/u;
const CODE_PAGES: [string, RegExp][] = [
  ["windows-1252", WRONG_LATIN],
  ["windows-1250", WRONG_LATIN],
  ["windows-1251", WRONG_CYRILLIC],
];

/** UTF-16 without its mark still gives itself away: in mostly ASCII text, every other byte is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 512);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length) as [
    number,
    number,
  ];
  if (Math.max(even, odd) <= head.length / 8) return undefined;
  return odd > 4 * even ? "utf-16le" : even > 4 * odd ? "utf-16be" : undefined;
}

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

/** `look` sees the text as it is checked. */
function isUtf8(source: Source, look?: (text: string) => void): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (const chunk of source.chunks()) {
      const text = decoder.decode(chunk, { stream: true });
      if (text.length !== chunk.length) look?.(text);
    }
    return decoder.decode() === "";
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** The first line that `pattern` matches, named for a message; null if there is none. */
function lineWith(text: Text, pattern: RegExp): string | null {
  let line = 1;
  for (const piece of text()) {
    const found = piece.search(pattern);
    const before = found < 0 ? piece : piece.slice(0, found);
    for (const _ of before.matchAll(/\r\n?|\n/g)) line++;
    if (found < 0) continue;
    const from = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r"), before.length - 30) + 1;
    return `line ${line}, ${quote(piece.slice(from, from + 60).split(/[\r\n]/)[0] ?? "")}`;
  }
  return null;
}

function guessCodePage(source: Source): Decoded {
  const latin = textOf(source, "windows-1252");
  if (lineWith(latin, /\0/)) throw new InputError("The file is not text.");
  // UTF-8 with a stray byte in it would turn every other accent into rubbish.
  for (const [page, wrong] of lineWith(latin, /[ÂÃ][\u00a0-\u00bf]|â€/) ? [] : CODE_PAGES) {
    const text = textOf(source, page);
    if (lineWith(text, wrong)) continue;
    return {
      text,
      note: `The file is not UTF-8, so it was read as ${page} (${lineWith(text, /[^\0-\x7f]/)}). If that looks wrong, choose its encoding.`,
    };
  }
  throw new InputError(
    `The file is not UTF-8 and its encoding is unclear (${lineWith(textOf(source, "utf-8"), /\ufffd/)}). Choose the encoding (--encoding), or save it as UTF-8.`,
  );
}

/**
 * Some Chinese and Korean characters have two bytes that are also valid UTF-8. They then come out as rare letters, as marks
 * with no letter before them, as one letter of another script on its own, or as a word that mixes scripts.
 */
const UNLIKELY_UTF8 = new RegExp(
  [
    "[\\u0180-\\u018e\\u0193-\\u019f\\u01a2-\\u01ae\\u01b1-\\u01c3\\u01dd-\\u0217\\u021c-\\u0258\\u025a-\\u02b8\\u02bd-\\u02c5\\u02e0-\\u02ff]",
    "[\\u0370-\\u0385\\u03d8-\\u03f4\\u03f6-\\u03ff\\u0460-\\u048f\\u04f6-\\u052f\\u0700-\\u077f\\u07b2-\\u07ff]",
    "(?<![\\p{L}\\p{M}])\\p{M}",
    "(?<!\\p{L})[\\u0120-\\u017f\\u0492-\\u05ff](?![\\p{L}\\p{M}.])",
    "[\\u00c0-\\u024f][\\u0370-\\u07ff]|[\\u0370-\\u07ff][\\u00c0-\\u024f]|[\\u0400-\\u052f][\\u0370-\\u03ff\\u0530-\\u07ff]",
  ].join("|"),
  "u",
);

/** Null if the file is not valid UTF-8. */
function asUtf8(source: Source): Decoded | null {
  let [unlikely, hasLongCharacters] = [false, false];
  const isValid = isUtf8(source, (piece) => {
    // Three bytes are valid by chance too seldom to matter.
    hasLongCharacters ||= /[\u0800-\uffff]/.test(piece);
    unlikely ||= !hasLongCharacters && UNLIKELY_UTF8.test(piece);
  });
  const text = textOf(source, "utf-8");
  if (!isValid || !unlikely || hasLongCharacters) return isValid ? { text } : null;
  const doubt = `The file was read as UTF-8, but its text looks wrong (${lineWith(text, UNLIKELY_UTF8)}). If it is, choose its encoding (--encoding), such as gbk, big5 or euc-kr.`;
  return { text, doubt };
}

export function decode(source: Source, chosen?: string): Decoded {
  const bytes = headOf(source);
  const head = bytes.toString("hex", 0, 8);
  const binary = NOT_TEXT.find(([mark]) => head.startsWith(mark));
  if (binary) throw new InputError(`The file is ${binary[1]}.`);
  if (chosen && !iconv.encodingExists(chosen))
    throw new InputError(`Unknown encoding ${quote(chosen)}; try windows-1252 or utf-8.`);

  const encoding = MARKS.find(([mark]) => head.startsWith(mark))?.[1] ?? chosen ?? unmarkedUtf16(bytes);
  if (!encoding) return asUtf8(source) ?? guessCodePage(source);
  const text = textOf(source, encoding);
  const sound = /^utf-?8$/i.test(encoding) ? isUtf8(source) : /^utf/i.test(encoding) || !lineWith(text, /\ufffd/);
  if (!sound)
    throw new InputError(
      `The file is not valid ${encoding} (${lineWith(text, /\ufffd/)}). Choose another encoding, or save it again.`,
    );
  if (/^utf-?16/i.test(encoding) && source.size % 2 === 1)
    throw new InputError("The file is cut short: its UTF-16 text ends in the middle of a character.");
  return { text };
}
