import fc from "fast-check";
import { expect, test } from "vitest";
import { readHeat } from "../../../shared/documents/heat.ts";
import { InputError } from "../../../shared/errors.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import { CASE_QUANTITIES, readQuantity, readQuantityOfShape, unitOf } from "../../../shared/problem/case-quantities.ts";
import { readConjecture } from "../../../shared/problem/conjecture.ts";
import { readFormula } from "../../../shared/problem/formula.ts";

const VALUES = {
  R1: 7,
  R2: 3,
  R3: 2,
  r: 3,
  PA: 5,
  PB: 4,
  PC: 6,
  A: 60,
  a: 8,
  area: 9,
  "worst:R1/R3": 4,
  "best:R2": 1.5,
};
const valueIn = (formula) => formula.at(formula.names.map((name) => VALUES[name]));

test("the usual quantities keep their spelling", () => {
  expect(CASE_QUANTITIES.map((name) => readQuantity(name))).toEqual(CASE_QUANTITIES);
  const typed = ["max r1/r3", "Worst: R_1/R_3", "worst:1:3", "1/3", "2", "min R2", "lrd", "Largest angle", "R₁ ÷ R₃"];
  expect(typed.map((text) => readQuantity(text, 3)).join(" ")).toBe(
    "worst:R1/R3 worst:R1/R3 worst:R1/R3 R1/R3 R2 best:R2 LRD largest-angle R1/R3",
  );
});

test.each([
  ["(r1−R_2) / R₃", "(R1 - R2)/R3", 2, 0],
  ["2R3", "2R3", 4, 1],
  ["R1R2", "R1*R2", 21, 2],
  ["R1/3", "R1/3", 7 / 3, 1],
  ["1/R3", "1/R3", 0.5, -1],
  ["2/r_3", "2/R3", 1, -1],
  ["r²", "r²", 9, 2],
  ["(2)", "2", 2, 0],
  ["2*radians(A)/pi", "2*radians(A)/pi", 2 / 3, 0],
  ["pi*A/360", "pi*A/360", Math.PI / 6, 0],
  ["-R1", "-R1", -7, 1],
  ["R1(R2+R3)", "R1(R2 + R3)", 35, 2],
  ["worst:R1/R3*R3 - R1", "worst:R1/R3*R3 - R1", 1, 1],
  ["worst:R1/R3/R2", "worst:R1/R3/R2", 4 / 3, -1],
  ["max(R1/R3) - max(R1/R3, 1)", "worst:R1/R3 - max(R1/R3, 1)", 0.5, 0],
  ["best(R2)/R3", "(best:R2)/R3", 0.75, 0],
  ["min(PA,PB,PC)", "min(PA,PB,PC)", 4, 1],
  ["|R3 - R1|", "abs(R3 - R1)", 5, 1],
  ["\\frac{R_{1}(P)}{\\|PA\\|}", "\\frac{R1}{PA}", 1.4, 0],
  ["0,5·√area + a sin(A/2)", "0,5*√area + a sin(A/2)", 5.5, 1],
  ["cos(radians(A))", "cos(radians(A))", 0.5, 0],
  ["acos(PB/a)", "acos(PB/a)", 60, 0],
  ["R1² + 1", "R1² + 1", 50, Number.NaN],
  ["ln(R3)", "ln(R3)", Math.LN2, Number.NaN],
])("%s is %s", (typed, text, value, degree) => {
  const formula = readFormula(readQuantity(typed, 3), 3);
  expect([formula.text, formula.degree]).toEqual([text, degree]);
  expect(valueIn(formula)).toBeCloseTo(value, 12);
});

