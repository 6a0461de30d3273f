import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHADING, scaleColour } from "../../../shared/scene/primitives/palette.ts";
import { standard } from "../../support/cases.ts";
import { direct } from "../../support/direct.ts";
import { scratch, trivisit, trivisitJson } from "../../support/processes.ts";

const VARY = ["vary", "--angles", "u,60,120-u", "--start", "0.5,0.2", "--over", "u=50,70"];

test("--of takes formulas, in a list whose commas may also be inside them", () => {
  const { samples } = trivisitJson([...VARY, "--of", "(r1-R2)/R3, min(R1,2R2); 0,5*R1", "R1 R2"]);
  const { R1, R2, R3 } = direct(standard([50, 60, 70]), [0.5, 0.2]);
  expect(samples[0].values).toEqual({
    "(R1 - R2)/R3": expect.closeTo((R1 - R2) / R3, 7),
    "min(R1,2R2)": expect.closeTo(Math.min(R1, 2 * R2), 7),
    "0,5*R1": expect.closeTo(R1 / 2, 7),
    R1: expect.closeTo(R1, 7),
    R2: expect.closeTo(R2, 7),
  });
});

test("any formula after --of may begin with a minus", () => {
  const { samples } = trivisitJson([...VARY, "--of", "-R1", "-R2", "-(A + B)", "-2r"]);
  expect(Object.keys(samples[0].values)).toEqual(["-R1", "-R2", "-(A + B)", "-2r"]);
});

test("a formula is text in a CSV file, and an unknown name gets the known ones", () => {
  const output = join(scratch(), "curve.csv");
  trivisit([...VARY, "--of=-R1+min(R2,R3)", "--csv", output]);
  expect(readFileSync(output, "utf8")).toContain(`u,"'-R1 + min(R2,R3)"`);
  expect(trivisit([...VARY, "--of", "R1/height"]).stderr).toMatch(/"height" is not a known name.*perimeter/s);
});

test("figures have the diverging scale and the shading", () => {
  function figure(heat, name) {
    const output = join(scratch(), name);
    expect(trivisit(["figure", "--angles", "60,45", "--robots", "2", "--heat", heat, "--output", output]).status).toBe(
      0,
    );
    return readFileSync(output, "utf8").toLowerCase();
  }
  const signed = figure("PB - PC", "signed.tex");
  for (const band of [0.5, 47.5]) expect(signed).toContain(scaleColour(band / 48, "diverging").slice(1));
  expect(figure("R2 < 1.2R3", "shaded.tex")).toContain(`opacity=${SHADING.alpha}, even odd rule`);
  expect(figure("R2 < 1.2R3", "shaded.pdf")).toMatch(new RegExp(`/ca ${SHADING.alpha}\\s`));
  expect(figure("R2 < 1.2R3", "shaded.svg")).toMatch(/r2 &lt; 1\.2r3<.*fails at the shaded starts/s);
});
