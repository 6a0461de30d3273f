// A random expression, printed as each kind of program or person would, reads back as its own value or is refused.

import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../shared/errors.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import { runs } from "../../support/cases.ts";

const whole = fc.integer({ min: 1, max: 12 });
const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.oneof(whole, fc.constantFrom(0.5, 2.25, 17, 120, "pi")),
    fc.tuple(fc.constantFrom("+", "-", "*", "*", "/", "^"), tie("tree"), tie("tree")),
    fc.tuple(fc.constantFrom("+", "-", "*", "*", "/"), tie("tree"), tie("tree")),
    fc.tuple(fc.constantFrom("negative", "sqrt"), tie("tree")),
    fc.tuple(fc.constantFrom("sin", "cos"), tie("angle")),
    // Only programs agree on what a function of a plain number is.
    fc.tuple(fc.constantFrom("sin of radians", "atan in radians"), tie("tree")),
  ),
  angle: fc.oneof(
    fc.tuple(fc.constant("°"), fc.integer({ min: 1, max: 359 })),
    fc.tuple(whole, whole).map(([above, below]) => ["/", ["*", above, "pi"], below]),
    whole.map((times) => ["*", times, "pi"]),
    fc.tuple(whole, whole).map(([degrees, radians]) => ["+", ["°", degrees], ["rad", radians]]),
  ),
}));

function worth(tree) {
  if (!Array.isArray(tree)) return tree === "pi" ? Math.PI : tree;
  const [p, q] = tree.slice(1).map(worth);
  const values = {
    "+": p + q,
    "-": p - q,
    "*": p * q,
    "/": p / q,
    "^": p ** q,
    negative: -p,
    "°": (p * Math.PI) / 180,
    rad: p,
  };
  const value = values[tree[0]] ?? Math[tree[0].split(" ")[0]](p);
  // Near zero or far from it, rounding would decide the comparison.
  return Math.abs(value) > 1e-4 && Math.abs(value) < 1e5 ? value : Number.NaN;
}

const PLAIN = { pi: "pi", times: "*", power: "^", call: (name, inner) => `${name}(${inner})`, degrees: (n) => `${n}°` };
const TEX = {
  ...PLAIN,
  pi: "\\pi ",
  times: " \\cdot ",
  juxtaposes: true,
  call: (name, inner) => (name === "sqrt" ? `\\sqrt{${inner}}` : `\\${name} ${inner}`),
  degrees: (n) => `${n}^\\circ `,
  exponent: (inner) => `{${inner}}`,
};
const DIALECTS = {
  plain: PLAIN,
  "by hand": {
    ...PLAIN,
    pi: "π",
    times: "·",
    juxtaposes: true,
    call: (name, inner) => (name === "sqrt" ? `√(${inner})` : `${name} ${inner}`),
  },
  spreadsheet: {
    ...PLAIN,
    pi: "PI()",
    call: (name, inner) => `${name.toUpperCase()}(${inner})`,
    degrees: (n) => `RADIANS(${n})`,
    radians: (n) => `(${n}*PI()/PI())`,
  },
  "TeX with slashes": TEX,
  "TeX with fractions": { ...TEX, fraction: (above, below) => `\\frac{${above}}{${below}}` },
  SymPy: {
    ...TEX,
    fraction: (above, below) => `\\frac{${above}}{${below}}`,
    call: (name, inner) => `\\${name}{\\left(${inner} \\right)}`,
  },
  NumPy: {
    isProgram: true,
    pi: "np.pi",
    times: " * ",
    power: "**",
    call: (name, inner) => `np.${name.replace("atan", "arctan")}(${inner})`,
    degrees: (n) => `np.radians(${n})`,
    radians: String,
  },
  Mathematica: {
    ...PLAIN,
    isProgram: true,
    pi: "Pi",
    juxtaposes: true,
    call: (name, inner) => `${{ sin: "Sin", cos: "Cos", sqrt: "Sqrt", atan: "ArcTan" }[name]}[${inner}]`,
    degrees: (n) => `${n} Degree`,
    radians: String,
  },
};

const [SUM, PRODUCT, POWER, ATOM] = [1, 2, 3, 4];

/** The text, with as few brackets as its readers need, and how tightly it binds. */
function print(tree, dialect) {
  if (!Array.isArray(tree)) return [tree === "pi" ? dialect.pi : String(tree), ATOM];
  const [kind, p, q] = tree;
  const part = (inner, least) => {
    const [text, binds] = print(inner, dialect);
    return binds < least ? `(${text})` : text;
  };
  if (kind === "+" || kind === "-") return [`${part(p, SUM)} ${kind} ${part(q, PRODUCT)}`, SUM];
  if (kind === "negative") return [`-${part(p, POWER)}`, SUM];
  if (kind === "^")
    return [part(p, ATOM) + dialect.power + (dialect.exponent?.(part(q, SUM)) ?? part(q, POWER)), POWER];
  if (kind === "/" && dialect.fraction) return [dialect.fraction(part(p, SUM), part(q, SUM)), PRODUCT];
  if (kind === "/") return [`${part(p, PRODUCT)}/${part(q, POWER)}`, PRODUCT];
  if (kind === "*") {
    const right = part(q, POWER);
    return [part(p, PRODUCT) + (dialect.juxtaposes && !/^\d/.test(right) ? " " : dialect.times) + right, PRODUCT];
  }
  if (kind === "°") return [dialect.degrees(p), PRODUCT];
  if (kind === "rad") return [dialect.radians?.(p) ?? `${p} rad`, PRODUCT];
  fc.pre(!kind.includes(" ") || !!dialect.isProgram);
  const name = kind.split(" ")[0];
  const isBare = /[^)\]}]$/.test(dialect.call(name, "x"));
  // People write cos 2π/5 for the cosine of all that.
  return [dialect.call(name, part(p, isBare ? PRODUCT : SUM)), isBare ? PRODUCT : ATOM];
}

test.each(Object.keys(DIALECTS))("%s", (name) => {
  const counts = { read: 0, refused: 0 };
  fc.assert(
    fc.property(trees, (tree) => {
      const [[text], value] = [print(tree, DIALECTS[name]), worth(tree)];
      fc.pre(Number.isFinite(value) && text.length <= 200);
      let read = Number.NaN;
      try {
        read = parseNumber(text);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        counts.refused++;
        return;
      }
      expect(read / value, text).toBeCloseTo(1, 6);
      counts.read++;
    }),
    { numRuns: runs(3000) },
  );
  expect(counts.read).toBeGreaterThan(3 * counts.refused);
});
