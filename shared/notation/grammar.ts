// Parses the tokens of one number into a tree, by recursive descent. Nothing is ever run.
//
//   sum      = term { ("+" | "-") term }
//   term     = product [ "rad" ]
//   product  = signed { ("*" | "/") signed | factor }       a factor by itself multiplies: 2π, 2√3, 2(1 + 2)
//   signed   = ("+" | "-") signed | factor                  so −2^2 is −4
//   factor   = power [ "°" [ numeral "'" ] [ numeral '"' ] ]
//   power    = atom [ "^" exponent | superscript ]
//   exponent = ("+" | "-") exponent | power                 so 2^3^2 is 512
//   atom     = numeral [ proper fraction ] | "½" | "π" | "e" | parameter | name | bracket | fraction | function [ "^" numeral ] argument
//   fraction = "\frac" ( two digits | bracket atom ) | ("Fraction" | "Rational") "(" sum "," sum ")"
//   argument = atom [ "°" … ]
//
// An argument with no brackets is one atom. If more follows that could belong to it, as in cos 2π/5, the text is refused.
// So is a factor that follows a division with no sign, as in 1/2√3, or a constant's exponent, as in e^2u.
// Bars, as in |u|, have become abs(…) before this.
import { type Context, numeralLength, readNumeral, refuseAmbiguous } from "./numerals.ts";
import { isFraction, isSign, sourceOf, type Token, tokenise } from "./tokens.ts";
import { Unexpected, Unreadable } from "./unreadable.ts";

/** Functions of a plain number, whose result is one too. */
export const PLAIN_FUNCTIONS = {
  exp: Math.exp,
  ln: Math.log,
  log2: Math.log2,
  log10: Math.log10,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  floor: Math.floor,
  ceil: Math.ceil,
  round: (x: number): number => Math.sign(x) * Math.round(Math.abs(x)),
  sign: Math.sign,
};

const RATIOS = ["sin", "cos", "tan", "cot", "sec", "csc"] as const;
export type RatioName = (typeof RATIOS)[number];

export type FunctionName =
  | keyof typeof PLAIN_FUNCTIONS
  | RatioName
  | ("sqrt" | "cbrt" | "abs" | "asin" | "acos" | "atan" | "degrees" | "radians" | "float" | "int");

/** These are parsed into other parts of a tree than a call. A parameter's value is written parameter(2) in a list. */
type Construct = "fraction" | "min" | "max" | "log" | "parameter";

export interface Call {
  kind: "call";
  name: FunctionName;
  /** The name as it was typed. */
  source: string;
  /** It is NumPy's, Python's or Mathematica's, and so works in radians. */
  fromProgram: boolean;
  argument: Tree;
  /** The argument as it was typed, without its brackets. */
  argumentSource: string;
}

export type Tree =
  /** `slack` is how far the rounding of its digits may have moved it. */
  | { kind: "number"; value: number; slack: number }
  | { kind: "pi" }
  | { kind: "parameter"; value: number }
  | { kind: "name"; name: string }
  | { kind: "negative" | "degrees" | "radians" | "bracket"; of: Tree }
  | { kind: "+" | "-" | "*" | "/" | "^" | "min" | "max"; left: Tree; right: Tree }
  | Call;

const SPELT_ONE_WAY = [
  ...RATIOS,
  "exp",
  "ln",
  "sinh",
  "cosh",
  "tanh",
  "floor",
  "round",
  "min",
  "max",
  "log",
  "parameter",
] as const;

const FUNCTIONS: [FunctionName | Construct, RegExp][] = [
  ...SPELT_ONE_WAY.map((name): [typeof name, RegExp] => [name, new RegExp(`^${name}$`)]),
  ["abs", /^f?abs$/],
  ["log2", /^log_?2$/],
  ["log10", /^log_?10$/],
  ["ceil", /^ceil(?:ing)?$/],
  ["sign", /^si?gn$/],
  ["sqrt", /^(?:sqrt|√)$/],
  ["cbrt", /^(?:cbrt|∛)$/],
  ["asin", /^a(?:rc)?sin$/],
  ["acos", /^a(?:rc)?cos$/],
  ["atan", /^a(?:rc)?tan$/],
  ["degrees", /^(?:degrees|rad2deg)$/],
  ["radians", /^(?:radians|deg2rad)$/],
  ["float", /^(?:float(?:16|32|64|128)?|double|decimal|n)$/],
  ["int", /^u?int(?:8|16|32|64)?$/],
  ["fraction", /^(?:[dt]?frac|fraction|rational)$/],
];

