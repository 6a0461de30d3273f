import fc from "fast-check";
import { expect, test } from "vitest";
import { spansOf, typesetTitle } from "../../../shared/notation/titles.ts";

const shown = (title) =>
  spansOf(typesetTitle(title))
    .map(({ text, index }) => (index ? `<${index} ${text}>` : text))
    .join("");

test.each([
  ["Worst $R_1/R_3$", "Worst R₁/R₃"],
  ["\\(x^2\\) and $x^{-12}$", "x² and x⁻¹²"],
  ["$h_b \\le d_{AB}$", "h<sub b> ≤ d<sub AB>"],
  ["$R_{\\max}$, $R_\\text{opt}$, $2^{n+1}$", "R<sub max>, R<sub opt>, 2<super n+1>"],
  ["$\\alpha=60^\\circ$, $\\angle ABC$, $A'$", "α = 60°, ∠ABC, A′"],
  ["$\\frac{\\sqrt3}{2}$, $\\frac{a+b}{c}$, $\\frac12 x$", "√3/2, (a + b)/c, (1/2)x"],
  ["$2\\frac12$", "2(1/2)"],
  ["$\\frac{R_1}{R_3}$", "R₁/R₃"],
  ["$a/\\frac{b}{c}$, $\\sqrt2 x$, $\\sqrt{2x}$", "a/(b/c), √2 x, √(2x)"],
  ["$\\max_P R_1$, $2\\sin\\theta$, $\\cos(x)$", "max<sub P> R₁, 2 sin θ, cos(x)"],
  ["$P=(-1,2)\\in\\mathbb{R}^2$", "P = (−1, 2) ∈ ℝ²"],
  ["$5% \\text{ of non-obtuse}$", "5% of non-obtuse"],
])("%s is typeset", (title, expected) => expect(shown(title)).toBe(expected));

test.each(["It costs $5 or $6", "a_1 \\alpha", "$\\input{x}$", "$\\sqrt[3]{2}$", "$x_{a_b}$", "${x$", "$x^$"])(
  "%s stays as typed",
  (title) => expect(shown(title)).toBe(title),
);

test("no title is an error", () => {
  const unit = fc.constantFrom(..."{}$^_ x1", "\\frac", "\\sqrt", "\\text", "\\hat", "\\");
  fc.assert(
    fc.property(fc.string({ unit }), (tex) => void expect(typesetTitle(`$${tex}$`)).not.toBe("")),
    { seed: 1, numRuns: 2000 },
  );
  expect(typesetTitle(`$${"{".repeat(999)}x${"}".repeat(999)}$`)).toBe("x");
});
