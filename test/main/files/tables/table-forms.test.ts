// Tables as R, NumPy, pandas, Markdown and spreadsheets write them.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CASE_HEADER, caseCells, csvLines } from "../../../../main/files/tables/csv.ts";
import { summaryOf } from "../../../../main/solver/routes/summary.ts";
import { anglesOf } from "../../../../shared/geometry/triangle.ts";
import { parseImport } from "../../../support/reading.ts";
import { workbookOf } from "../../../support/workbook.ts";

async function read(input, options) {
  const { cases, problems, notes } = await parseImport(Buffer.from(input), options);
  expect(problems).toEqual([]);
  return { cases, notes: notes.join("\n") };
}

const near = (values, digits = 9) =>
  values.map((value) => (Array.isArray(value) ? near(value, digits) : expect.closeTo(value, digits)));

describe("one row with the angles 75°, 60°, 45°", () => {
  test.each([
    ['"angle_b"\t"angle_c"\t"notes"\n"1"\t60\t45\t""', /one cell short/],
    ["angle_b\tangle_c\tnotes\n1\t60\t45\t", /one cell short/],
    ['"angle_b" "angle_c" "notes"\n"1" 60 45 "a \\"b\\" c"', /one cell short/],
    ["   angle_b  angle_c\n0     60.0     45.0", /one cell short/],
    ['"angle_b";"angle_c"\n"first";60,0;45', /one cell short/],
    ["angle_b,angle_c\n60,45,", /^$/],
    ['"","angle_b","angle_c","start","notes","px","py"\n"1",60,45,NA,NA,NaN,NaN', /^$/],
    ["# angle_b angle_c\n6.000000000000000000e+01 4.500000000000000000e+01", /^$/],
    ["# angle_b,angle_c\n60 45", /^$/],
    ["# columns: angle_b, angle_c\n60,45", /^$/],
    ["# acute, then right\n# columns: side_a, side_b, side_c\nangle_b,angle_c\n# acute, then right\n60,45\n#", /^$/],
    ["Cases by angle_b and angle_c for Monday\nangle_b angle_c\n60 45", /^$/],
    ["```markdown\n| Angle B | Angle C |\n|:--------|------:|\n| 60 | $45^\\circ$ |\n```\n", /^$/],
    ["**α** | **β** | **γ**\n--- | --- | ---\n75 | 60 | 45", /^$/],
    ["alpha,beta,gamma\n75,60,45", /^$/],
    ["angle_a,angle_c\n75,45", /^$/],
    ["∠A;∠B\n75;60", /^$/],
    ["angle_a,angle_b,angle_c\n75,NA,45", /^$/],
    ["angle_b_deg,angle_c_deg\n60,45", /^$/],
    ["Angle B (Grad),angle_c (grados)\n60,45", /^$/],
    ["angle_b (rad),angle_c_rad\n1.0471975511965976,pi/4", /^$/],
    ["Angle B [radians],Angle C\n60°,0.7853981633974483 rad", /^$/],
    ["A (°),B (°)\n75,60", /^$/],
    ["A,B,C\n75,60,45", /read as angles/],
  ])("%j", async (input, note) => {
    const { cases, notes } = await read(input);
    expect(cases.map(({ triangle }) => anglesOf(triangle))).toEqual([near([75, 60, 45])]);
    expect([cases[0].startName, notes]).toEqual(["incenter", expect.stringMatching(note)]);
    expect(cases[0].notes).toBe(input.includes('\\"') ? 'a "b" c' : "");
  });
});

test.each([
  ["x1,y1,x2,y2,x3,y3,x,y\n1.8,2.4,0,0,5,0,2,0.5", /^$/],
  ["x0,y0,x1,y1,x2,y2,sx,sy\n1.8,2.4,0,0,5,0,2,0.5", /^$/],
  ["xA,yA,xB,yB,xC,yC,xP,yP\n1.8,2.4,0,0,5,0,2,0.5", /^$/],
  ["AB,BC,CA,x,y\n3,5,4,2,0.5", /^$/],
  ["side_a (cm),side_b [cm],side_c_cm,px,py\n5,4,3,2,½", /^$/],
  ["a,b,c,start\n5,4,3,(2|0.5)", /read as sides/],
  ["a,b,c,A,B,C,x,y\n5,4,3,90,53.13,36.87,2,0.5", /^$/],
  ["side_a,side_b,side_c,px,py,x,y,AB\n5,4,3,2,0.5,9,9,9", /not used: "x", "y", "AB"/],
  ['vertices,start\n"(1.8, 2.4), (0, 0), (5, 0)","2,0.5"', /^$/],
])("%j is the 3-4-5 triangle, from (2, 0.5)", async (input, note) => {
  const { cases, notes } = await read(input);
  expect(cases).toMatchObject([
    {
      triangle: near([
        [1.8, 2.4],
        [0, 0],
        [5, 0],
      ]),
      start: [2, 0.5],
    },
  ]);
  expect(notes).toMatch(note);
});

const namesIn = async (input, hash) => (await read(input, { hash })).cases.map(({ name }) => name);
const SIDES = "name,side_a,side_b,side_c\n";

