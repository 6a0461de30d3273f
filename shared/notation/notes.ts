// Finds the formulas in a user's notes.

export interface NotePart {
  /** As it is shown if it is not typeset. */
  text: string;
  tex?: string;
  /** The formula stands on a line of its own. */
  display?: boolean;
}

/** An escaped dollar sign, `$$…$$`, or `$…$` within a paragraph. A sign before a digit does not close, as in "$5 or $6". */
const DOLLARS = /\\\$|\$\$((?:\\.|[^$\\]){1,2000})\$\$|\$((?:\\.|\n(?!\n)|[^$\\\n]){1,2000})\$(?!\d)/g;

/** Words with a space next to a sign are prices, as in "5 $ or 6 $". */
const isFormula = (tex: string): boolean => tex === tex.trim() || /[\\^_={<>+/]|^\s*\w{1,3}\s*$/.test(tex);

/** These would put ids and links into the page. */
const REFERENCES = /\\(?:label|ref|eqref|href|url)\b/;

export function partsOfNote(note: string): NotePart[] {
  const parts: NotePart[] = [];
  let end = 0;
  const pattern = new RegExp(DOLLARS);
  for (let match = pattern.exec(note); match; match = pattern.exec(note)) {
    const [text, displayed, inline] = match;
    const tex = displayed ?? inline;
    if (inline !== undefined && !isFormula(inline)) {
      // The closing sign may open a real formula.
      pattern.lastIndex--;
      continue;
    }
    parts.push({ text: note.slice(end, match.index) });
    if (tex === undefined) parts.push({ text: "$" });
    else parts.push(REFERENCES.test(tex) ? { text } : { text, tex, display: displayed !== undefined });
    end = pattern.lastIndex;
  }
  return [...parts, { text: note.slice(end) }].filter(({ text }) => text);
}

/** Temml's options for a user's formula. The limits keep it from covering the screen or running long. */
export const optionsFor = ({ display = false }: NotePart) => ({
  displayMode: display,
  throwOnError: true,
  wrap: "=" as const,
  maxSize: [10, 100] as [number, number],
  maxExpand: 500,
});
