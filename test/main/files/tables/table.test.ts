import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../support/processes.ts";
import { parseImport, readImport } from "../../../support/reading.ts";

const read = (input, options) => parseImport(Buffer.from(input), options);
const casesOf = async (input, options) => {
  const { cases, problems } = await read(input, options);
  expect(problems).toEqual([]);
  return cases.map(({ line: _, ...rest }) => rest);
};

const CLEAN = "name,ax,ay,bx,by,cx,cy,px,py\nCafé,0.5,1.25,-1,0,2,0,0.25,0.5\nZoë,0,3,0,0,4,0,1,1\n";
const semicolons = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

test("a clean table gives its cases", async () => {
  expect((await casesOf(CLEAN))[0]).toEqual({
    name: "Café",
    notes: "",
    tags: [],
    triangle: [
      [0.5, 1.25],
      [-1, 0],
      [2, 0],
    ],
    start: [0.25, 0.5],
    startName: null,
  });
  expect((await casesOf("side_a,side_b,side_c\n5,4,3"))[0]).toMatchObject({
    triangle: [
      [1.8, 2.4],
      [0, 0],
      [5, 0],
    ],
    start: [expect.closeTo(2, 12), 1],
    startName: "incenter",
  });
  expect(
    (await casesOf('Angle B (°),Angle C (°),start,notes\n45°,45°,Altitude midpoint,"two\nlines"'))[0],
  ).toMatchObject({
    start: [0.5, expect.closeTo(0.25, 12)],
    notes: "two\nlines",
  });
});

test.each(
  Object.entries({
    "a byte-order mark": `\ufeff${CLEAN}`,
    "UTF-16 LE": iconv.encode(CLEAN, "utf-16le", { addBOM: true }),
    "UTF-16 BE": iconv.encode(CLEAN, "utf-16be", { addBOM: true }),
    "UTF-32": iconv.encode(CLEAN, "utf-32le", { addBOM: true }),
    "semicolons and decimal commas": semicolons,
    "Excel's sep= line": `sep=;\r\n${semicolons}`,
    tabs: CLEAN.replaceAll(",", "\t"),
    "quoted decimal commas": CLEAN.replace(/(\d)\.(\d+)/g, '"$1,$2"'),
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    CR: CLEAN.replaceAll("\n", "\r"),
    "header case and spaces": CLEAN.replace("name,ax,ay", " NAME , A x,A_Y"),
    "spaces after commas": CLEAN.replaceAll(",", ", "),
    "reversed columns": CLEAN.split("\n")
      .map((line) => line.split(",").reverse().join(","))
      .join("\n"),
    "a title": `[My "cases, 2026\n\n${CLEAN}`,
    "empty rows": CLEAN.replaceAll("\n", "\n,,,,,,,,\n\n"),
    "an extra column": CLEAN.replace(/^(?=.)/gm, "x,"),
    "a Unicode minus": CLEAN.replace("-1", "−1"),
    fractions: CLEAN.replace("0.25", "1/4"),
    "two files joined": CLEAN.replace("Zoë", `${CLEAN.split("\n")[0]}\nZoë`),
  }),
)("%s changes nothing", async (_, input) => expect(await casesOf(input)).toEqual(await casesOf(CLEAN)));

describe("what is ambiguous", () => {
  const named = (name, encoding) => iconv.encode(`name,angle_b,angle_c\n${name},60,60\n`, encoding);

  test.each([
    ["Dvořák", "windows-1250", 2],
    ["Dik açılı", "windows-1254", 2],
    ["Треугольник", "windows-1251", 2],
    ["Größe", "windows-1252", 2],
    ["三角形のテスト", "shift_jis", 2],
    ["삼각형 시험", "euc-kr", 2],
    ["等边三角形", "gbk", 2],
    ["plain", "utf-16le", 1],
    ["plain", "utf-16be", 1],
  ])("%s in %s needs its encoding named, and is among the readings offered", async (name, encoding, line) => {
    const { message, question } = await read(named(name, encoding)).catch((error) => error);
    expect(message).toMatch(new RegExp(`^Line ${line} is not valid UTF-8.*--encoding`));
    expect(question.choices.find(({ value }) => value === encoding).example).toBe(
      line === 2 ? `${name},60,60` : "name,angle_b,angle_c",
    );
    expect((await casesOf(named(name, encoding), { encoding }))[0].name).toBe(name);
  });

  test("a byte-order mark outranks the chosen encoding, and a wrong choice is refused where that shows", async () => {
    expect(await casesOf(`\ufeff${CLEAN}`, { encoding: "windows-1250" })).toEqual(await casesOf(CLEAN));
    await expect(read(named("三角", "utf-8"), { encoding: "ascii" })).rejects.toThrow(/^Line 2 is not valid ascii/);
  });

  test("a replacement character is text, and a stray byte far below it is found", async () => {
    const table = `name,angle_b,angle_c\r\n\ufffd,60,60\r\n${"Zoë,60,60\r\n".repeat(5000)}`;
    expect((await casesOf(table))[0].name).toBe("\ufffd");
    await expect(read(Buffer.concat([Buffer.from(table), Buffer.from("Zoë,60,60", "latin1")]))).rejects.toThrow(
      /^Line 5003 is not valid UTF-8/,
    );
  });

  test("1,500 is not guessed at, unless the table or the user settles it", async () => {
    const table = 'side_a,side_b,side_c\n"1,500","1,200","1,100"\n';
    const base = async (input, options) => (await casesOf(input, options))[0].triangle[2][0];
    expect((await read(table)).problems[0]).toMatch(/Line 2, column side_a: "1,500" is ambiguous/);
    expect(
      await Promise.all([
        base(table, { decimal: "point" }),
        base(table, { decimal: "comma" }),
        base(`${table}"2,5",2,2`),
      ]),
    ).toEqual([1500, 1.5, 1.5]);
    expect((await read("side_a;side_b;side_c\n1.500;1200,5;1100")).problems[0]).toMatch(/"1.500" is ambiguous/);
    expect(await base("side_a;side_b;side_c\n1.500,5;1 200;1100")).toBe(1500.5);
  });
});