test.each(["%", "//"])("a line that begins with %s is read as one with # is", async (mark) => {
  const doubtful = `${SIDES}${mark}old,5,5,6\nnew,5,4,3`;
  for (const input of [doubtful, doubtful.replace("new", "#new")])
    await expect(read(input)).rejects.toThrow(/Line 2, .*could be a comment or a row/);
  expect([await namesIn(doubtful, "comment"), await namesIn(doubtful, "row")]).toEqual([
    ["new"],
    [`${mark}old`, "new"],
  ]);
  expect(await namesIn(`${mark} side_a, side_b in cm\n${SIDES}${mark} a remark\nnew,5,4,3`)).toEqual(["new"]);
  expect(await namesIn(`${mark} name side_a side_b side_c\n${mark} one, two\nnew 5 4 3`)).toEqual(["new"]);
  expect(await namesIn(`${SIDES}${mark}1,5,5,6\n# a remark\n${mark}2,5,4,3`)).toEqual([`${mark}1`, `${mark}2`]);
  const written = csvLines([`${mark} of area`, "new"].map((name) => [name, 5, 4, 3]));
  expect(await namesIn(SIDES + written)).toEqual([`${mark} of area`, "new"]);
});

test.each([
  [
    "name,ax,ay,bx,by,cx,cy,px,py,start,angle_a,angle_b,angle_c,R1,R2,R3,R1/R3,R2/R3,R1/R2,order,LRD,LDR,RLD,RDL,DLR,DRL,tags,notes",
    `3,4,0,0,3,0,2,1,incenter,36.87,53.13,90,${"1,".repeat(6)}LRD,${"1,".repeat(6)},"Two\nlines"`,
  ],
  ["name,vertices,ratio,lower,upper,px,py,limit,notes", '"(3, 4), (0, 0), (3, 0)",R1/R3,3.4,3.5,2,1,,'],
])("version 0.1's table %s is read whole, though no name is quoted", async (header, row) => {
  const names = ["% of area", "plain", "// draft", "#1"];
  const table = `\ufeff${header}\r\n${names.map((name) => `${name},${row}\r\n`).join("")}`;
  expect([await namesIn(table), await namesIn(table, "comment")]).toEqual([names, ["plain"]]);
});

