// Workbooks that are damaged, laid out unusually, or hold numbers and times where text is expected.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { parseImport } from "../../../support/reading.ts";
import { workbookOf } from "../../../support/workbook.ts";

const HEADER = ["name", "angle_b", "angle_c"];
const named = (name) => workbookOf({ Cases: [HEADER, [name, 61, 47]] }, 0);
const nameIn = async (bytes) => (await parseImport(bytes)).cases[0].name;

function rezipped(bytes, change) {
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, data]) => [path, strFromU8(data)]));
  return zipSync(Object.fromEntries(Object.entries(change(parts)).map(([path, text]) => [path, strToU8(text)])));
}

test("a flipped bit never gives other numbers", async () => {
  const bytes = named("Case");
  bytes[bytes.indexOf("<v>61") + 4] ^= 1;
  await expect(parseImport(bytes)).rejects.toThrow(/damaged.*checksum/);
});

test("character references beyond U+FFFF are whole", async () => {
  expect(await nameIn(named("&#128512;&#x1D445;&#131072;&amp;lt;"))).toBe("😀𝑅\u{20000}&lt;");
});

test("the workbook is found through the package's relationships", async () => {
  const moved = rezipped(named("Case"), (parts) => ({
    "_rels/.rels":
      '<Relationships><Relationship Id="a" Type="http://x/officeDocument" Target="/book/main%201.xml"/></Relationships>',
    "book/main 1.xml": parts["xl/workbook.xml"],
    "book/_rels/main 1.xml.rels": parts["xl/_rels/workbook.xml.rels"].replace("worksheets", "../xl/worksheets"),
    "xl/worksheets/sheet0.xml": parts["xl/worksheets/sheet0.xml"],
  }));
  expect(await nameIn(moved)).toBe("Case");
});

function formatted(value, format, column = "A") {
  return rezipped(workbookOf({ Cases: [HEADER, column === "A" ? [value, 61, 47] : ["Case", value, 47]] }), (parts) => ({
    ...parts,
    "xl/_rels/workbook.xml.rels": parts["xl/_rels/workbook.xml.rels"].replace(
      "</",
      '<Relationship Type="x/styles" Target="styles.xml"/></',
    ),
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="${format}"/></cellXfs></styleSheet>`,
    "xl/worksheets/sheet0.xml": parts["xl/worksheets/sheet0.xml"].replace(`r="${column}2"`, `r="${column}2" s="1"`),
  }));
}

test.each([
  [1.125, 0, "1.125"],
  [0.1 + 0.2, 0, "0.3"],
  [14.5 / 24, 20, "14:30"],
  [45_352.5, 22, "2024-03-01 12:00"],
  [45_352, 14, "2024-03-01"],
  [1.5 + 1 / 86_400, 46, "36:00:01"],
])("the number %d in format %i is the name %s", async (value, format, name) => {
  expect(await nameIn(formatted(value, format))).toBe(name);
});

test("a time is still no angle", async () => {
  expect((await parseImport(formatted(14.5 / 24, 20, "B"))).problems).toEqual([
    expect.stringMatching(/looks like a date/),
  ]);
});