test.each([
  ["angle_b,angle_c\n60,x", /^Line 2, column angle_c: "x" is not a number/],
  ['notes,angle_b,angle_c\n"a\nb",60,60\n\nc,60,', /^Line 5, column angle_c: A number is missing/],
  ["side_a,side_b,side_c\n1,1,5", /^Line 2, columns side_a, side_b, side_c: Impossible sides/],
  ["angle_b,angle_c,px,py\n60,60,5,5", /^Line 2, columns px, py: .*outside/],
  ["angle_b,angle_c\n60,5,45,5", /^Line 2, column 3: the row has more cells.*decimal comma/],
  [
    "side_a,side_b,side_c,angle_b,angle_c\n1,1,1,30,60",
    /^Line 2, column angle_b: it says 30, but the other columns make it 60/,
  ],
  ["angle_b,angle_c,px,py,start\n60,60,0.2,0.1,incenter", /is not the incenter/],
  ["angle_b,angle_c\n60,5,45", /more cells.*decimal comma/],
  ["angle_b,angle_c\nNA,45", /"NA" is not a number/],
  ['side_a,side_b,side_c\n"1,000/3",400,500', /"1,000" is ambiguous/],
  ["angle_b,angle_c\n2026-01-03,60", /looks like a date/],
  ["name,side_a,side_b,side_c\nTotal,9,8,7", /row of totals/],
])("a bad row is named by line and column (%#)", async (input, message) => {
  expect(await read(input)).toMatchObject({ badRows: 1, problems: [expect.stringMatching(message)] });
});

test.each([
  ["", /empty/],
  ["a,b,c\n3,4,5\n60,60,60", /could be sides or angles: line 3 sums to 180, and line 2 does not/],
  ["side_a (cm),side_b (mm),side_c\n5,40,3", /the units differ: "side_a \(cm\)" and "side_b \(mm\)"/],
  ["a_cm,b_cm,c_cm,x [m],y [m]\n5,4,3,1,1", /the units differ/],
  ["3,4,5", /No header found/],
  ["ax,ay,bx,by,cx\n1,2,3,4,5", /lacks the column cy/],
  ["angle_b,angle_c,px\n1,2,3", /lacks the column py/],
  ["angle_b,angle_c,Angle B\n1,2,3", /angle_b is there twice/],
  ["angle_b (gon),angle_c (gon)\n1,1", /must be in degrees or radians/],
  ["angle_b,angle_c\n", /no rows/],
  ['name,angle_b,angle_c\n"open,60,60\n"next",50,50', /Line 2: .*quote/],
])("a table that cannot be read says why (%#)", (input, message) => expect(read(input)).rejects.toThrow(message));

test("files past the limits are refused", async () => {
  const path = join(scratch(), "large.csv");
  writeFileSync(path, CLEAN);
  truncateSync(path, 101 * 1024 * 1024);
  await expect(readImport(path, {})).rejects.toThrow(/limit for a table is 100 MB/);
  await expect(read(`angle_b,angle_c\n${"6,6\n".repeat(1_000_001)}`)).rejects.toThrow(/limit is 1,000,000 rows/);
  await expect(read(`angle_b,angle_c\n${",".repeat(2_000_000)}`)).rejects.toThrow(/Line 2 is too long/);
});

test("a table reads the same wherever its pieces happen to end", async () => {
  const rows = Array.from({ length: 9000 }, (_, i) => ({
    name: `Zoë 三 ${i}`,
    notes: i % 3 ? "" : `a, "b"\n${"c".repeat(i % 50)}\nd`,
  }));
  const lines = rows.map(
    ({ name, notes }) => `${name},60,45,"${notes.replaceAll('"', '""').replaceAll("\n", "\r\n")}"\r\n`,
  );
  for (const encoding of ["utf-8", "utf-16le"]) {
    const { cases, problems } = await read(
      iconv.encode(`name,angle_b,angle_c,notes\r\n${lines.join("")}last,60,x\r\n`, encoding),
      { encoding },
    );
    expect(cases.map(({ name, notes }) => ({ name, notes }))).toEqual(rows);
    expect(problems).toEqual([expect.stringMatching(/^Line 15002, column angle_c/)]);
  }
});