describe("a line that begins with #", () => {
  test.each([
    ["a CSV", `${SIDES}#old,5,5,6\n# just, some, words, here\nnew,5,4,3`],
    ["a list of vertices", 'name,vertices\n#old,"(0,3) (0,0) (4,0)"\nnew,"(0,3) (0,0) (4,0)"'],
    ["vertices in rows", "name,x,y\n#old,0,3\n#old,0,0\n#old,4,0\nnew,0,3\nnew,0,0\nnew,4,0"],
    [
      "a workbook",
      workbookOf({
        One: [
          ["name", "angle_b", "angle_c"],
          ["#old", 60, 45],
          ["new", 60, 45],
        ],
      }),
    ],
  ])("and is a whole row of %s is refused until the user says what it is", async (_, input) => {
    await expect(read(input)).rejects.toThrow(/Line 2, "#old.*could be a comment or a row.*--hash comment or row/);
    expect([await namesIn(input, "comment"), await namesIn(input, "row")]).toEqual([["new"], ["#old", "new"]]);
  });

  test("is a comment if it cannot be a row, and a row if it is quoted or all are alike", async () => {
    expect(await namesIn(`${SIDES}#bad,1,1,5\n"#1",5,4,3`)).toEqual(["#1"]);
    expect((await read("side_a,side_b,side_c\n#5,5,6\n5,4,3")).cases).toHaveLength(1);
    expect(await namesIn(`${SIDES}#1,5,5,6\n# a remark\n#2,5,4,3`)).toEqual(["#1", "#2"]);
    expect((await parseImport(Buffer.from(`${SIDES}#1,5,5,6\n#2,1,1,5`))).problems).toEqual([
      expect.stringMatching(/^Line 3/),
    ]);
  });
});

test.each([
  ["angle_b,angle_c\n1.047,0.785", /could be in degrees or in radians/],
  ["angle_b;angle_c\n60;45;75", /more cells than the header/],
  ["x y\n5 0 3\n7 0 0\n9 4 0", /more cells than the header/],
  ["side_a,side_b,side_c\n1/2√3,1,1", /under the bar/],
  ["side_a,side_b,side_c\n4*atan(1),3,3", /an angle is being used as a length/],
  ['vertices\n"(1,000; 0) (0; 0) (0; 700)"', /1,000 could be a decimal or a thousand/],
])("%j has two readings, and is a bad row", async (input, message) =>
  expect((await parseImport(Buffer.from(input))).problems).toEqual([expect.stringMatching(message)]),
);

test.each(["a,b,c\n50,60,70", "A,B,C\n1.047,1.047,1.047", "A,B,C\n60,60,59"])("%j could be sides or angles", (input) =>
  expect(read(input)).rejects.toThrow(/could be sides or angles/),
);

test("a sheet with a faulty table is not passed over for the next", async () => {
  const good = [
    ["angle_b", "angle_c"],
    [60, 45],
  ];
  await expect(
    read(
      workbookOf({
        One: [
          ["side_a", "side_b"],
          [3, 4],
        ],
        Two: good,
      }),
    ),
  ).rejects.toThrow(/^Sheet "One": .*lacks the column side_c.*--sheet/);
  expect(
    (
      await read(
        workbookOf({
          About: [
            ["name", "notes"],
            ["Week 1", "Read me"],
          ],
          Two: good,
        }),
      )
    ).cases,
  ).toHaveLength(1);
});

test("a start's name may be in full-width letters, or end in a full stop", async () => {
  const { cases } = await read("angle_b,angle_c,start\n60,45,ｃｅｎｔｒｏｉｄ\n60,45,Centroid.");
  expect(cases.map(({ startName }) => startName)).toEqual(["centroid", "centroid"]);
});

test("a heading, another row or the user settles what one row leaves open", async () => {
  for (const input of ["angle_b (deg),angle_c (deg)\n1.047,0.785", "angle_b,angle_c\n1.047,0.785\n60,45"])
    expect(anglesOf((await read(input)).cases[0].triangle)).toEqual(near([178.168, 1.047, 0.785]));
  expect(anglesOf((await read("a,b,c\n90,60,30")).cases[0].triangle)).toEqual(near([90, 60, 30]));
  const list = 'vertices\n"(1,000; 0) (0; 0) (0; 2)"';
  const xOf = async (decimal) => (await read(list, { decimal })).cases[0].triangle[0][0];
  expect([await xOf("point"), await xOf("comma")]).toEqual([1000, 1]);
});

test("rounded values in cells are noted by line, and not without end", async () => {
  const { cases, notes } = await read(
    `angle_a,angle_b,angle_c,px,py\n90,45,45,0.3334,0.3335\n${"70.53,54.74,54.74,,\n".repeat(30)}`,
  );
  expect(cases).toHaveLength(31);
  expect(notes).toMatch(/^Line 2: .*boundary.\nLine 3: .*rescaled.*21 more lines\.$/s);
});

test("our own export keeps names that other tables use for nothing, or for a total", async () => {
  const given = {
    shape: [
      [0, 3],
      [0, 0],
      [4, 0],
    ],
    start: [1, 1],
    startName: null,
  };
  const names = ["NA", "Total", "#1"];
  const rows = names.map((name) =>
    caseCells({ ...given, name, notes: name }, summaryOf(given.shape, given.start), { polygons: false, rules: false }),
  );
  expect((await read(csvLines([CASE_HEADER, ...rows]))).cases).toMatchObject(
    names.map((name) => ({ name, notes: name })),
  );
});

describe("workbooks", () => {
  test("the first sheet with a table is read, its numbers as numbers", async () => {
    const { cases, notes } = await read(
      workbookOf({
        Readme: [["Some words"]],
        Cases: [
          ["A title"],
          [],
          ["name", "side_a", "side_b", "side_c"],
          ["Café", 1.125, "1,5", "sqrt(2)"],
          [null, 5, 4, 3],
        ],
      }),
    );
    expect(cases.map(({ name, triangle, line }) => [name, triangle[2][0], line])).toEqual([
      ["Café", 1.125, 4],
      ["", 5, 5],
    ]);
    expect(notes).toMatch(/2 sheets, only "Cases"/);
  });

  test("one that is cut short, is no workbook, or unpacks past the limit is refused", async () => {
    const refusal = (bytes) => expect(parseImport(bytes)).rejects;
    await refusal(workbookOf({ Cases: [["angle_b"]] }).subarray(0, 200)).toThrow(/damaged or cut short/);
    await refusal(workbookOf({ Cases: [["no", "table"]] })).toThrow(/Sheet "Cases": No header found/);
    await refusal(workbookOf({ Cases: " ".repeat(5 * 1024 * 1024) }, 1)).toThrow(/cell or a tag of several megabytes/);
    // The size that the zip's directory claims for its last part.
    const huge = workbookOf({ Cases: [["angle_b"]] });
    huge.writeUInt32LE(501 * 1024 * 1024, huge.lastIndexOf("PK\x01\x02") + 24);
    await refusal(huge).toThrow(/limit is 500 MB unpacked/);
  });
});

test("a JSON export may have a space in its times, and no notes", async () => {
  const clean = JSON.parse(readFileSync("test/fixtures/export-1.json", "utf8"));
  const [first, second] = clean.sessions;
  const sessions = [
    { ...first, createdAt: "2026-01-02 03:04:05+01", updatedAt: "2026-01-02 03:04:05", notes: null },
    { ...second, createdAt: "2026-01-02 03:04:05.250000+0000", notes: undefined },
  ];
  expect(await parseImport(Buffer.from(JSON.stringify({ ...clean, sessions })))).toMatchObject({
    sessions: [
      { createdAt: "2026-01-02T02:04:05.000Z", updatedAt: "2026-01-02T03:04:05.000Z", notes: "" },
      { createdAt: "2026-01-02T03:04:05.250Z", notes: "" },
    ],
    notes: [expect.stringContaining("UTC")],
  });
});
