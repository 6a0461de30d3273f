// Text as TeX prints it, letter for letter, with nothing but LaTeX's own fonts.

import { readsRightToLeft, wordsAsSeen } from "../../../shared/notation/direction.ts";
import { encodingCommandFor } from "../../../shared/notation/tex-letters.ts";

/** The roman font lacks some of ASCII or draws it as a rule; the typewriter font has it all. */
const typewriter = (letter: string): string => `{\\ttfamily\\char${letter.charCodeAt(0)}}`;

const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";

/** Each symbol, and then its name in plain LaTeX's mathematics. */
const MATH = String.raw`°^\circ º^\circ ′' ″'' −- ·\cdot ⋅\cdot ×\times ÷\div √\surd ≤\le ≥\ge ≈\approx ±\pm ∓\mp ≠\ne ≡\equiv ≅\cong ∼\sim ≃\simeq ∝\propto ≪\ll ≫\gg △\triangle ∆\Delta ∠\angle ∡\angle ⊥\perp ⟂\perp ∥\parallel →\to ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↦\mapsto ↑\uparrow ↓\downarrow ∞\infty ∈\in ∉\notin ⊂\subset ⊆\subseteq ∪\cup ∩\cap ∅\emptyset ∀\forall ∃\exists ∂\partial ∇\nabla ∑\sum ∏\prod ∫\int ∘\circ •\bullet ∗\ast ℓ\ell µ\mu ϕ\phi ϵ\epsilon ϑ\vartheta ς\varsigma οo ⟨\langle ⟩\rangle §\mathsection †\dagger`;

const plain = (letter: string): string => letter.normalize("NFKC").replace("−", "-");

const SPELLINGS = new Map<string, string>([
  ...[..."#%&"].map((letter): [string, string] => [letter, `\\${letter}`]),
  ...[...'\\_^~"{}$'].map((letter): [string, string] => [letter, typewriter(letter)]),
  ...[..."<>|"].map((letter): [string, string] => [letter, `$${letter}$`]),
  ...GREEK.split(" ").map((pair): [string, string] => [pair[0]!, `$\\${pair.slice(1)}$`]),
  ...MATH.split(" ").map((pair): [string, string] => [pair.slice(0, 1), `$${pair.slice(1)}$`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"].map((letter): [string, string] => [letter, `$^{${plain(letter)}}$`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉₊₋ₐₖₘₙᵢⱼ"].map((letter): [string, string] => [letter, `$_{${plain(letter)}}$`]),
  ...[..."¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"].map((letter): [string, string] => [
    letter,
    `$\\frac{${plain(letter).replace("⁄", "}{")}}$`,
  ]),
  // The braces stop ligatures such as -- and ?`.
  ["-", "-{}"],
  ["`", "{}`"],
  ["'", "'{}"],
  ["…", "\\dots{}"],
]);

/** What LaTeX's default encoding sets unaided: ASCII, a few letters and marks, and ASCII letters under its accents. */
const PRINTABLE = /^(?:[ -~ßæÆœŒøØłŁı–—‘’“”]|[A-Za-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327])$/;
const LATIN = /^[\0-\u017f\u2010-\u201f]$/;

/** XeTeX and LuaTeX set words from left to right whatever their script, and LuaTeX their letters too unless it is told. */
export function texText(text: string): string {
  const spell = (word: string): string =>
    readsRightToLeft(word) ? `{\\ifdefined\\textdir\\textdir TRT\\fi{}${spellLetters(word)}}` : spellLetters(word);
  return wordsAsSeen(text.replace(/[\p{Cc}\s]/gu, " "))
    .map(spell)
    .join(" ");
}

function spellLetters(text: string): string {
  return [...text.normalize("NFC").replace(/[\p{Cc}\p{Cs}\s]/gu, " ")]
    .map((letter) => {
      const spelt = SPELLINGS.get(letter);
      if (spelt) return spelt;
      if (LATIN.test(letter) && PRINTABLE.test(letter.normalize("NFD"))) return letter;
      // pdfLaTeX shows the code of a letter that it has no font for; XeLaTeX and LuaLaTeX get the letter.
      const code = letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
      const command = encodingCommandFor(letter);
      const otherwise = command
        ? `\\ifcsname\\encodingdefault\\string\\${command}\\endcsname{${letter}}\\else[U+${code}]\\fi`
        : `[U+${code}]`;
      return `\\ifdefined\\Umathchar{${letter}}\\else${otherwise}\\fi{}`;
    })
    .join("");
}
