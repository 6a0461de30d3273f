import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { traceCurve } from "../../../main/solver/curves/curve.ts";
import { solveCase } from "../../../main/solver/routes/solve.ts";
import { runToEnd } from "../../../main/solver/slices.ts";
import { plotOfCurve } from "../../../shared/documents/curve.ts";
import { check } from "../../../shared/documents/schema.ts";
import { sessionContentSchema } from "../../../shared/documents/session-schema.ts";
import { caseAt } from "../../../shared/documents/variation.ts";
import { variationExamples } from "../../../shared/documents/variation-examples.ts";
import { radians, standard } from "../../support/cases.ts";
import { direct } from "../../support/direct.ts";
import { scratch, trivisit, trivisitJson } from "../../support/processes.ts";

const vary = (...args) => trivisitJson(["vary", ...args]);
const valuesOf = ({ samples }, quantity) => samples.map(({ values }) => values[quantity]);

test("the rhombus's worst R1/R3 peaks short of the square", () => {
  const rhombus = "0,0 1,0 1+cos(u),sin(u) cos(u),sin(u)";
  const { parameter, samples, extremes } = vary(
    "--vertices",
    rhombus,
    "--over",
    "u=10,90",
    "--steps",
    "8",
    "--of",
    "worst:R1/R3",
  );
  expect([parameter, samples.map(({ at }) => at)]).toEqual(["u", [10, 20, 30, 40, 50, 60, 70, 80, 90]]);
  const { max, min } = extremes["worst:R1/R3"];
  expect([max.at.toFixed(4), max.value.toFixed(6), min.at]).toEqual(["85.7439", "3.461956", 10]);
});

test("samples agree with direct minimisation, and a smooth peak and a change of route lie where symmetry puts them", () => {
  const found = vary(
    "--angles",
    "60,60",
    "--start",
    "t, 0.05",
    "--over",
    "t=0.13,0.8",
    "--steps",
    "7",
    "--of",
    "R1",
    "R2/R3",
    "area",
  );
  for (const { at, values } of found.samples) {
    const { R1, R2, R3 } = direct(standard([60, 60, 60]), [at, 0.05]);
    expect([values.R1, values["R2/R3"]]).toEqual([expect.closeTo(R1, 8), expect.closeTo(R2 / R3, 8)]);
  }
  // The two routes part quadratically, so rounding ties them to within the six digits that are shown.
  expect(found.changes.R1).toContainEqual({ at: expect.closeTo(0.5, 6), from: "BC–AB–CA", to: "BC–CA–AB" });
  const { max } = vary("--angles", "90,u,90-u", "--over", "u=10,71", "--steps", "5", "--of", "area").extremes.area;
  expect(max).toEqual({ at: expect.closeTo(45, 4), value: expect.closeTo(0.25, 12) });
});

test("a gap has nulls and its reason, and a range that is all gap is refused", () => {
  const found = vary("--sides", "u,1,1", "--over", "u=1,3", "--steps", "4", "--of", "R3");
  expect(valuesOf(found, "R3").map((value) => value === null)).toEqual([false, false, true, true, true]);
  expect(found.gaps).toEqual([
    { from: expect.closeTo(2, 6), to: 3, reason: expect.stringContaining("triangle inequality") },
  ]);
  expect(trivisit(["vary", "--vertices", "0,0 1,0 u,u 0,1", "--over", "u=0.1,0.4", "--of", "R1"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/u from 0.1 to 0.4, none of the values tried .* not convex/),
  });
});

test.each([
  ["--vertices", "(0,0), (2,0), (a, 2a)", "a=0.5,1"],
  ["--vertices", "A(0|0) B(2|0) C(θ|θ·2)", "θ=0.5..1"],
  ["--vertices", "(0,0) -- (2,0) -- ++(u-2, 2u) -- cycle", "u = 1/2; 1"],
  ["--vertices", "[[0, 0], [2, 0], [x, sqrt(4x^2)]]", "x=1,0.5"],
  ["--sides", "a = sqrt((2-a)^2 + 4a²), b = a√5, c = 2", "a=0.5 to 1"],
])("%s %s over %s is one and the same family", (flag, text, over) => {
  const found = vary(flag, text, "--over", over, "--steps", "2", "--of", "Area,r3");
  expect(valuesOf(found, "area")).toEqual([1, 1.5, 2].map((area) => expect.closeTo(area, 12)));
});

