// Finds the formulas in a user's notes.

export interface NotePart {
  /** As it is shown if it is not typeset. */
  text: string;
  tex?: string;
  /** The formula stands on a line of its own. */
  display?: boolean;
}

/** `$$…$$`, or `$…$` within a paragraph. A sign before a digit does not close, as in "$5 or $6". */
const DOLLARS = /\$\$((?:\\.|[^$\\]){1,2000})\$\$|\$((?:\\.|\n(?!\n)|[^$\\\n]){1,2000})\$(?!\d)/;
/** LaTeX's `\[…\]` and `\(…\)`. */
const BRACKETS = /\\\[((?:\\[^[\]]|[^\\]){1,2000})\\\]|\\\(((?:\\[^()]|[^\\]){1,2000})\\\)/;
/** An escaped dollar sign, or a formula. */
const FORMULA = new RegExp(`\\\\\\$|${DOLLARS.source}|${BRACKETS.source}`, "gs");

/** Words with a space next to a sign are prices, as in "5 $ or 6 $". */
const isFormula = (tex: string): boolean => tex === tex.trim() || /[\\^_={<>+/]|^\s*\w{1,3}\s*$/.test(tex);

/** These would put ids and links into the page. */
const REFERENCES = /\\(?:label|ref|eqref|href|url)\b/;

/** Temml makes as many columns as alignat is told to. So the count must be small, and no macro may hide it. */
const MANY_COLUMNS = /align(?:ed)?at\*?\s*\}(?!\s*(?:\d|\{\s*\d\d?\s*\}))(?<!\\end\s*\{[^{]*)/;
const COMPUTED_ENVIRONMENT = /\\begin(?!\s*\{[a-zA-Z*]+\})/;

const isSafe = (tex: string): boolean =>
  !REFERENCES.test(tex) && !MANY_COLUMNS.test(tex) && !COMPUTED_ENVIRONMENT.test(tex);

export function partsOfNote(note: string): NotePart[] {
  const parts: NotePart[] = [];
  let end = 0;
  const pattern = new RegExp(FORMULA);
  for (let match = pattern.exec(note); match; match = pattern.exec(note)) {
    const [text, doubled, inline, squared, rounded] = match;
    const displayed = doubled ?? squared;
    const tex = displayed ?? inline ?? rounded;
    if (inline !== undefined && !isFormula(inline)) {
      // The closing sign may open a real formula.
      pattern.lastIndex--;
      continue;
    }
    parts.push({ text: note.slice(end, match.index) });
    if (tex === undefined) parts.push({ text: "$" });
    else parts.push(isSafe(tex) ? { text, tex, display: displayed !== undefined } : { text });
    end = pattern.lastIndex;
  }
  return [...parts, { text: note.slice(end) }].filter(({ text }) => text);
}
