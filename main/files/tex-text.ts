// Text as TeX prints it, letter for letter, with nothing but LaTeX's own fonts.

/** The roman font lacks some of ASCII or draws it as a rule; the typewriter font has it all. */
const typewriter = (letter: string): string => `{\\ttfamily\\char${letter.charCodeAt(0)}}`;

const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";

const SPELLINGS = new Map<string, string>([
  ...[..."#%&"].map((letter): [string, string] => [letter, `\\${letter}`]),
  ...[...'\\_^~"{}$'].map((letter): [string, string] => [letter, typewriter(letter)]),
  ...[..."<>|"].map((letter): [string, string] => [letter, `$${letter}$`]),
  ...GREEK.split(" ").map((pair): [string, string] => [pair[0]!, `$\\${pair.slice(1)}$`]),
  ...Object.entries({
    "°": "^\\circ",
    "′": "'",
    "−": "-",
    "·": "\\cdot",
    "×": "\\times",
    "√": "\\surd",
    "≤": "\\le",
    "≥": "\\ge",
    "≈": "\\approx",
    "±": "\\pm",
  }).map(([letter, math]): [string, string] => [letter, `$${math}$`]),
  // The braces stop ligatures such as -- and ?`.
  ["-", "-{}"],
  ["`", "{}`"],
  ["'", "'{}"],
  ["…", "\\dots{}"],
]);

/** What LaTeX's default encoding sets unaided: ASCII, a few letters and marks, and ASCII letters under its accents. */
const PRINTABLE = /^(?:[ -~ßæÆœŒøØłŁı–—‘’“”]|[A-Za-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327])$/;
const LATIN = /^[\0-\u017f\u2010-\u201f]$/;

export function texText(text: string): string {
  return [...text.normalize("NFC").replace(/[\p{Cc}\p{Cs}\s]/gu, " ")]
    .map((letter) => {
      const spelt = SPELLINGS.get(letter);
      if (spelt) return spelt;
      if (LATIN.test(letter) && PRINTABLE.test(letter.normalize("NFD"))) return letter;
      return `\\UnicodeLetter{${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}}{${letter}}`;
    })
    .join("");
}

/** pdfLaTeX shows the code of a letter that it has no font for; XeLaTeX and LuaLaTeX get the letter. */
export const UNICODE_LETTER = "\\providecommand\\UnicodeLetter[2]{\\ifdefined\\Umathchar#2\\else[U+#1]\\fi}";
