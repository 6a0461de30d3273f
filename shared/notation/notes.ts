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
    else parts.push(REFERENCES.test(tex) ? { text } : { text, tex, display: displayed !== undefined });
    end = pattern.lastIndex;
  }
  return [...parts, { text: note.slice(end) }].filter(({ text }) => text);
}

/** A macro that repeats its argument grows exponentially within Temml's own limit, which counts expansions and not their size. */
const MOST = { parameters: 40, tokens: 2000, tokensPerCharacter: 20 };

/** The part of Temml's macro expander that a macro which is a function is given. */
interface Expander {
  pushTokens(tokens: unknown[]): void;
  /** The tokens of each argument, last first. */
  consumeArgs(count: number): { text: string }[][];
}

/** A macro that prints nothing, and stops the formula once its expansions have made too many tokens. */
function tokenLimit(tex: string): (expander: Expander) => string {
  return (expander) => {
    let left = tex.split("#").length > MOST.parameters ? -1 : MOST.tokens + MOST.tokensPerCharacter * tex.length;
    const push = expander.pushTokens.bind(expander);
    expander.pushTokens = (tokens) => {
      left -= tokens.length;
      if (left < 0) throw new Error("The formula is too long once its macros are expanded.");
      push(tokens);
    };
    return "";
  };
}

/** A macro's next argument as one item. Temml makes an operator of several items, which Chromium sets one under another. */
function nextItem(expander: Expander): string {
  const [tokens = []] = expander.consumeArgs(1);
  const texts = tokens.map(({ text }) => (/^\\[a-z]+$/i.test(text) ? `${text} ` : text)).reverse();
  return texts.length === 1 ? `{${texts[0]}}` : `{{${texts.join("")}}}`;
}

const MACROS = {
  // Temml sets \overset as a superscript, unless its base is a relation.
  "\\stackOver": (expander: Expander) => `\\stackrel${nextItem(expander)}${nextItem(expander)}`,
  "\\oneOperator": (expander: Expander) => `\\mathop${nextItem(expander)}`,
};

const RESPELT: Record<string, string> = {
  // In a note a percent sign means per cent, and does not begin a comment.
  "%": "\\%",
  "\\overset": "\\stackOver",
  "\\stackrel": "\\stackOver",
  "\\mathop": "\\oneOperator",
};

/** What Temml is given for a user's formula. The limits keep it from covering the screen or running long. */
export function inputFor({ tex = "", display = false }: NotePart) {
  const source = tex.replace(/\\[a-z]+|\\.|%/gis, (found) => RESPELT[found] ?? found);
  const options = {
    displayMode: display,
    throwOnError: true,
    wrap: "=" as const,
    maxSize: [10, 100] as [number, number],
    maxExpand: 500,
    macros: { "\\limitTokens": tokenLimit(tex), ...MACROS },
  };
  return { source: `\\limitTokens ${source}`, options };
}
