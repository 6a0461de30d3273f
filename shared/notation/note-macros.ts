// What Temml is given for a user's formula: limits on its work, and macros that mend what it sets wrongly.
import type { NotePart } from "./notes.ts";

/** A macro that repeats its argument grows exponentially within Temml's own limit, which counts expansions and not their size. */
const MOST = { parameters: 40, tokens: 2000, tokensPerCharacter: 20, doublings: 8 };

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

/** Temml sets the arguments of these commands twice, so nesting them takes exponential time too. */
const DOUBLING = ["\\cancelto", "\\llap", "\\mathllap", "\\equilibriumLeft", "\\equilibriumRight"];

/** A macro that prints nothing, and stops the formula if it is used too often. */
function doublingLimit(): () => string {
  let left = MOST.doublings;
  return () => {
    if (left-- === 0) throw new Error("The formula is too long once its commands are expanded.");
    return "";
  };
}

const MACROS = {
  // Temml sets \overset as a superscript, unless its base is a relation.
  "\\stackOver": (expander: Expander) => `\\stackrel${nextItem(expander)}${nextItem(expander)}`,
  "\\oneOperator": (expander: Expander) => `\\mathop${nextItem(expander)}`,
};

const RESPELT: Record<string, string> = {
  ...Object.fromEntries(DOUBLING.map((command) => [command, `\\limitDoubling${command}`])),
  // In a note a percent sign means per cent, and does not begin a comment.
  "%": "\\%",
  "\\overset": "\\stackOver",
  "\\stackrel": "\\stackOver",
  "\\mathop": "\\oneOperator",
};

/** The limits keep a formula from covering the screen or running long. */
export function inputFor({ tex = "", display = false }: NotePart) {
  const source = tex.replace(/\\[a-z]+|\\.|%/gis, (found) => RESPELT[found] ?? found);
  const options = {
    displayMode: display,
    throwOnError: true,
    wrap: "=" as const,
    maxSize: [10, 100] as [number, number],
    maxExpand: 500,
    macros: { "\\limitTokens": tokenLimit(tex), "\\limitDoubling": doublingLimit(), ...MACROS },
  };
  return { source: `\\limitTokens ${source}`, options };
}
