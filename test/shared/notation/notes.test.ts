import fc from "fast-check";
import { expect, test } from "vitest";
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
])("the formulas of %j", (note, formulas) => expect(formulasIn(note)).toEqual(formulas));

test("no character of a note is lost", () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("$", " ", "x", "1", "\n", "^", "word") }), (note) => {
      expect(partsOfNote(note).reduce((all, { text }) => all + text, "")).toBe(note);
    }),
    { seed: 1, numRuns: 2000 },
  ));