const functionNamed = (token: Token | undefined): FunctionName | Construct | undefined =>
  token?.kind === "word" || token?.kind === "sign"
    ? FUNCTIONS.find(([, spelling]) => spelling.test(token.text))?.[0]
    : undefined;
const isDegrees = ({ text }: Token): boolean => /^(?:°|deg|degrees?)$/.test(text);
const isRadians = ({ text }: Token): boolean => /^(?:rad|rads|radians?)$/.test(text);
const isSuperscript = ({ kind, text }: Token): boolean => kind === "sign" && /[⁰¹²³⁴-⁹]/.test(text);
export const isRatioName = (name: string | undefined): name is RatioName => RATIOS.includes(name as RatioName);
const isRatio = (token: Token | undefined): boolean => isRatioName(functionNamed(token));

export const isFunction = (token: Token): boolean => functionNamed(token) !== undefined;
export const isUnit = (token: Token): boolean => isDegrees(token) || isRadians(token);
export const isPi = ({ text }: Token): boolean => text === "pi" || text === "π";

const exactly = (value: number): Tree => ({ kind: "number", value, slack: 0 });
const quotient = (left: Tree, right: Tree): Tree => ({ kind: "bracket", of: { kind: "/", left, right } });

export interface Style extends Context {
  /** A numeral could be in thousands, as no angle is. */
  thousands: boolean;
}

class Parser {
  private readonly tokens: readonly Token[];
  private readonly style: Style;
  private at = 0;

  constructor(tokens: readonly Token[], style: Style) {
    this.tokens = tokens;
    this.style = style;
  }

  whole(): Tree {
    const tree = this.sum();
    if (this.next) throw this.stuck();
    return tree;
  }

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  /** Moves past the next token, if it is one of these signs or passes this test. */
  private take(wanted: string | ((token: Token) => boolean)): Token | undefined {
    const { next } = this;
    const fits = next && (typeof wanted === "string" ? isSign(next, wanted) : wanted(next));
    return fits ? this.tokens[this.at++] : undefined;
  }

  private readonly isParameter = ({ kind, source }: Token): boolean =>
    kind === "word" && source === this.style.parameter?.letter;

  /** Whether the token multiplies what stands before it. */
  private beginsFactor(token: Token | undefined): boolean {
    return (
      !!token &&
      (token.kind === "group" ||
        token.kind === "name" ||
        isPi(token) ||
        this.isParameter(token) ||
        (isFunction(token) && !isUnit(token)))
    );
  }

