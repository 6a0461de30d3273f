import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fileOf, libraryOf, scratch, scratchLibrary, trivisit, trivisitJson } from "../../support/processes.ts";
import { directMakespansUnder } from "../../support/rules.ts";

const SHAPE = [
  [0, 3],
  [0, 0],
  [4, 0],
];
const CASE = ["--vertices", "0,3 0,0 4,0", "--start", "1,1"];
const ALL = { roundTrip: true, lines: true, speeds: [1, 0.5], touch: ["AB", "CA"] };
const ALL_FLAGS = ["--round-trip", "--lines", "--speeds", "1,0.5", "--touch", "AB,CA"];
const times = ({ fleets }) => fleets.map(({ makespan }) => makespan);
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const text = (args, options) => {
  const { status, stdout, stderr } = trivisit(args, options);
  expect(status, stderr).toBe(0);
  return stdout;
};
function written(name, args) {
  const file = join(scratch(), name);
  text(args(file));
  return { file, content: readFileSync(file, "utf8") };
}

test("with round trips the worst R1/R3 of non-obtuse triangles runs from √5 to √7", () => {
  const db = ["--db", scratchLibrary()];
  const { options, nonObtuse } = trivisitJson(["sweep", "--round-trip", "--steps", "6", "--name", "Mine", ...db]);
  expect(options.rules).toEqual({ roundTrip: true });
  const { min, max } = nonObtuse["R1/R3"];
  expect(min.value).toBeCloseTo(Math.sqrt(5), 3);
  expect(max.value).toBeCloseTo(Math.sqrt(7), 5);
  expect(max.angles).toEqual([60, 60, 60]);

  expect(text(["sweeps", "list", ...db])).toContain("Mine, with round trips");
  const exported = (name) => written(name, (file) => ["sweeps", "export", "1", file, ...db]);
  expect(exported("a.csv").content).toMatch(/,round_trip,lines,speeds,touch\r\n.*,true,,,\r\n/);
  expect(exported("a.tex").content).toMatch(/--round-trip[\s\S]*with round trips/);
  expect(written("a.svg", (file) => ["figure", "--sweep", "1", "-o", file, ...db]).content).toContain(
    "With round trips",
  );
  const other = ["--db", scratchLibrary()];
  text(["sessions", "import", exported("a.json").file, ...other]);
  expect(trivisitJson(["sweeps", "list", ...other])).toMatchObject([{ options, nonObtuse }]);
});

test("a sweep under other rules cites no theorem of the paper's", () => {
  const report = text(["sweep", "--speeds", "2", "--steps", "1", "--obtuse"]);
  expect(report).toContain("with first robot's speed 2");
  expect(report).not.toMatch(/proved|paper|closed forms/);
});

test("where only some edges count, a family is swept with its edges in both places", () => {
  const { shapes, extremes } = trivisitJson(["sweep", "--family", "rectangle", "--touch", "AB,BC,CD", "--steps", "2"]);
  expect(shapes).toBe(5);
  const worstAt = (height) =>
    trivisitJson(["worst", "--vertices", `0,${height} 0,0 1,0 1,${height}`, "--touch", "AB,BC,CD", "--ratio", "R1/R3"])[
      "R1/R3"
    ].lower;
  const values = [0.01, 0.505, 1, 1 / 0.505, 100].map(worstAt);
  expect(Math.abs(values[0] - values[4])).toBeGreaterThan(0.1);
  expect([extremes["R1/R3"].min.value, extremes["R1/R3"].max.value]).toEqual(
    near([Math.min(...values), Math.max(...values)], 5),
  );
});

test("the best round trip of one robot in the equilateral triangle is Fagnano's", () => {
  const args = ["best", "--preset", "equilateral", "--round-trip", "--robots", "1"];
  const { lower, upper, rules } = trivisitJson(args).R1;
  expect([lower, upper]).toEqual(near([1.5, 1.5], 5));
  expect(rules).toEqual({ roundTrip: true });
  expect(text(args)).toMatch(/^Rules: round trips\n[\s\S]*R1 +1\.5/);
});

test("a lone speed may have a decimal comma", () => {
  expect(trivisitJson(["solve", ...CASE, "--speeds", "0,5"]).rules).toEqual({ speeds: [0.5] });
});

test("solve takes every rule at once, and a start outside with whole lines", () => {
  const found = trivisitJson(["solve", "--vertices", "0,3 0,0 4,0", "--start", "5,-1", ...ALL_FLAGS]);
  expect(found.rules).toEqual(ALL);
  expect(times(found)).toEqual(near(directMakespansUnder(SHAPE, [5, -1], ALL)));
  expect(text(["solve", ...CASE, ...ALL_FLAGS])).toContain(
    "round trips, whole lines, speeds 1 and 0.5, only AB and CA",
  );
});

