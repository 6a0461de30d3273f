// A quantity is a formula in the numbers of a case: R2, worst:R1/R3, (R1 - R2)/R3. It is stored and sent as its text.
// `readFormula` checks what the user typed and tidies its spelling; `formulaNamed` is for text that has been through that.
import { InputError, quote } from "../errors.ts";
import { MOST_EDGES } from "../geometry/convex.ts";
import { nounFor } from "../geometry/polygon.ts";
import { compile, degreeOf, type Expression, namesIn } from "../notation/compile.ts";
import { evaluate, expressionOf, hasPi } from "../notation/evaluate.ts";
import { isFunction, isPi, isUnit, parse } from "../notation/grammar.ts";
import { isSign, plainSigns, type Token, tokenise, tokenPattern } from "../notation/tokens.ts";
import { Ambiguous, MixedUnits, Unreadable } from "../notation/unreadable.ts";
import { sizesFor } from "./quantities.ts";
import { knownNames, LONG_NAMES, meaningOf, nameWritten } from "./quantity-names.ts";

export interface Formula {
  /** The spelling that is stored and shown. Reading it again gives the same formula. */
  text: string;
  /** The numbers that it needs. */
  names: string[];
  /** Doubling the shape multiplies its value by 2 to this power. NaN if no power does, as for R1 + 1. */
  degree: number;
  /** Its value is an angle in degrees. */
  isAngle: boolean;
  /** Its inverse functions give radians, because of a π in it or in the inequality of which it is a side. */
  inversesInRadians: boolean;
  expression: Expression;
  /** Its value, from those of its `names` in their order. */
  at: (values: ArrayLike<number>) => number;
}

/** The number of edges of the shape that a formula is for, or those of several shapes, of which one must have each name. */
export type Edges = number | readonly number[];
export const ANY_EDGES = sizesFor(MOST_EDGES).slice(2);

export const LONGEST_FORMULA = 200;
const TOKEN = tokenPattern(...LONG_NAMES);

/** The paper's and TeX's ways of writing names: R₁, R_{1}, R_1(P), ‖PA‖ and ∠A. */
const plainNames = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"))
    .replace(/(r)_\{(\d+)\}/gi, "$1$2")
    .replace(/(r_?\d+)\(P\)/gi, "$1")
    .replace(/(?:‖|\\\|) ?([A-HP]{2}) ?(?:‖|\\\|)/g, "$1")
    .replace(/(?:∠|\\angle) ?(?=[A-H]\b)/g, " ");

function nameOf({ source }: Token, [next, after]: (Token | undefined)[], edges: readonly number[]): string {
  if (/^(?!(.)\1)[abc]{2,3}$/.test(source)) {
    const side = source.length === 2 ? ` or ${source.toUpperCase()}` : "";
    throw new Ambiguous(`${source} is no name, but could be a product`, [...source].join("*") + side);
  }
  const name = nameWritten(source);
  const fits = name && meaningOf(name)?.fits;
  if (!name || !fits || !edges.some(fits)) {
    const most = edges === ANY_EDGES ? 3 : Math.max(...edges);
    const fault = name
      ? `${most === 8 ? "An" : "A"} ${nounFor(most)} has no ${quote(name)}`
      : `${quote(source)} is not a known name`;
    throw new InputError(`${fault}. The names are ${knownNames(most)}.`);
  }
  if (name.startsWith("best:") && !source.endsWith(")") && isSign(next, "/") && /^r_?\d/i.test(after?.source ?? ""))
    throw new Ambiguous("a best value is that of a makespan, and not of a ratio", `(${name})/${after?.source}`);
  // The paper writes R1(I) for the makespan from I, so R1(A) is hardly meant as R1 times an angle.
  const vertex = next?.kind === "group" && /^\( ?([A-H]) ?\)$/.exec(next.source)?.[1];
  if (vertex && meaningOf(name)?.kind === "makespan")
    throw new Ambiguous(`a makespan is from the start P, and ${vertex} is an angle`, `${name} or ${name}*${vertex}`);
  return name;
}

