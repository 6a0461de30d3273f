import fc from "fast-check";
import temml from "temml";
import { expect, test } from "vitest";
import { inputFor } from "../../../shared/notation/note-macros.ts";
import { partsOfNote } from "../../../shared/notation/notes.ts";

const formulasIn = (note) => partsOfNote(note).flatMap(({ tex }) => tex ?? []);

test.each([
  ["Show $R_1 \\le 4R_3$, then $x$.", ["R_1 \\le 4R_3", "x"]],
  ["$ a + b $ and $ x $", [" a + b ", " x "]],
  ["$$\\frac12$$", ["\\frac12"]],
  ["$2\\pi$", ["2\\pi"]],
  ["$\\$5$", ["\\$5"]],
  ["$a +\nb$", ["a +\nb"]],
  ["It costs $5 or $6.", []],
  ["From $5-$10", []],
  ["5 $ here or 6 $ there", []],
  ["It costs $5, and $x$ is free", ["x"]],
  ["$a\n\nb$", []],
  ["\\$x\\$", []],
  ["$\\label{app}$", []],
  ["$\\begin{alignedat}{2}a\\end{alignedat}$", ["\\begin{alignedat}{2}a\\end{alignedat}"]],
  ["$\\begin{alignedat}{999999999}a\\end{alignedat}$", []],
  ["$\\def\\t{t}\\begin{aligneda\\t}{999999999}a\\end{aligneda\\t}$", []],
])("the formulas of %j", (note, formulas) => expect(formulasIn(note)).toEqual(formulas));

test("no character of a note is lost", () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("$", " ", "x", "1", "\n", "^", "word") }), (note) => {
      expect(partsOfNote(note).reduce((all, { text }) => all + text, "")).toBe(note);
    }),
    { seed: 1, numRuns: 2000 },
  ));

function typeset(note) {
  const { source, options } = inputFor(partsOfNote(note)[0]);
  return temml.renderToString(source, options);
}

test("a percent sign is per cent, escaped or not", () => {
  for (const note of ["$a = 5% of R_1$", "$a = 5\\% of R_1$"])
    expect(typeset(note).replace(/<[^>]*>/g, "")).toBe("a=5%ofR1");
});

test("LaTeX's brackets are formulas, and the square ones are displayed", () =>
  expect(partsOfNote("\\(x^2\\)\\[a\\\\[2pt]\nb\\]").map(({ tex, display }) => [tex, display])).toEqual([
    ["x^2", false],
    ["a\\\\[2pt]\nb", true],
  ]));

test.each(["$\\overset{\\frown}{AB}$", "$\\stackrel{\\text{by def}}{AB}$", "$\\overset?=$", "$\\overset{a}{B}$"])(
  "%s is stacked",
  (note) => expect(typeset(note)).toSatisfy((html) => html.includes("<mover>") && !/<msup|<mo\b[^>]*><mi/.test(html)),
);

test("a term can be cancelled to a value", () => expect(typeset("$a\\cancelto{0}{x}$")).toContain("tml-cancelto"));

test("a formula can define a macro", () => expect(typeset("$\\def\\f#1{#1+#1}\\f x$").match(/>x</g)).toHaveLength(2));

const repeating = (name, body) => `\\def\\${name}#1{${body}{${"#1".repeat(30)}}}`;

test.each([
  [
    "each repeat their argument",
    `${repeating("a", "")}${[..."bcdefg"].map((name, i) => repeating(name, `\\${"abcdef"[i]}`)).join("")}\\g x`,
  ],
  ["call themselves", "\\def\\a#1{\\a{#1#1}}\\a x"],
  ["double their own text", `\\def\\a{xx}${"\\edef\\a{\\a\\a}".repeat(40)}\\a`],
  ["are built in, and set their argument twice", `${"\\cancelto{0}{".repeat(30)}x${"}".repeat(30)}`],
  ["are new commands", "\\newcommand\\f[1]{\\f{#1#1#1}}\\f x"],
])("macros that %s are stopped", (_, tex) =>
  expect(() => typeset(`$${tex}$`)).toThrow(/too long once|Too many expansions/),
);