test.each([
  ["R1 + foo", /"foo" is not a known name. The names are the makespans R1, R2, R3; the orders .* PA, PB, PC/],
  ["R12", /"R12" is not a known name/],
  ["R1/R4", /A triangle has no "R4"/],
  ["worst:R3/R1", /not a known name/],
  ["best:R2/R3", /ambiguous.*\(best:R2\)\/R3/],
  ["ab", /ambiguous.*a\*b or AB/],
  ["R1/2R3", /ambiguous.*R1\/\(2\*R3\)/],
  ["sin(R1/R2)", /degrees or in radians/],
  ["A - pi/2", /degrees, and which in radians/],
  ["2A/pi", /degrees, and which in radians.*radians\(A\)/],
  ["(2/pi)*A", /degrees, and which in radians/],
  ["R1(A)", /from the start P.*R1\*A/],
  ["R1 +", /ends too soon/],
  ["R1 ≤ R2", /is an inequality/],
  ["2*loss", /your own routes/],
  [`R1${"+R2".repeat(80)}`, /limit is 200/],
])("%s is refused", (typed, message) => expect(() => readQuantityOfShape(typed, 3)).toThrow(message));

test("a formula agrees with the same text with numbers in place of its names, and its spelling is stable", () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("R1", "R2", "r3", "PA", "area", "2", "0.25"),
      fc
        .tuple(tie("term"), fc.constantFrom("+", " - ", "*", " / "), tie("term"))
        .map(([left, sign, right]) => left + sign + right),
      fc.tuple(fc.constantFrom("", "-", "abs", "sqrt", "3", "tanh"), tie("term")).map(([f, x]) => `(${f}(${x}))`),
      fc.tuple(tie("term"), tie("term")).map(([x, y]) => `max(${x}; ${y})^2`),
    ),
  }));
  fc.assert(
    fc.property(term, (text) => {
      fc.pre(text.length < 120);
      const formula = readFormula(text, 3);
      expect(readFormula(formula.text).text).toBe(formula.text);
      const value = valueIn(readFormula(formula.text));
      fc.pre(Math.abs(value) < 1e6);
      const numbers = text.replace(/[Rr]\d|PA|area/g, (name) => `(${VALUES[name] ?? VALUES[name.toUpperCase()]})`);
      expect(value).toBeCloseTo(parseNumber(numbers), 7);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("any text gives a heat map that can be read again, or an error for the user", () => {
  const pieces = "R1|r|2|best:R2|max|/|-|(|)| |,|e|A|^|<=|sin|°|\\frac|{|}|constructor|'|½|.|E|_|√|rad".split("|");
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces, "|"), { maxLength: 6 }), (parts) => {
      let heat = "";
      try {
        heat = readHeat(parts.join(""));
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      expect(readHeat(heat)).toBe(heat);
    }),
    { seed: 1, numRuns: 4000 },
  );
});

test("an inequality's excess is positive where it fails, and has a degree only if its sides scale alike", () => {
  const read = ["R1≤R2+2·R3", "R1 \\geq 4R3", "R2 - R3 > 0", "R1 < 4"].map((text) => readConjecture(text, 3));
  expect(read.map(({ text, excess }) => [text, valueIn(excess), excess.degree])).toEqual([
    ["R1 <= R2 + 2*R3", 0, 1],
    ["R1 >= 4R3", 1, 1],
    ["R2 - R3 > 0", -1, 1],
    ["R1 < 4", 3, Number.NaN],
  ]);
  expect(() => readConjecture("1 < R1 < 2")).toThrow(/one at a time/);
  expect(() => readConjecture("R1 <=")).toThrow(/not an inequality of two/);
});

test("a π on one side of an inequality puts an inverse function on the other in radians", () => {
  const { left, right, excess } = readConjecture("acos(PB/a) <= pi/2", 3);
  expect(valueIn(left)).toBeCloseTo(Math.PI / 3, 12);
  expect(valueIn(left) - valueIn(right)).toBeCloseTo(valueIn(excess), 12);
});

test("only an angle has a unit", () => {
  expect(["A - B", "A/B", "sin(A)", "R1"].map(unitOf)).toEqual(["°", "", "", ""]);
});