test("angles keep their rules, and only the letter that is named is a parameter", () => {
  const heights = (formula, over) =>
    valuesOf(vary("--vertices", `0,0 2,0 1,${formula}`, "--over", over, "--steps", "1", "--of", "area"), "area");
  expect(heights("sin(u)", "u=30,90")).toEqual([0.5, 1].map((height) => expect.closeTo(height, 12)));
  expect(heights("np.sin(u)", "u=pi/6,pi/2")).toEqual([0.5, 1].map((height) => expect.closeTo(height, 12)));
  for (const [vertices, over, message] of [
    ["0,0 2,0 1,sin(u)", "e=1,2", "cannot be a parameter"],
    ["0,0 2,0 v,u", "u=1,2", '"v"'],
    ["0,0 2,0 1,1", "u=1,2", "nothing would vary"],
    ["(0,0) (2,0) (1, cos u/2)", "u=1,2", "unclear how much is inside cos"],
    ["0,0 2,0 1,u", "u=1,1", "two different ends"],
  ])
    expect(trivisit(["vary", "--vertices", vertices, "--over", over, "--of", "R1"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
});

/** The lines of the report below its table, without those on routes. */
const findings = (...args) =>
  trivisit(["vary", ...args])
    .stdout.split("\n\n")
    .slice(1)
    .flatMap((part) => part.split("\n"))
    .filter((line) => line && !/route changes|found by search/.test(line))
    .map((line) => line.replace(/ +/g, " "));
const areaWithHeight = (formula, over) => ["--vertices", `0,0 2,0 1,${formula}`, "--over", over, "--of", "area"];

test("π or rad in a range means radians, and a range that could be either is refused", () => {
  for (const over of ["u=0,2pi", "u=0..2π", "u=0,6.3 rad"])
    expect(findings(...areaWithHeight("2+sin(u)", over))[0]).toBe("area greatest 3.000000 at u = 1.5708");
  expect(vary(...areaWithHeight("u*cos(u-1)", "u=1,pi/2"), "--steps", "1").samples[0].values.area).toBeCloseTo(1, 12);
  expect(vary("--angles", "u,u", "--over", "u=0.5,pi/3", "--steps", "1", "--of", "R1").samples[0].at).toBeCloseTo(
    28.64789,
    5,
  );
  expect(trivisit(["vary", ...areaWithHeight("2+sin(u)", "u=0,6.28")]).stderr).toContain("Write 6.28° or 6.28 rad.");
  expect(findings(...areaWithHeight("2+sin(u)", "u=0,6°"))[0]).toBe("area greatest 2.104528 at u = 6");
});

test.each([
  [areaWithHeight("1/u", "u=-1,2"), 0],
  [areaWithHeight("tan(u)", "u=10,171"), 90],
  [areaWithHeight("ln|u-0.3|-3", "u=-1,2"), 0.3],
  [["--sides", "1/u^2,1/u^2,1/u^2", "--over", "u=-1,2", "--of", "area"], 0],
])("%j has a gap and no greatest value at %d", (args, at) =>
  expect(findings(...args)).toEqual([
    `area greatest no bound at u = ${at}, and still growing there`,
    expect.stringMatching(/^area least [\d.]+ at u = (2|171)$/),
    expect.stringContaining(`No case at u = ${at}. `),
  ]),
);

test("a pole does not flatten the chart, and its gap is found whatever is plotted", () => {
  const variation = {
    ...variationExamples()[0].variation,
    form: "vertices",
    fields: [0, 0, 2, 0, 1, "1/u"],
    from: -1,
    to: 2,
  };
  const curveOf = (quantity) => runToEnd(traceCurve({ ...variation, plotted: [quantity] }, 100));
  expect(plotOfCurve(variation, curveOf("area")).frame.maxY).toBeLessThan(10);
  expect(curveOf("R3").gaps).toMatchObject([{ from: expect.closeTo(0, 4), to: expect.closeTo(0, 4) }]);
});

test("a curve that flattens towards a gap has no peak just beside it", () =>
  expect(findings("--vertices", "0,0 2,0 1,u", "--over", "u=-1,2", "--of", "R1/R3")).toContain(
    "R1/R3 least 3.000000 at u = 0, and still falling there",
  ));

test("every one of several equal peaks is listed", () => {
  const start = "0.5+0.3*cos(u),0.866025403784+0.3*sin(u)";
  expect(findings("--regular", "6", "--start", start, "--over", "u=0,360", "--of", "R6").slice(0, 7)).toEqual([
    ...[30, 90, 150, 210, 270, 330].map((at) => `R6 greatest 1.166025 at u = ${at}`),
    "R6 least 1.125833 at u = 0",
  ]);
});

test("cases that lie between two steps are found", () => {
  for (const over of ["u=0,10000", "u=-1e6,1e7"])
    expect(vary("--angles", "u,u", "--over", over, "--of", "R1/R3").extremes["R1/R3"].max).toEqual({
      at: expect.closeTo(60, 5),
      value: expect.closeTo(4, 7),
    });
});

test("and their ends are shown, however wide the range", () =>
  expect(findings("--angles", "u,u", "--over", "u=-1e6,1e7", "--of", "R1/R3").at(-1)).toMatch(
    /^No case from u = 90 to 10000000\./,
  ));

test("digits follow the range's width, and a start's follow the shape's size", () => {
  const narrow = trivisit(["vary", "--sides", "1,1,u", "--over", "u=1.41421,1.41422", "--steps", "4", "--of", "R1"]);
  expect(narrow.stdout.match(/^1\.\d+/gm)).toEqual(["1.41421", "1.4142125", "1.414215", "1.4142175", "1.41422"]);
  expect(findings("--angles", "u-2000000,50", "--over", "u=2000010,2000100", "--of", "R1/R3")[0]).toMatch(
    / at u = 2000065$/,
  );
  expect(trivisit(["best", "--vertices", "1e8,1e8 1e8+1,1e8 1e8+0.3,1e8+0.8"]).stdout).toMatch(
    /R3 +0\.274215 +\(100000000\.39569\d*, 100000000\.27421\d*\)/,
  );
});

test("a level stretch is one entry", () => {
  expect(findings(...areaWithHeight("floor(u)", "u=1,4.5"))).toEqual([
    "area greatest 4.000000 from u = 4 to 4.5",
    "area least 1.000000 from u = 1 to 2",
  ]);
  expect(findings("--angles", "u,u", "--over", "u=10,60", "--of", "worst:R1/R2")[0]).toBe(
    "worst:R1/R2 greatest 3.000000 from u = 10 to 45",
  );
});

test("the worst and the best start follow the shape, here and in solve", () => {
  const over = ["--angles", "u,u", "--over", "u=50,70", "--steps", "2"];
  expect(valuesOf(vary(...over, "--start", "worst:R1/R2", "--of", "R1/R2"), "R1/R2")).toEqual(
    [80, 60, 70].map((largest) => expect.closeTo(2 - Math.cos(radians(2 * largest)), 9)),
  );
  const best = vary(...over, "--start", "best:R2", "--of", "R2", "best:R2");
  expect(valuesOf(best, "R2")).toEqual(valuesOf(best, "best:R2").map((value) => expect.closeTo(value, 5)));
  const square = ["--preset", "square"];
  expect(trivisitJson(["solve", ...square, "--start", "best:R3"]).start).toEqual(
    trivisitJson(["best", ...square]).R3.start,
  );
});

test("the chart is drawn, and drawn again from its file, and the samples go to CSV", () => {
  const [chart, again] = ["chart.svg", "again.svg"].map((name) => join(scratch(), name));
  const args = ["vary", "--angles", "u,u", "--over", "u=40,80", "--steps", "2", "--of", "worst:R2/R3"];
  expect(trivisit([...args, "--output", chart, "--csv"]).stdout).toMatch(
    /^u,worst:R2\/R3\r\n40,1\.305.*\r\n60,(2|1\.99999|2\.00000).*\r\n80,/,
  );
  expect(trivisit(["figure", "--from", chart, "--output", again]).status).toBe(0);
  expect([readFileSync(again, "utf8"), readFileSync(chart, "utf8")]).toEqual([
    readFileSync(chart, "utf8"),
    expect.stringContaining(">2.000000<"),
  ]);
});

test("every example can be saved, and shows what its notes say", () => {
  const curves = Object.fromEntries(
    variationExamples().map((one) => {
      check(sessionContentSchema, one, one.name);
      return [one.name, runToEnd(traceCurve(one.variation, 24))];
    }),
  );
  const top = (name) => curves[name].peaks.find(({ greatest, overall }) => greatest && overall);
  expect(Object.values(curves).flatMap(({ gaps }) => gaps)).toEqual([]);
  expect(top("Isosceles triangles")).toMatchObject({ at: expect.closeTo(60, 5), value: expect.closeTo(4, 7) });
  expect(top("The 13/5 trapezoid")).toMatchObject({ at: expect.closeTo(0, 6), value: expect.closeTo(2.6, 7) });
  expect(new Set(curves["Round the centre"].changes.map(({ to }) => to)).size).toBe(6);
  expect(curves["Down the altitude"].changes.some(({ quantity }) => quantity === "R1")).toBe(true);
  expect(top("Down the altitude").at).toSatisfy((at) => at > 0.01 && at < 0.49);
  // From the centre of an equilateral triangle, one edge is r away, two take 2r and three take 4r.
  const r = Math.sqrt(3) / 6;
  const [slow, shared] = variationExamples()
    .slice(-2)
    .map(
      ({ variation }) =>
        (u) =>
          solveCase(caseAt(variation, u)).fleets[1].makespan / r,
    );
  expect([0.1, 0.25, 0.26].map(slow)).toEqual([4, 4, 1 / 0.26].map((time) => expect.closeTo(time, 9)));
  expect([1, 4 / 3, 1.99].map(shared)).toEqual([2, 1.5, 4 / 1.99].map((time) => expect.closeTo(time, 9)));
  expect(
    curves["One fast robot, or two slow ones?"].peaks.find(({ greatest, overall }) => !greatest && overall).at,
  ).toBeCloseTo(4 / 3, 5);
});
