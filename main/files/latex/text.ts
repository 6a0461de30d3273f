// Text as TeX prints it, letter for letter, with no package. A word that the document's fonts lack is drawn as outlines.

import { readsRightToLeft, wordsAsSeen } from "../../../shared/notation/direction.ts";
import { encodingCommandFor } from "../../../shared/notation/tex-letters.ts";
import { pairsIn, TEX_SYMBOLS } from "../../../shared/notation/tex-symbols.ts";
import { spansOf, typesetTitle } from "../../../shared/notation/titles.ts";
import { lettersOf } from "../../../shared/scene/primitives/text.ts";
import { type Face, printable } from "../fonts/fonts.ts";
import { outlinesOf } from "./outlines.ts";

/** The roman font lacks some of ASCII or draws it as a rule; the typewriter font has it all. */
const typewriter = (letter: string): string => `{\\ttfamily\\char${letter.charCodeAt(0)}}`;

/** Signs that have no command of their own, each before the mathematics that prints it. */
const SAME_SIGNS = String.raw`°^\circ º^\circ ′' ″'' −- ⋅\cdot ∆\Delta ⟂\perp µ\mu οo ∕/ ⁄/`;

const plain = (letter: string): string => letter.normalize("NFKC").replace("−", "-");

const SPELLINGS = new Map<string, string>([
  ...[..."#%&"].map((letter): [string, string] => [letter, `\\${letter}`]),
  ...[...'\\_^~"{}$'].map((letter): [string, string] => [letter, typewriter(letter)]),
  ...[..."<>|"].map((letter): [string, string] => [letter, `$${letter}$`]),
  ...[...TEX_SYMBOLS, ...pairsIn(SAME_SIGNS)].map(([symbol, tex]): [string, string] => [symbol, `$${tex}$`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ"].map((letter): [string, string] => [letter, `$^{${plain(letter)}}$`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ"].map((letter): [string, string] => [letter, `$_{${plain(letter)}}$`]),
  ...[..."¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"].map((letter): [string, string] => [
    letter,
    `$\\frac{${plain(letter).replace("⁄", "}{")}}$`,
  ]),
  ...[..."ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ"].map((letter): [string, string] => [letter, plain(letter)]),
  // The braces stop ligatures such as -- and ?`.
  ...[..."-‐‑"].map((letter): [string, string] => [letter, "-{}"]),
  ["`", "{}`"],
  ["'", "'{}"],
  ["…", "\\dots{}"],
]);

/** What LaTeX's default encoding sets unaided: ASCII, a few letters and marks, and ASCII letters under its accents. */
const PRINTABLE = /^(?:[ -~ßæÆœŒøØłŁı–—‘’“”]|[A-Za-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327])$/;
const LATIN = /^[\0-\u017f\u2010-\u201f]$/;

const spellingOf = (letter: string): string | undefined =>
  SPELLINGS.get(letter) ?? (LATIN.test(letter) && PRINTABLE.test(letter.normalize("NFD")) ? letter : undefined);

/** TeX that gives a 1 if the current font has all these letters: by its encoding in pdfTeX, and by itself in the others. */
function testFor(letters: readonly string[]): string {
  const all = (tests: string[]): string => `${[...new Set(tests)].join("")}1${"\\fi".repeat(new Set(tests).size)}`;
  const inFont = letters.map((letter) => `\\iffontchar\\font${letter.codePointAt(0)} `);
  const inEncoding = letters.map(
    (letter) => `\\ifcsname\\encodingdefault\\string\\${encodingCommandFor(letter)}\\endcsname`,
  );
  return `\\ifdefined\\Umathchar${all(inFont)}\\else${all(inEncoding)}\\fi`;
}

function spellWord(word: string, face: Face): string {
  const letters = lettersOf(word);
  const spelt = letters.map((letter) => spellingOf(letter) ?? letter).join("");
  const foreign = letters.filter((letter) => spellingOf(letter) === undefined);
  if (foreign.length === 0) return spelt;
  const drawn = spellSpans(printable(word, face), (text) => outlinesOf(text, face));
  if (!foreign.every((letter) => [...letter].length === 1 && encodingCommandFor(letter))) return drawn;
  return `\\ifnum0${testFor(foreign)}>0 {${spelt}}\\else${drawn}\\fi{}`;
}

const spellSpans = (text: string, spell: (text: string) => string): string =>
  spansOf(text)
    .map((span) => (span.index ? `\\text${span.index}script{${spell(span.text)}}` : spell(span.text)))
    .join("");

/** Chinese and Japanese have no spaces, and a line may break between their letters. */
const BREAKS = /(?<=[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}])(?=\p{Script=Han})/u;

/** A label, in which formulas have been typeset already. It throws an error that names any letter that no font has. */
export function texLabel(text: string, face: Face): string {
  // Marks of direction, soft hyphens and the like print nothing.
  const line = text
    .normalize("NFC")
    .replace(/[\p{Cc}\p{Cs}\s]/gu, " ")
    .replace(/[\u00ad\u200b\u2060\p{Bidi_Control}]|\ufe0e|\ufe0f/gu, "");
  const spell = (word: string): string =>
    (readsRightToLeft(word) ? [word] : word.split(BREAKS))
      .map((part) => spellSpans(part, (span) => spellWord(span, face)))
      .join("\\allowbreak{}");
  return wordsAsSeen(line).map(spell).join(" ");
}

/** A name in a table. */
export const texText = (text: string): string => texLabel(typesetTitle(text), "roman");
