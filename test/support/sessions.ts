// Sessions in which every field is set, and none to its default.
import fc from "fast-check";
import { layersFor } from "../../shared/documents/view.ts";
import { usualStart } from "../../shared/geometry/named-points.ts";
import { fromPreset } from "../../shared/geometry/polygon-presets.ts";
import { namedCase } from "../../shared/problem/case.ts";
import { share } from "./cases.ts";

const words = fc.constantFrom("Prałat", "三", "50% <b> & $x_1$", '"quoted"', "a\\b");
const text = fc.array(words, { minLength: 1, maxLength: 3 }).map((some) => some.join(" "));

function sessionsOn(shape, rules) {
  const edges = shape.length;
  const { start, startName } = namedCase(shape, usualStart(shape));
  const stop = fc.record({ edge: fc.nat(edges - 1), along: share });
  const [first, ...fields] = shape.flat();
  return fc.record({
    shape: fc.constant(shape),
    start: fc.constant(start),
    startName: fc.constant(startName),
    rules: fc.constant(rules),
    name: text,
    notes: text.map((line) => `${line}\nand more`),
    tags: fc.uniqueArray(words, { minLength: 1 }),
    attempt: fc.record({
      routes: fc.array(fc.array(stop, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 }),
      revealed: fc.boolean(),
      hidden: fc.boolean(),
    }),
    variation: fc.constant({
      letter: "u",
      from: first - 0.01,
      to: first + 0.01,
      value: first,
      form: "vertices",
      fields: ["u", ...fields],
      start: { kind: "named", name: startName },
      rules,
      plotted: ["R2"],
    }),
    question: fc.record({
      ask: fc.constantFrom("worst:R1/R2", "best:R2", "R2", "(R1 - R2)/PA"),
      goal: text,
      hint: text,
      why: text,
      within: fc.constant(2.5),
    }),
    answer: fc.record({ value: share, placed: fc.constant(true), revealed: fc.boolean(), hidden: fc.boolean() }),
    problem: fc.constant("0123abcd"),
    view: fc.record({
      robots: fc.constantFrom("all", 2),
      race: fc.constant([1, edges]),
      layers: fc.subarray(layersFor(edges), { minLength: 1, maxLength: 2 }),
      heat: fc.constantFrom("R1/R2", "(R1 - R2)/R3", "R2 <= 1.2*R3"),
      rival: fc.constant(edges === 3 ? "LDR" : null),
      frame: fc.constant({ minX: -2, minY: -2, maxX: 5, maxY: 5 }),
      speed: fc.constantFrom(0.5, 2),
      loop: fc.constant(true),
      snap: fc.constant(false),
      nonObtuse: fc.constant(edges === 3),
    }),
  });
}

export const fullSessions = fc
  .constantFrom("scalene", "3-4-5", "square")
  .chain((preset) =>
    sessionsOn(fromPreset(preset), { roundTrip: true, lines: true, speeds: [2, 0.5], touch: ["AB", "BC"] }),
  )
  .map((session) => JSON.parse(JSON.stringify(session)));