test.each([
  [["--speeds", "1; 1/2", "--touch", "ac and b-a"]],
  [["--speeds", "[1, .5]", "--touch", "['AB', 'CA']"]],
  [["--speeds", "1 0,5", "--touch", "AB", "--touch", "CA"]],
])("the flags are read as people type them: %j", (flags) => {
  expect(trivisitJson(["solve", ...CASE, ...flags]).rules).toEqual({ speeds: [1, 0.5], touch: ["AB", "CA"] });
});

test.each([
  [["solve", ...CASE, "--speeds", "1,0"], /--speeds: Robot 2's speed must be a number from 0.001 to 1000/],
  [["solve", ...CASE, "--touch", "AB,CD"], /--touch: Unknown edge/],
  [["solve", ...CASE, "--touch", ""], /--touch: No edge/],
  [["solve", "--preset", "3-4-5", "--start", "9,9", "--round-trip"], /outside/],
  [["worst", "--preset", "3-4-5", "--touch", "AB,CA"], /meet at A/],
  [["sweep", "--touch", "AB,CA"], /meet at A/],
  [["sweep", "--family", "regular", "--touch", "AB,CD"], /differ in their edges/],
  [["extremes", "--edges", "4", "--touch", "AB"], /Only AB counts/],
  [["vary", "--angles", "u,u", "--over", "u=10,80", "--touch", "AB", "--of", "worst:R1/R3"], /no worst start/],
  [["certify", "--regular", "4", "--lines", "--ratio", "R1/R2", "-o", "-"], /Certificates are for the paper's rules/],
  [["figure", "--atlas", "--round-trip", "-o", "never.svg"], /cannot be used with/],
])("%j is refused", (args, reason) => {
  expect(trivisit(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(reason) });
});

test("worst names no formula as proved under other rules, even where its value is the paper's", () => {
  const report = text(["worst", "--preset", "equilateral", "--lines"]);
  expect(report).toMatch(/^Rules: whole lines[\s\S]*R1\/R3 +4/);
  expect(report).not.toContain("proved");
});

const TABLE = `name;Round trip;lines;Speeds;touch;vertices;px;py
plain;FALSE;;;;0 3, 0 0, 4 0;1;1
back;WAHR;;;;0 3, 0 0, 4 0;1;1
all;yes;x;1, 0.5;ca ab;0 3, 0 0, 4 0;5;-1
fast;;;1,5;;0 3, 0 0, 4 0;1,0;1
vertex;;;;AB CA;0 3, 0 0, 4 0;0;3
`;
const TABLE_RULES = [undefined, { roundTrip: true }, ALL, { speeds: [1.5] }, { touch: ["AB", "CA"] }];

test("a table's rules go through solve, the library, CSV and JSON", () => {
  const solved = trivisitJson(["solve", "--file", fileOf(TABLE)]);
  expect(solved.map(({ rules }) => rules)).toEqual(TABLE_RULES);
  expect(times(solved[1])).toEqual(near([4.816638, 2.828427, 2], 5));
  const db = libraryOf(TABLE);
  expect(text(["sessions", "list", "--db", db])).toMatch(/rules\n.*the paper's rules\n.*round trips\n/);
  const csv = text(["solve", "--file", fileOf(TABLE), "--csv"]);
  expect(csv).not.toContain("NaN");
  const files = ["a.csv", "a.json"].map(
    (name) => written(name, (file) => ["sessions", "export", file, "--db", db]).file,
  );
  for (const file of [fileOf(csv), ...files]) expect(trivisitJson(["solve", "--file", file])).toEqual(solved);
});

test("a flag sets its rule for every case of a file, and leaves the others", () => {
  const json = written("a.json", (file) => ["sessions", "export", file, "--db", libraryOf(TABLE)]).file;
  for (const file of [fileOf(TABLE), json])
    expect(trivisitJson(["solve", "--file", file, "--speeds", "3"]).map(({ rules }) => rules)).toEqual(
      TABLE_RULES.map((rules) => ({ ...rules, speeds: [3] })),
    );
  const worst = text([
    "worst",
    "--file",
    fileOf("angle_b,angle_c\n60,60\n"),
    "--round-trip",
    "--ratio",
    "R1/R3",
    "--csv",
  ]);
  expect(trivisitJson(["solve", "--file", fileOf(worst)])[0].ratios["R1/R3"]).toBeCloseTo(Math.sqrt(7), 5);
});

test("columns that ask for the paper's rules change no output, and a bad cell is named", () => {
  const csv = (table) => text(["solve", "--file", fileOf(table), "--csv"]);
  expect(csv("angle_b,angle_c,round_trip,touch\n50,60,no,\n")).toBe(csv("angle_b,angle_c\n50,60\n"));
  const refusal = (table) => trivisit(["solve", "--file", fileOf(table)]).stderr;
  expect(refusal("angle_b,angle_c,lines\n50,60,maybe\n")).toMatch(/Line 2, column lines: .maybe. is neither/);
  expect(refusal("angle_b,angle_c,start\n50,60,worst:R1/R2\n")).toMatch(/Line 2, column start: .* needs its px and py/);
  expect(refusal("angle_b;angle_c;speeds\n50;60;1,5\n")).toMatch(/column speeds: .* is ambiguous/);
});

test("a speed can be the letter of vary", () => {
  const args = ["vary", ...CASE, "--round-trip", "--speeds", "1,u", "--over", "u=0,1", "--steps", "4", "--of", "R2"];
  const { rules, samples, gaps } = trivisitJson(args);
  expect(rules).toEqual({ roundTrip: true, speeds: [1, "u"] });
  expect(gaps).toMatchObject([{ from: 0, reason: expect.stringContaining("speed") }]);
  expect(samples.slice(1).map(({ values }) => values.R2)).toEqual(
    near([0.25, 0.5, 0.75, 1].map((u) => directMakespansUnder(SHAPE, [1, 1], { roundTrip: true, speeds: [1, u] })[1])),
  );
  expect(text([...args, "--csv"])).toMatch(/^u,R2,round_trip,lines,speeds,touch\r\n0,,true,,"1, u",/);
  expect(written("a.svg", (file) => [...args, "-o", file]).content).toContain("With round trips, speeds 1, u");
});

test("a figure says its rules, and both its recipe and its command draw it again", () => {
  const { file, content } = written("a.svg", (out) => ["figure", ...CASE, ...ALL_FLAGS, "--title", "Mine", "-o", out]);
  expect(content).toContain("With round trips, whole lines, speeds 1 and 0.5, only AB and CA: Mine");
  expect(written("b.svg", (out) => ["figure", "--from", file, "-o", out]).content).toBe(content);
  const [, flags] = /trivisit figure (.*) --output/.exec(content.replaceAll("&quot;", '"'));
  const args = flags.match(/(?:[^\s"]|"[^"]*")+/g).map((arg) => arg.replaceAll('"', ""));
  expect(written("c.svg", (out) => ["figure", ...args, "-o", out]).content).toBe(content);
  const two = fileOf(TABLE.split("\n").slice(0, 3).join("\n"));
  expect(written("d.svg", (out) => ["figure", "--file", two, "-o", out]).content).toMatch(
    />\(a\) plain<.*>the paper.{1,6}s rules<.*>\(b\) back<.*>round trips</s,
  );
});

test("a search keeps its rules through its exports and the check on import, and has no certificates", () => {
  const db = ["--db", scratchLibrary()];
  const args = [
    "extremes",
    "--edges",
    "3",
    "--largest-angle",
    "90",
    "--ratio",
    "R2/R3",
    "--goal",
    "max",
    "--round-trip",
  ];
  const { max } = trivisitJson([...args, ...db])["R2/R3"];
  expect(max).toMatchObject({ lower: expect.closeTo(Math.sqrt(3), 4), rules: { roundTrip: true } });
  const exported = (name) => written(name, (file) => ["searches", "export", "1", file, ...db]);
  expect(exported("a.tex").content).toMatch(/--round-trip[\s\S]*with round trips/);
  expect(trivisitJson(["solve", "--file", exported("a.csv").file])[0].ratios["R2/R3"]).toBeCloseTo(max.lower, 9);
  const other = ["--db", scratchLibrary()];
  expect(trivisit(["sessions", "import", exported("a.json").file, ...other]).stderr).not.toContain("corrected");
  expect(trivisitJson(["searches", "list", ...other])).toEqual(trivisitJson(["searches", "list", ...db]));
  expect(trivisit(["searches", "export", "1", join(scratch(), "a.zip"), ...db]).stderr).toContain(
    "Certificates are for",
  );
});

test("a level top between two samples is named at a place that has its value", () => {
  const printed = text(["vary", ...CASE, "--speeds", "1,u", "--over", "u=0,2", "--steps", "4", "--of", "R2"]);
  // The second robot needs 1/u for an edge, and is no help until that is less than R1.
  const [, place] = printed.match(/3\.405877 at u = ([\d.]+)/);
  expect(Number(place)).toBeGreaterThan(0);
  expect(1 / Number(place)).toBeGreaterThan(3.405877);
});

test.each([
  [["--layers", "regions,separator"], "The constructions of --layers separator are for the paper's rules alone"],
  [["--robots", "1", "--beside", "AB,BC,CA"], "--beside are for the paper's rules alone"],
])("a figure under other rules refuses %s", (flags, reason) => {
  const output = join(scratch(), "refused.svg");
  const { status, stderr } = trivisit(["figure", ...CASE, "--round-trip", ...flags, "--output", output]);
  expect(stderr).toContain(reason);
  expect(status).not.toBe(0);
});
