import { expect, test } from "vitest";
import { caseAt } from "../../../shared/documents/variation.ts";
import { variationSchema } from "../../../shared/documents/variation-schema.ts";

test.each([
  ["1/2u", 1.5],
  ["u/2√3", 1.5 * Math.sqrt(3)],
  ["1,200*u", 3.6],
  ["u*atan(1)/45", 3],
  ["u+sin(1)", 3 + Math.sin(Math.PI / 180)],
  ["2^2u", 12],
])("the stored formula %s, which can no longer be typed, keeps its value", (formula, height) => {
  const variation = variationSchema.parse({
    ...{ letter: "u", from: 1, to: 4, value: 3, plotted: ["R1"], start: { kind: "named", name: "centroid" } },
    ...{ form: "vertices", fields: [1, formula, 0, 0, 2, 0] },
  });
  expect(caseAt(variation, 3).shape[0]).toEqual([1, expect.closeTo(height, 12)]);
});