  /** Only a power of e multiplies without a sign, since 1 e-3 is likelier a broken 1e-3. */
  private powerOfEAhead(): boolean {
    const [e, raised, exponent] = [this.next, this.tokens[this.at + 1], this.source(this.at + 2)];
    if (e?.text !== "e" || !isSign(raised, "^")) return false;
    const before = this.tokens[this.at - 1];
    const whole = /^[({]?([+-]?\d+)(?![\d.\p{L}])/u.exec(exponent)?.[1];
    if (before?.kind === "numeral" && whole) {
      const spellings = [`${before.text}e${whole}`, `${before.text}*e^${whole}`];
      refuseAmbiguous(this.style, "its e could mean a power of ten or Euler's number", ...spellings);
    }
    return true;
  }

  private stuck(): Unreadable {
    return this.next ? new Unexpected(this.next.source) : new Unreadable("it ends too soon");
  }

  private source(from: number, to?: number): string {
    return sourceOf(this.tokens.slice(from, to));
  }

  private sum(): Tree {
    let left = this.term();
    for (let sign = this.take("+-"); sign; sign = this.take("+-"))
      left = { kind: sign.text as "+" | "-", left, right: this.term() };
    return left;
  }

  private term(): Tree {
    const product = this.product();
    return this.take(isRadians) ? { kind: "radians", of: product } : product;
  }

  private product(): Tree {
    const from = this.at;
    let left = this.signed();
    for (let bar = from; ; ) {
      const sign = this.take("*/");
      if (!sign && !this.beginsFactor(this.next) && !this.powerOfEAhead()) return left;
      const before = this.at;
      const right = this.signed();
      if (!sign && left.kind === "/") {
        const [above, below, factor] = [
          this.source(from, bar),
          this.source(bar + 1, before),
          this.source(before, this.at),
        ];
        const spellings = [`(${above}/${below})*${factor}`, `${above}/(${below}*${factor})`];
        refuseAmbiguous(this.style, `it is unclear whether ${factor} is under the bar`, ...spellings);
      }
      if (sign) bar = before - 1;
      left = { kind: sign?.text === "/" ? "/" : "*", left, right };
    }
  }

  private signed(operand = (): Tree => this.withDegrees(this.power(true))): Tree {
    const sign = this.take("+-");
    if (!sign) return operand();
    const of = this.signed(operand);
    return sign.text === "-" ? { kind: "negative", of } : of;
  }

  private power(mayBeMixed: boolean): Tree {
    const from = this.at;
    const left = this.atom(mayBeMixed);
    const raised = this.take(isSuperscript);
    if (raised && this.next?.text === "√" && !this.next.gap)
      throw new Unreadable(`${raised.text} could be a power or the index of the root`, "2^3 * sqrt(8) or 2 * 8^(1/3)");
    if (raised) return { kind: "^", left, right: exactly(Number(raised.text.normalize("NFKC").replace("−", "-"))) };
    if (!this.take("^")) return left;
    const above = this.at;
    const right = this.signed(() => this.power(false));
    const { next } = this;
    const isBare = this.tokens[this.at - 1]?.kind === "numeral" && left.kind === "number";
    if (isBare && next && !next.gap && (this.isParameter(next) || (left.value === Math.E && isPi(next)))) {
      const [base, exponent] = [this.source(from, above), this.source(above, this.at)];
      const spellings = [`${base}${exponent}*${next.source}`, `${base}(${exponent}${next.source})`];
      refuseAmbiguous(this.style, `it is unclear whether ${next.source} is in the exponent`, ...spellings);
    }
    return { kind: "^", left, right };
  }

  /** A degree sign, and any minutes and seconds after it. */
  private withDegrees(tree: Tree): Tree {
    if (!this.take(isDegrees)) return tree;
    let of = tree;
    for (const [mark, parts] of [
      ["'", 60],
      ['"', 3600],
    ] as const) {
      const length = this.next?.kind === "numeral" ? numeralLength(this.tokens, this.at) : 0;
      if (length === 0 || of.kind !== "number" || !isSign(this.tokens[this.at + length], mark)) continue;
      const [value, slack] = this.numeral();
      if (value >= 60) throw new Unreadable(`${value}${mark} is not below 60`);
      this.at++;
      of = { kind: "number", value: of.value + value / parts, slack: (slack || 0.5) / parts };
    }
    return { kind: "degrees", of };
  }

  private numeral(): [value: number, slack: number] {
    const from = this.at;
    this.at += numeralLength(this.tokens, from);
    return readNumeral(this.tokens.slice(from, this.at), this.style.thousands, this.style);
  }

  /** The fraction of a mixed number such as 1½, 1 1/2 or 1\frac{1}{2}, and how many tokens it has. */
  private fractionAhead(): { above: number; below: number; length: number; inTex: boolean } | null {
    const { next } = this;
    const three = this.source(this.at, this.at + 3);
    const found =
      (isFraction(next) && /^(\d+)⁄(\d+)$/.exec(next?.text.normalize("NFKC") ?? "")) ||
      /^(\d+) *\/ *(\d+)$/.exec(three) ||
      /^\\?[dt]?frac *\{(\d+)\} *\{(\d+)\}$/.exec(three) ||
      /^\\?[dt]?frac *(\d)(\d)$/.exec(this.source(this.at, this.at + 2));
    if (!found) return null;
    const length = isFraction(next) ? 1 : found[0] === three ? Math.min(3, this.tokens.length - this.at) : 2;
    return { above: Number(found[1]), below: Number(found[2]), length, inTex: next?.kind === "word" };
  }

  private number(mayBeMixed: boolean): Tree {
    const [value, slack] = this.numeral();
    const fraction = slack === 0 && this.fractionAhead();
    if (!fraction) return { kind: "number", value, slack };
    const { above, below, length, inTex } = fraction;
    const isRaised = isSign(this.tokens[this.at + length], "^") && length > 1;
    if (!mayBeMixed || above >= below || isRaised) {
      const spellings = ["+", "*"].map((sign) => `${value} ${sign} ${above}/${below}`);
      throw new Unreadable(`the fraction after ${value} could be added to it or multiplied`, spellings.join(" or "));
    }
    if (inTex) this.style.note?.(`The fraction after ${value} was added to it, as in a mixed number.`);
    this.at += length;
    return exactly(value + above / below);
  }

  private atom(mayBeMixed: boolean): Tree {
    const { next } = this;
    if (next?.kind === "numeral") return this.number(mayBeMixed);
    if (next && this.take(({ kind }) => kind === "name")) return { kind: "name", name: next.text };
    if (this.style.parameter && this.take(this.isParameter))
      return { kind: "parameter", value: this.style.parameter.value };
    if (this.take(({ source }) => source === "e" || (source === "E" && isSign(this.tokens[this.at + 1], "^"))))
      return exactly(Math.E);
    const name = functionNamed(next);
    if (!next || !(next.kind === "group" || isFraction(next) || isPi(next) || name)) throw this.stuck();
    this.at++;
    if (name) return this.application(name, next);
    if (!isPi(next)) return this.within(next.kind === "group" ? next.inner : tokenise(next.text.normalize("NFKC")));
    // A spreadsheet's PI().
    this.take(({ source }) => source === "()");
    return { kind: "pi" };
  }

  private within(tokens: readonly Token[]): Tree {
    return { kind: "bracket", of: parse(tokens, this.style) };
  }

  private application(name: FunctionName | Construct, token: Token): Tree {
    switch (name) {
      case "fraction":
        return this.fraction();
      case "min":
      case "max":
        return this.extreme(name);
      case "parameter":
        return { kind: "parameter", value: Number(sourceOf(this.take(({ kind }) => kind === "group")?.inner ?? [])) };
      case "log": {
        const call = this.call("ln", token);
        if (call.kind === "call" && !call.fromProgram)
          refuseAmbiguous(this.style, "log has no base", `ln(${call.argumentSource})`, `log10(${call.argumentSource})`);
        return call;
      }
      default:
        return isRatioName(name) ? this.raisedCall(name, token) : this.call(name, token);
    }
  }

  /** Semicolons separate the arguments if there are any, then commas with a blank after them, and else all commas. */
  private extreme(kind: "min" | "max"): Tree {
    const inner = this.take((token) => token.kind === "group")?.inner ?? [];
    const placesOf = (cuts: (token: Token, i: number) => boolean): number[] =>
      inner.flatMap((token, i) => (cuts(token, i) ? i : []));
    const cuts = [
      placesOf((token) => isSign(token, ";")),
      placesOf((token, i) => isSign(token, ",") && !!inner[i + 1]?.gap),
      placesOf((token) => isSign(token, ",")),
    ].find(({ length }) => length > 0);
    const couldBeDecimal = (cut: number): boolean =>
      inner[cut - 1]?.kind === "numeral" && numeralLength(inner, cut - 1) > 1;
    if (!cuts || (cuts.length > 1 && cuts.some(couldBeDecimal)))
      throw new Unreadable(`${kind} takes two numbers or more`, `${kind}(1; 2)`);
    return [-1, ...cuts]
      .map((cut, i) => this.within(inner.slice(cut + 1, cuts[i])))
      .reduce((left, right) => ({ kind, left, right }));
  }

  /** sin²(u) is the square of the sine, and sin⁻¹(u) is the inverse function. */
  private raisedCall(name: RatioName, token: Token): Tree {
    const from = this.at;
    if (this.take("^")) {
      this.take("-");
      this.at++;
    } else if (!this.take(isSuperscript)) return this.call(name, token);
    const written = this.source(from, this.at).normalize("NFKC");
    const exponent = Number(written.replace("−", "-").replace(/[\^(){} ]/g, ""));
    if (exponent === -1 && (name === "sin" || name === "cos" || name === "tan")) return this.call(`a${name}`, token);
    if (!(exponent > 0)) throw new Unreadable(`the power of ${token.source} is unclear`, `${name}(30)^2`);
    return { kind: "bracket", of: { kind: "^", left: this.call(name, token), right: exactly(exponent) } };
  }

  private fraction(): Tree {
    const { text = "", inner = [] } = this.tokens[this.at++] ?? {};
    const comma = inner.findIndex((token) => isSign(token, ","));
    if (text === "{") return quotient(this.within(inner), this.atom(false));
    if (comma >= 0) return quotient(this.within(inner.slice(0, comma)), this.within(inner.slice(comma + 1)));
    if (/^\d\d$/.test(text)) return quotient(exactly(Number(text[0])), exactly(Number(text[1])));
    throw new Unreadable("a fraction needs two parts");
  }

  private call(name: FunctionName, token: Token): Tree {
    const { source } = token;
    const inTex = source.startsWith("\\");
    const fromProgram = source.includes(".") || (this.next?.text === "[" && !inTex);
    const index = source === "\\sqrt" && this.next?.text === "[" ? this.atom(false) : null;
    const { next } = this;
    if (next?.kind === "group")
      requireOneArgument(next, fromProgram || ["atan", "float", "int"].includes(name) || token.text === "log");
    const from = this.at;
    let argument = this.atom(false);
    if (isRatioName(name) && !(fromProgram && next?.kind === "group")) argument = this.withDegrees(argument);
    if (next?.kind !== "group" && this.couldGoOn(token, argument)) {
      const [first, rest] = [this.source(from, this.at), this.source(this.at)];
      const spellings = `${source}(${first}${rest}) or ${source}(${first})${rest}`;
      throw new Unreadable(`it is unclear how much is inside ${source}; use brackets`, spellings);
    }
    if (index) return { kind: "bracket", of: { kind: "^", left: argument, right: quotient(exactly(1), index) } };
    const isBracketed = next?.kind === "group" && this.at === from + 1;
    const argumentSource = isBracketed ? sourceOf(next.inner) : this.source(from, this.at);
    return { kind: "call", name, source, fromProgram, argument, argumentSource };
  }

  /** Whether the next token could belong to an argument that has no brackets. */
  private couldGoOn(functionToken: Token, argument: Tree): boolean {
    const { next } = this;
    if (!next) return false;
    // √3/2 and √2(1 + √3) have one reading, and so has TeX's \sqrt2\pi. √2π has two.
    if (/^(?:sqrt|cbrt)$/.test(functionNamed(functionToken) ?? ""))
      return (
        functionToken.source !== "\\sqrt" &&
        (isPi(next) || this.isParameter(next) || (next.kind === "name" && !next.gap))
      );
    if (isSign(next, "/^") || isSuperscript(next)) return true;
    // A degree sign ends an angle, and so does the next function in sin 30 cos 60.
    if (argument.kind === "degrees" || isRatio(next)) return false;
    return isSign(next, "*") ? !isRatio(this.tokens[this.at + 1]) : this.beginsFactor(next);
  }
}

/** Where a function can have a second argument, the comma of atan(3,4) need not be a decimal mark. */
function requireOneArgument({ inner, source }: Token, mayHaveTwo: boolean): void {
  const comma = inner.findIndex((token) => isSign(token, ","));
  if (mayHaveTwo && comma >= 0 && inner[comma - 1]?.text !== "0")
    throw new Unreadable(
      `the comma in ${source} could be a decimal mark or begin a second argument`,
      "atan(3/4) or atan(0.75)",
    );
}

export const parse = (tokens: readonly Token[], style: Style): Tree => new Parser(tokens, style).whole();

/** Whether any part of the tree passes the test. */
export function holds(tree: Tree, wanted: (part: Tree) => boolean): boolean {
  const parts =
    "of" in tree ? [tree.of] : "left" in tree ? [tree.left, tree.right] : "argument" in tree ? [tree.argument] : [];
  return wanted(tree) || parts.some((part) => holds(part, wanted));
}
