// Workbooks as spreadsheets and libraries really write them.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { operationFor } from "../../../../main/service/operations.ts";
import { CANCELLED } from "../../../../shared/errors.ts";
import { lacks } from "../../../support/cases.ts";
import { fileOf, scratch, trivisit, trivisitJson } from "../../../support/processes.ts";
import { parseImport, readImport } from "../../../support/reading.ts";
import { openService } from "../../../support/service.ts";
import { workbookOf } from "../../../support/workbook.ts";

const sample = (name) => `test/fixtures/workbooks/${name}.xlsx`;
const r1Of = (file, ...args) =>
  trivisitJson(["solve", "--file", file, ...args]).map(({ fleets }) => fleets[0].makespan.toFixed(6));

test("a stray cell in the last column is only noted", async () => {
  const { cases, problems, notes } = await readImport(sample("stray-cell"));
  expect([cases.length, problems, notes]).toEqual([3, [], [expect.stringContaining("XFD20000")]]);
});

test.each([
  ["error-cells", /^Line 2, column px: it holds the spreadsheet's error #DIV\/0!/],
  ["formula-without-value", /^Line 2, column px: its formula has no stored result. Open the file in a spreadsheet/],
])("%s gives a bad row that says why", async (name, problem) => {
  expect(await readImport(sample(name))).toMatchObject({ cases: [], problems: [expect.stringMatching(problem)] });
});

test("in CSV too, a row that begins with an error is a bad row and no comment", async () => {
  const { problems } = await parseImport("angle_b,angle_c\n#REF!,#REF!\n#WERT!,60\n# A comment!\n60,60");
  expect(problems).toEqual([expect.stringMatching(/Line 2.*#REF!/), expect.stringMatching(/Line 3.*#WERT!/)]);
});

test("a merged start is that of each row it spans", () => expect(r1Of(sample("merged-cells"))[1]).toBe("6.946222"));

test("a hidden sheet is read only when it is chosen", () => {
  expect(r1Of(sample("hidden-first"))).toEqual(["3.405877"]);
  expect(r1Of(sample("hidden-first"), "--sheet", "1")).toEqual([(2 / Math.sqrt(3)).toFixed(6)]);
});

test("--sheet picks a sheet by its name, and says which there are", () => {
  const file = fileOf(
    workbookOf({
      One: [
        ["angle_b", "angle_c"],
        [45, 45],
      ],
      "Q&amp;A": [
        ["angle_b", "angle_c"],
        [60, 60],
      ],
    }),
  );
  expect(r1Of(file, "--sheet", "q&a")).toEqual([(2 / Math.sqrt(3)).toFixed(6)]);
  expect(trivisit(["solve", "--file", file, "--sheet", "Three"]).stderr).toMatch(
    /no sheet "Three". It has "One", "Q&A"/,
  );
  expect(r1Of(sample("two-sheets"), "--sheet", "2")).not.toEqual(r1Of(sample("two-sheets")));
  expect(trivisit(["solve", "--file", fileOf("angle_b,angle_c\n60,60"), "--sheet", "1"]).status).toBe(2);
});

test("prefixed names, cells without references, rich text and CSV in one column", async () => {
  const text = (...runs) =>
    `<x:c t="inlineStr"><x:is>${runs.map((run) => `<x:r><x:t>${run}</x:t></x:r>`).join("")}<x:rPh><x:t>no</x:t></x:rPh></x:is></x:c>`;
  const number = (value) => `<x:c><x:v>${value}</x:v></x:c>`;
  const rows = [
    text("na", "me") + text("angle_b") + text("angle_c"),
    text("a &lt; b_x000D_", "c") + number(60) + number("4.5E1"),
  ];
  const plain = await parseImport(workbookOf({ Cases: rows.map((row) => `<x:row>${row}</x:row>`).join("") }));
  const pasted = await parseImport(workbookOf({ Cases: [[], ["name,angle_b,angle_c"], [], ["one,60,45"]] }));
  expect([plain.cases[0].name, pasted.cases[0].line]).toEqual(["a < b\nc", 4]);
  expect(pasted.cases[0].triangle).toEqual(plain.cases[0].triangle);
});

test("a large workbook shows progress while it is unpacked, and can be cancelled then", async () => {
  const rows = [["angle_b", "angle_c"], ...Array(30_000).fill([60, 45])];
  const stop = new AbortController();
  const shares = [];
  const job = operationFor(stop.signal, (share) => shares.push(share) === 3 && stop.abort());
  const request = { file: fileOf(workbookOf({ Cases: rows })), options: {}, skipBadRows: false };
  await expect(openService().service.import(request, job)).rejects.toThrow(CANCELLED);
  expect(shares).toSatisfy(([first, second, third]) => first < second && second < third && third < 0.5);
});

const OPENPYXL = `
import datetime, openpyxl, sys
book = openpyxl.Workbook()
book.active.append(["side_a", "side_b", "side_c"])
book.active.append([1, 1, 1])
book.active.sheet_state = "hidden"
sheet = book.create_sheet("Fälle")
book.active = 1
for row in [
    ["Cases for Monday"],
    ["name", "side_a", "side_b", "side_c", "px", "py", "cost"],
    ["plain", 5, 4, 3.125, 2, 0.5, "=1/0"],
    ["merged", 5, 4, 3],
    ["formula", "=2+3", 4, 3],
    ["error", 5, 4, 3, "=NA()", "=1/0"],
    ["date", 5, 4, datetime.date(2026, 3, 4)],
]: sheet.append(row)
for cells in ["A1:G1", "E3:E4", "F3:F4"]: sheet.merge_cells(cells)
sheet["B3"].number_format = '0.0 "cm"'
book.save(sys.argv[1])`;

describe.skipIf(lacks("openpyxl", "soffice"))("one workbook", () => {
  function written() {
    const file = join(scratch(), "book.xlsx");
    execFileSync("/usr/bin/python3", ["-c", OPENPYXL, file]);
    return file;
  }
  const problem = (text) => expect.stringMatching(text);
  const merged = ["plain", "merged"].map((name) => ({ name, start: [2, 0.5] }));

  test("as openpyxl writes it", async () => {
    expect(await readImport(written())).toMatchObject({
      cases: merged,
      problems: [problem(/Line 5.*no stored result/), problem(/Line 6.*no stored result/), problem(/Line 7.*date/)],
    });
  });

  test("as LibreOffice saves it again", async () => {
    const [profile, folder] = [scratch(), scratch()];
    const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", "--convert-to", "xlsx"];
    execFileSync("soffice", [...options, "--outdir", folder, written()], { stdio: "ignore" });
    expect(await readImport(join(folder, "book.xlsx"))).toMatchObject({
      cases: [...merged, { name: "formula", startName: "incenter" }],
      problems: [problem(/Line 6.*#N\/A/), problem(/Line 7.*date/)],
    });
  });
});
