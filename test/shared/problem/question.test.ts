import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { review } from "../../../main/solver/analysis/review.ts";
import { valuesOf } from "../../../main/solver/quantities/values.ts";
import { viewUnderQuestion, withAsk } from "../../../shared/documents/asking.ts";
import { publicationOf } from "../../../shared/documents/publishing.ts";
import { asExercise, sessionOf } from "../../../shared/documents/session.ts";
import { withCase } from "../../../shared/documents/session-editing.ts";
import { sessionContentSchema } from "../../../shared/documents/session-schema.ts";
import { LAYER_NAMES } from "../../../shared/documents/view.ts";
import { fingerprintOf } from "../../../shared/documents/worksheet.ts";
import { distance } from "../../../shared/geometry/point.ts";
import { fromPreset } from "../../../shared/geometry/polygon-presets.ts";
import { pathLength } from "../../../shared/geometry/segment.ts";
import { playOfAttempt } from "../../../shared/problem/attempt.ts";
import { namedCase } from "../../../shared/problem/case.ts";
import { markOf, neededToMark } from "../../../shared/problem/question.ts";
import { ROOT } from "../../support/processes.ts";

// From the centre of an equilateral triangle, one robot needs 4 inradii and three need 1.
const centre = sessionOf(namedCase(fromPreset("equilateral"), "incenter"));
const r = Math.sqrt(3) / 6;
const marked = (one) => markOf(one, valuesOf(one, neededToMark(one)));

test("each kind of answer loses its distance from the truth, and no answer has no mark", () => {
  const corners = { routes: [[0, 1].map((edge) => ({ edge, along: 0 }))], revealed: false };
  expect(marked({ ...centre, attempt: corners }).loss).toBeCloseTo(100 * ((2 * r + 1) / (4 * r) - 1), 9);
  const atVertex = { ...centre, start: centre.shape[0], startName: null, answer: { placed: true } };
  expect(marked({ ...atVertex, question: { ask: "worst:R1/R3" } }).loss).toBeCloseTo(75, 6);
  expect(marked({ ...atVertex, question: { ask: "best:R3" } }).loss).toBeCloseTo(200, 3);
  for (const value of [3, 5])
    expect(marked({ ...centre, question: { ask: "R1/R3" }, answer: { value } }).loss).toBeCloseTo(25, 9);
  for (const ask of [undefined, "best:R3", "R1"]) expect(marked(asExercise(withAsk(centre, ask)))).toBeNull();
});

test("an exact answer loses nothing, whatever rounding does to the truth", () => {
  const predicted = (value) => markOf({ ...centre, question: { ask: "R2" }, answer: { value } }, [13 + 2e-15]).loss;
  expect(predicted(13)).toBe(0);
  expect(predicted(13.000013)).toBeCloseTo(1e-4, 9);
});

test("a question for a start keeps back the author's start, the heat map and the telling layers", () => {
  const lit = { ...centre, view: { ...centre.view, layers: LAYER_NAMES, heat: "R1/R3" } };
  const set = asExercise(withAsk(lit, "worst:R1/R3"));
  expect(marked({ ...set, answer: { placed: true } }).loss).toBeGreaterThan(20);
  expect(viewUnderQuestion(set)).toMatchObject({ race: [1, 3], layers: ["lengths", "angles", "grid"], heat: null });
  expect(viewUnderQuestion({ ...set, answer: { revealed: true } }).heat).toBe("R1/R3");
});

test("a fingerprint covers what is asked, and the start unless that is the answer", () => {
  const prints = (ask) => [centre.start, [0.5, 0.1]].map((start) => fingerprintOf({ ...withAsk(centre, ask), start }));
  expect(new Set(prints("best:R2")).size).toBe(1);
  expect(new Set([undefined, "R1", "R2", "best:R1", "best:R2"].flatMap(prints)).size).toBe(8);
});

test("a withheld page has neither the hint nor the reason, and a question that is put away stays at home", () => {
  const content = { ...centre, question: { ask: "R1", goal: "GOAL", hint: "HINT", why: "WHY" } };
  const words = (one, options) =>
    JSON.stringify(publicationOf({ kind: "session", content: one }, options)).match(/GOAL|HINT|WHY/g);
  expect(words(content, { exercise: true })).toEqual(["GOAL", "HINT", "WHY"]);
  expect(words(content, { exercise: true, withheld: true })).toEqual(["GOAL"]);
  expect(words({ ...content, answer: { hidden: true } }, {})).toBeNull();
});

test("a file cannot ask a triangle for four robots", () => {
  const { error } = sessionContentSchema.safeParse(withAsk(centre, "R4"));
  expect(error.issues[0].message).toBe("a triangle cannot be asked for R4");
});

test("a shape that loses a vertex loses a question that it cannot be asked", () => {
  const square = sessionOf(namedCase(fromPreset("square"), "centroid"));
  expect(["R3", "R4"].map((ask) => withCase(withAsk(square, ask), centre).question)).toEqual([
    { ask: "R3" },
    undefined,
  ]);
});

test("own routes unfold to a line of their own length, which is straight only if the stops are the best", () => {
  const place = { shape: fromPreset("scalene"), start: [0.42, 0.3] };
  const loose = [[0, 2, 1].map((edge) => ({ edge, along: 0.5 }))];
  const [bent, straight] = [loose, review({ ...place, routes: loose }).tight].map((routes) => {
    const { unfolding, makespan } = playOfAttempt(place, { routes, revealed: false });
    const line = unfolding.paths.at(-1);
    expect(pathLength(line)).toBeCloseTo(makespan, 12);
    return makespan - distance(line[0], line.at(-1));
  });
  expect(bent).toBeGreaterThan(0.01);
  expect(straight).toBeCloseTo(0, 12);
});

test("the answers to a released worksheet keep their fingerprints", () => {
  const { sessions } = JSON.parse(readFileSync(join(ROOT, "test/fixtures/answers-released.trivisit"), "utf8"));
  expect(sessions.map((one) => fingerprintOf({ ...one, shape: one.triangle ?? one.polygon }))).toEqual([
    "5e76125f",
    "755b419c",
    "f47e4b8d",
  ]);
});
