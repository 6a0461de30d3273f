// Each kind of cell that a sheet's XML can hold.
import { expect, test } from "vitest";
import { columnName } from "../../../../main/files/workbooks/sheet.ts";
import { parseImport } from "../../../support/reading.ts";
import { workbookOf } from "../../../support/workbook.ts";

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value) => `<c><v>${value}</v></c>`;
const HEADER = `<row>${["name", "angle_b", "angle_c"].map(text).join("")}</row>`;
const rowOf = (name, attributes = "") => `<row ${attributes}>${name}${number(60)}${number(45)}</row>`;
const read = (...rows) => parseImport(workbookOf({ Sheet: HEADER + rows.join("") }));

test.each([
  ['<c t="b"><v>1</v></c>', "true"],
  ['<c t="b"><v>true</v></c>', "true"],
  ['<c t="b"><v>0</v></c>', "false"],
  ['<c t="d"><v>2024-03-05T00:00:00</v></c>', "2024-03-05"],
  ['<c t="d"><v>2024-03-05T14:30:07Z</v></c>', "2024-03-05 14:30:07"],
  ['<c t="d"><v>2024-03-05T14:30:00+02:00</v></c>', "2024-03-05 12:30"],
  ['<c t="d"><v>09:05:00</v></c>', "09:05"],
  ['<c t="d"><v>soon</v></c>', "soon"],
  ['<c t="str"><f>A1</f><v>007</v></c>', "007"],
  ['<c t="str"><f>""</f><v></v></c>', ""],
  ["<c><f>1-1</f><v>0</v></c>", "0"],
  [number(0.1 + 0.2), "0.3"],
  [number("1.5E3"), "1500"],
])("in a row and cells with no references, %s is the name %j", async (cell, name) => {
  expect(await read(rowOf(cell))).toMatchObject({ cases: [{ name, line: 2 }], problems: [] });
});

test("rows are read in the order of their numbers, hidden ones too", async () => {
  const { cases } = await read(
    rowOf(text("Last"), 'r="9"'),
    rowOf(text("Hidden"), 'r="4" hidden="true"'),
    rowOf(text("Next")),
  );
  expect(cases.map(({ name, line }) => [name, line])).toEqual([
    ["Hidden", 4],
    ["Next", 5],
    ["Last", 9],
  ]);
});

test("a shared string that the file lacks is damage", () =>
  expect(read(rowOf('<c t="s"><v>3</v></c>'))).rejects.toThrow(/shared string 3/));

test("columns are lettered as in a spreadsheet", () =>
  expect([0, 25, 26, 701, 702].map(columnName)).toEqual(["A", "Z", "AA", "ZZ", "AAA"]));
