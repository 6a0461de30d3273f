// Letters that pdfLaTeX can set only in some font encodings. Each group has a command that those encodings declare.

const IN_T1: [letters: RegExp, command: string][] = [
  [/[«»]/, "guillemotleft"],
  [/[‹›]/, "guilsinglleft"],
  [/[„‚]/, "quotedblbase"],
  [/[ąĄęĘįĮųŲǫǪșȘțȚ¡¿£€©®™¶‰¢¥ª]/, "k"],
  [/[ðÐþÞŋŊđĐ]/, "th"],
];
const IN_T2A: typeof IN_T1 = [[/[ЁЂЄ-ЋЎ-яёђє-ћўџҐґ№]/, "cyra"]];

export const encodingCommandFor = (letter: string): string | undefined =>
  [...IN_T1, ...IN_T2A].find(([letters]) => letters.test(letter))?.[1];

export const needsT1 = (text: string): boolean => IN_T1.some(([letters]) => letters.test(text.normalize("NFC")));
