import { expect, test } from "vitest";
import { moveHandle, reshape } from "../../../shared/documents/editing.ts";
import { check } from "../../../shared/documents/schema.ts";
import { asExercise, sessionOf } from "../../../shared/documents/session.ts";
import { withCase, withCaseAndFormulas, withOtherRules } from "../../../shared/documents/session-editing.ts";
import { sessionContentSchema } from "../../../shared/documents/session-schema.ts";
import { caseAt } from "../../../shared/documents/variation.ts";
import { constantVariation, morph } from "../../../shared/documents/varying.ts";
import { fingerprintOf } from "../../../shared/documents/worksheet.ts";
import { fromPreset } from "../../../shared/geometry/polygon-presets.ts";
import { caseOf, namedCase } from "../../../shared/problem/case.ts";
import { EVERY_SESSION, openService } from "../../support/service.ts";

const EQUILATERAL = fromPreset("equilateral");
const under = (rules, name = "Case") => sessionOf(namedCase(EQUILATERAL, "incenter", rules), name);

test("the library measures a session under its own rules, and filters by them", async () => {
  const { call, names } = openService();
  const save = (content, id = null) => call("saveSession", { id, content });
  const { id } = await save(under(undefined, "a"));
  await save(under({ roundTrip: true }, "b"));
  await save(under({ lines: true, touch: ["AB"] }, "c"));
  const quantities = ["worst:R1/R3", "R3"];
  async function values() {
    await call("measureSessions", { quantities });
    const { rows } = await call("listSessions", { ...EVERY_SESSION, quantities });
    return rows.map((row) => row.values["worst:R1/R3"]);
  }
  expect(await values()).toEqual([expect.closeTo(4, 9), expect.closeTo(Math.sqrt(7), 5), null]);

  expect(
    await Promise.all(["paper", "other", "roundTrip", "touch", "speeds"].map((rules) => names({ rules }))),
  ).toEqual([["a"], ["b", "c"], ["b"], ["c"], []]);
  expect(await names({ search: "round trip" })).toEqual(["b"]);
  await save(under({ roundTrip: true }, "a"), id);
  expect((await values())[0]).toBeCloseTo(Math.sqrt(7), 5);
});

test("with whole lines a start is dragged and carried outside, and comes back in without them", () => {
  const { moved } = moveHandle(under({ lines: true }), "start", [3, 3], { snapRadius: 0, nonObtuse: false });
  expect(moved).toEqual(caseOf(EQUILATERAL, [3, 3], null, { lines: true }));
  const doubled = reshape(
    moved,
    EQUILATERAL.map(([x, y]) => [2 * x, 2 * y]),
  );
  expect(doubled.start).toEqual([expect.closeTo(6, 9), expect.closeTo(6, 9)]);
  const back = withOtherRules(sessionOf(moved), undefined);
  expect(check(sessionContentSchema, back, "It")).toEqual({ ...sessionOf(caseOf(EQUILATERAL, back.start)) });
});

test("a varied speed follows the slider, outlasts edits and other rules, and goes when it is set", () => {
  const session = under({ roundTrip: true });
  const variation = { ...constantVariation(session, "u"), value: 0.25, rules: { roundTrip: true, speeds: [1, "u"] } };
  const varied = withCaseAndFormulas(session, caseAt(variation, 0.25), variation);
  expect(varied.rules).toEqual({ roundTrip: true, speeds: [1, 0.25] });
  expect(check(sessionContentSchema, varied, "It")).toEqual(varied);
  expect(withCase(varied, reshape(varied, fromPreset("scalene"))).variation.rules).toEqual(variation.rules);
  expect(withOtherRules(varied, { lines: true, speeds: [1, 0.25] }).variation.rules).toEqual({
    lines: true,
    speeds: [1, "u"],
  });
  expect(withOtherRules(varied, { speeds: [2] }).variation).toBeUndefined();
});

test("one case morphs into another with its speeds, and not across another rule", () => {
  expect(caseAt(morph(under({ speeds: [3] }), under(undefined)), 0.5).rules).toEqual({ speeds: [2, 1, 1] });
  expect(() => morph(under({ lines: true }), under(undefined))).toThrow("Whole lines");
});

test("an exercise's fingerprint tells its rules", () => {
  const prints = [undefined, { roundTrip: true }, { speeds: [2] }].map((rules) =>
    fingerprintOf(asExercise(under(rules))),
  );
  expect(new Set(prints).size).toBe(3);
});