/** Every word that the grammar does not know must be a name. */
function withNames(tokens: readonly Token[], edges: readonly number[]): Token[] {
  return tokens.map((token, i) => {
    if (token.kind === "group") return { ...token, inner: withNames(token.inner, edges) };
    if (token.source === "PI" && tokens[i + 1]?.source !== "()")
      throw new Ambiguous("PI looks like a distance, but only the vertices have one", "pi or PA");
    if (token.kind !== "word" || isFunction(token) || isUnit(token) || isPi(token) || token.source === "e")
      return token;
    return { ...token, kind: "name", text: nameOf(token, tokens.slice(i + 1, i + 3), edges) };
  });
}

/** Tokens as text, with each name in its own spelling, blanks around the sign of a sum, and none around that of a product. */
function spelt(tokens: readonly Token[]): string {
  const joinsTerms = (i: number): boolean => i > 0 && isSign(tokens[i], "+-") && !isSign(tokens[i - 1], "+-*/^,;");
  return tokens
    .map((token, i) => {
      const { kind, text, source, inner } = token;
      const before = tokens[i - 1];
      const isTight = !before || isSign(token, "*/^") || isSign(before, "*/^");
      const isSpaced = joinsTerms(i) || joinsTerms(i - 1) || (kind === "name" && before?.kind === "word");
      // On the command line, R1 R2 would be a list.
      const gap = kind === "name" && before?.kind === "name" ? "*" : isSpaced || (token.gap && !isTight) ? " " : "";
      if (kind === "group") return gap + text + spelt(inner) + source.slice(-1);
      // Without brackets, best:R2/R3 would be refused when it is read again.
      const needsBrackets =
        text.startsWith("best:") && isSign(tokens[i + 1], "/") && /^R\d/.test(tokens[i + 2]?.text ?? "");
      return gap + (kind !== "name" ? source : needsBrackets ? `(${text})` : text);
    })
    .join("");
}

function formulaIn(typed: string, edges: readonly number[], besidePi: boolean): Formula {
  let tokens = withNames(tokenise(plainNames(plainSigns(plainNames(typed))), TOKEN), edges);
  while (tokens.length === 1 && tokens[0]?.kind === "group") tokens = tokens[0].inner;
  const tree = parse(tokens, { thousands: true });
  const inversesInRadians = besidePi || hasPi(tree);
  const amount = evaluate(tree, { inversesInRadians, isAngle: (name) => !!meaningOf(name)?.isAngle });
  const expression = expressionOf(amount);
  const names = namesIn(expression);
  const [compute, rows] = [compile(expression, names, 1), names.map(() => new Float64Array(1))];
  return {
    text: spelt(tokens),
    names,
    degree: degreeOf(expression, (name) => meaningOf(name)?.degree ?? Number.NaN),
    isAngle: !!amount.degrees,
    inversesInRadians,
    expression,
    at(values) {
      for (let i = 0; i < rows.length; i++) rows[i]![0] = values[i]!;
      return compute(rows, 1)[0]!;
    },
  };
}

/**
 * A formula as the user typed it. If this is only a part of what was typed, `shown` is the text that an error quotes, and
 * `besidePi` says that another part has a π.
 */
export function readFormula(typed: string, edges: Edges = ANY_EDGES, shown = typed, besidePi = false): Formula {
  if (typed.trim() === "") throw new InputError("A quantity is missing. Write one like R1/R3 or (R1 - R2)/R3.");
  const tooLong = (): InputError =>
    new InputError(`${quote(shown)} is too long for a formula; the limit is ${LONGEST_FORMULA} characters.`);
  if (shown.length > LONGEST_FORMULA) throw tooLong();
  try {
    const formula = formulaIn(typed, typeof edges === "number" ? [edges] : edges, besidePi);
    if (shown === typed && formula.text.length > LONGEST_FORMULA) throw tooLong();
    return formula;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const fault = error instanceof Ambiguous ? "is ambiguous" : "cannot be read";
    const example = error instanceof MixedUnits ? "A - 60 or radians(A) - pi/3" : "(R1 - R2)/R3";
    throw new InputError(`${quote(shown)} ${fault}: ${error.message}. Write it like ${error.spelling ?? example}.`);
  }
}

/** Remembers the results for the last few hundred texts, since every cell of a table asks for its formula again. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.size > 500) known.clear();
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text) as T;
  };
}

export const formulaNamed = remembering((text) => readFormula(text));

/** Whether a shape with so many edges has every number that these names stand for. */
export const fitsEdges = ({ names }: Pick<Formula, "names">, edges: number): boolean =>
  names.every((name) => meaningOf(name)?.fits(edges));
