// The formulas in a title or a name, as one line of Unicode text that a figure can draw. Nothing is ever passed to TeX as code.
//
// Unicode has small forms of the digits, but not of all letters. So any other letter of an index is followed by an invisible
// mark. The mark belongs to its letter, as an accent does, so the text can be wrapped and cut anywhere.
import { partsOfNote } from "./notes.ts";
import { pairsIn, SPACED_SYMBOLS, TEX_SYMBOLS } from "./tex-symbols.ts";

/** The last two variation selectors, which no font uses. */
const MARKS = { sub: "\u{E01EE}", super: "\u{E01EF}" } as const;
export type Index = keyof typeof MARKS;
const ANY_MARK = /[\u{E01EE}\u{E01EF}]/gu;

const PLAIN_FORMS = "0123456789+−=()";
const SMALL_FORMS = { sub: "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎", super: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾" };

const SYNONYMS = String.raw`≤\leq ≤\leqslant ≥\geq ≥\geqslant ≠\neq →\rightarrow …\dots …\ldots °\degree ′\prime |\mid |\vert |\lvert |\rvert ‖\Vert ‖\lVert ‖\rVert {\{ }\} %\% &\& #\# _\_ $\$ <\lt >\gt :\colon ∡\measuredangle □\square −- ′' ∗*`;
const SYMBOLS = new Map([...TEX_SYMBOLS, ...pairsIn(SYNONYMS)].map(([symbol, tex]) => [tex, symbol]));

const FUNCTION = /^\\((?:arc)?(?:sin|cos|tan|cot)h?|sec|csc|max|min|sup|inf|lim|log|ln|exp|arg|deg|det)$/;
const SPACE = /^(~|\\([ ,:;]|q?quad))$/;
const SIZE = /^(\s|\\(left|right|[bB]igg?[lr]?|displaystyle|textstyle|rm|it|bf|limits|!))$/;
const TYPEFACE = /^\\(math(rm|it|bf|sf|tt)|boldsymbol|operatorname)$/;
const WORDS = /^\\(text(rm|it|bf|sf)?|mbox)$/;
const ACCENTS: Record<string, string> = {
  "\\hat": "\u0302",
  "\\tilde": "\u0303",
  "\\bar": "\u0304",
  "\\overline": "\u0305",
  "\\dot": "\u0307",
  "\\vec": "\u20d7",
};
const ALPHABETS: Record<string, string[]> = {
  "\\mathbb": [..."𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ"],
  "\\mathcal": [..."𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵"],
};

/** The formula has something that one line of text cannot show. */
class NotOneLine extends Error {}

export const marked = (text: string, index: Index): string => text.replace(/\P{M}\p{M}*/gu, `$&${MARKS[index]}`);

function indexOf(content: string, index: Index): string {
  const text = content.replaceAll(" ", "");
  if (index === "super" && /^[∘′]+$/.test(text)) return text.replace("∘", "°");
  if (text.match(ANY_MARK)) throw new NotOneLine();
  const small = [...text].map((letter) => SMALL_FORMS[index][PLAIN_FORMS.indexOf(letter)]);
  return small.every(Boolean) ? small.join("") : marked(text, index);
}

/** In brackets, unless it is one number or one symbol with its index. */
const grouped = (text: string): string => (/^√?([\d.]+|\P{M}\p{M}*)(\p{No}|.\p{M})*$/u.test(text) ? text : `(${text})`);

function textOfFormula(tex: string): string {
  const tokens = (tex.match(/\\[A-Za-z]+|\\?./gsu) ?? []).reverse();
  const skipSpaces = (): void => {
    while (/^\s$/.test(tokens.at(-1) ?? "")) tokens.pop();
  };

  function isFactorNext(): boolean {
    skipSpaces();
    const next = tokens.at(-1) ?? "}";
    return !/^[}),;.]|\\right$/.test(next) && !SPACED_SYMBOLS.has(SYMBOLS.get(next) ?? next);
  }

  function argument(words = false): string {
    skipSpaces();
    return item(words);
  }

  /** `words` keeps spaces and hyphens, as within \text. `before` is the text that the item follows. */
  function item(words: boolean, before = ""): string {
    const token = tokens.pop();
    if (token === undefined || token === "}") throw new NotOneLine();
    if (token === "{") return list("}", words);
    if (words && !token.startsWith("\\")) return token;
    if (token === "_" || token === "^") return indexOf(argument(), token === "_" ? "sub" : "super");
    if (SPACE.test(token)) return " ";
    if (SIZE.test(token)) return "";
    if (TYPEFACE.test(token) || WORDS.test(token)) return argument(WORDS.test(token));
    if (/^\\[dt]?frac$/.test(token)) {
      const fraction = `${grouped(argument())}/${grouped(argument())}`;
      // Beside a factor it needs brackets: 1/2x could be read as 1/(2x).
      return /(^|[ ([{])$/.test(before) && !isFactorNext() ? fraction : `(${fraction})`;
    }
    if (token === "\\sqrt" && tokens.at(-1) !== "[") {
      const root = `√${grouped(argument())}`;
      return isFactorNext() && tokens.at(-1) !== "/" ? `${root} ` : root;
    }
    if (token in ACCENTS) {
      const base = argument();
      if (token !== "\\overline" && [...base].length > 1) throw new NotOneLine();
      return base.replace(/\P{M}/gu, `$&${ACCENTS[token]}`);
    }
    if (token in ALPHABETS) return argument().replace(/[A-Z]/g, (one) => ALPHABETS[token]![one.charCodeAt(0) - 65]!);
    const text = SYMBOLS.get(token) ?? FUNCTION.exec(token)?.[1] ?? token;
    if (text.startsWith("\\")) throw new NotOneLine();
    return text;
  }

  function list(end: "}" | undefined, words: boolean): string {
    let [text, afterFunction] = ["", false];
    while (tokens.at(-1) !== end) {
      const token = tokens.at(-1) ?? "";
      const next = item(words, text);
      if (!next) continue;
      // A sign that follows no operand, as in −1, stands close.
      if (!words && SPACED_SYMBOLS.has(next) && /[^ ([{]$/.test(text)) text += ` ${next} `;
      else if (!words && token === ",") text += ", ";
      else {
        const isApart = FUNCTION.test(token) ? /[\p{L}\d]$/u.test(text) : afterFunction && !/^[_^]$/.test(token);
        text += isApart && !next.startsWith("(") ? ` ${next}` : next;
      }
      afterFunction = FUNCTION.test(token) || (afterFunction && /^[_^]$/.test(token));
    }
    tokens.pop();
    return text;
  }

  return list(undefined, false).replace(/ +/g, " ").trim();
}

/** A formula that one line cannot show, such as a matrix, stays as it was typed. */
export function typesetTitle(title: string): string {
  if (!/[$\\]/.test(title)) return title;
  return partsOfNote(title)
    .map(({ text, tex }) => {
      try {
        return (tex !== undefined && textOfFormula(tex)) || text;
      } catch (error) {
        if (error instanceof NotOneLine) return text;
        throw error;
      }
    })
    .join("");
}

export interface Span {
  text: string;
  index?: Index;
}

/** A typeset title's stretches on the line, below it and above it. */
export function spansOf(text: string): Span[] {
  const spans: Span[] = [];
  for (const letter of text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
    const index = letter.endsWith(MARKS.sub) ? "sub" : letter.endsWith(MARKS.super) ? "super" : undefined;
    if (spans.length === 0 || spans.at(-1)?.index !== index) spans.push({ text: "", index });
    spans.at(-1)!.text += letter.replace(ANY_MARK, "");
  }
  return spans;
}

export const hasIndices = (text: string): boolean => text.includes(MARKS.sub) || text.includes(MARKS.super);

/** A typeset title for a place that has no indices, such as a window's title bar. */
export const withoutIndices = (text: string): string => text.replace(ANY_MARK, "");

/** Why a file was not written. A letter's code is given too, since the message may be shown without a font for it. */
export function describeMissing(letters: readonly string[]): string {
  const codeOf = (letter: string): string => letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  const named = letters.slice(0, 12).map((letter) => `${withoutIndices(letter)} (U+${codeOf(letter)})`);
  const more = letters.length > named.length ? ` and ${letters.length - named.length} more` : "";
  return `No font on this computer can print ${named.join(", ")}${more}, so nothing was written. Install a font that can, change the text, or export an SVG, which also uses its reader's fonts.`;
}
