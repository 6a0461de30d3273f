// Answers to worksheets in the library, and their marks from the command.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { comparisonOf } from "../../../shared/documents/comparison.ts";
import { textOfExport } from "../../../shared/documents/document-file.ts";
import { sessionOf } from "../../../shared/documents/session.ts";
import { idOfAnswer, worksheetOf } from "../../../shared/documents/worksheet.ts";
import { fileOf, libraryOf, ROOT, scratch, scratchLibrary, trivisit, trivisitJson } from "../../support/processes.ts";
import { openService, query } from "../../support/service.ts";

const SHAPE = [
  [0, 3],
  [0, 0],
  [4, 0],
];
const asking = (ask) => ({ ...sessionOf({ shape: SHAPE, start: [1, 1], startName: null }, ask), question: { ask } });
const { questions } = worksheetOf(comparisonOf([asking("best:R3"), asking("R2")]), true);

let minute = 10;
/** A file of answers, handed in after all earlier ones. */
function handIn(student, reader, answers, sheet = "Week 4") {
  const at = `2027-01-01T10:${minute++}:00.000Z`;
  const sessions = questions.map((one, i) => ({
    ...one,
    answer: {},
    ...answers[i],
    id: idOfAnswer(`${reader}-0-0`, i, minute),
    createdAt: at,
    updatedAt: at,
    tags: [student, sheet],
  }));
  return fileOf(textOfExport(sessions), "answers.trivisit");
}
const placed = (start) => ({ start, answer: { placed: true } });
const predicted = (value) => ({ answer: { value } });

function tableFrom(db, command, ...flags) {
  const file = join(scratch(), "out.csv");
  expect(trivisit(["--db", db, "sessions", command, file, ...flags]).stderr).toBe("");
  return Papa.parse(readFileSync(file, "utf8"), { header: true, skipEmptyLines: true, dynamicTyping: true }).data;
}
function libraryWith(...files) {
  const db = scratchLibrary();
  expect(trivisit(["--db", db, "sessions", "import", ...files]).status).toBe(0);
  return db;
}
const near = (value) => expect.closeTo(value, 3);

// Three robots are quickest from the incentre (1, 1), at 1. From (2, 1) the farthest edge is 2 away. R2 from (1, 1) is √2.
test("the marks have each student's whole name and latest answer, in whatever order the files come", async () => {
  const files = [
    handIn("Alexander Smith", 1, [placed([2, 1]), predicted(9)]),
    handIn("alexander smith", 1, [placed([1, 1]), predicted(1.5)]),
    handIn("Alexander Jones", 2, [placed([2, 1]), {}]),
    handIn("Alexander Jones", 3, [{}, predicted(1)]),
    handIn("=Forger", 4, [{}, { ...predicted(2), start: [2, 1] }]),
    handIn("Another class", 5, [{}, {}], "Week 5"),
  ];
  const db = libraryWith(...files.toReversed());
  const row = (student, a, b, answered, remark = null) => ({
    student,
    "Week 4: best:R3": a,
    "Week 4: R2": b,
    answered,
    remark,
  });
  expect(tableFrom(db, "marks", "--tag", "Week 4")).toEqual([
    row("'=Forger", null, "altered", 0),
    row(
      "Alexander Jones",
      near(100),
      near(100 * (1 - Math.SQRT1_2)),
      2,
      expect.stringMatching(/more than one browser/),
    ),
    row("alexander smith", near(0), near(100 * (1.5 / Math.SQRT2 - 1)), 2),
  ]);
  expect(tableFrom(db, "marks")).toHaveLength(4);

  const all = tableFrom(db, "export");
  expect(Object.keys(all[0]).slice(-4)).toEqual(["notes", "answer", "loss", "altered"]);
  expect(all.filter(({ tags }) => /^Alexander Smith/.test(tags))).toMatchObject([
    { answer: near(2), loss: near(100), altered: false },
    { answer: 9, loss: near(100 * (9 / Math.SQRT2 - 1)), altered: false },
  ]);
  expect(all.filter(({ altered }) => altered)).toHaveLength(1);

  const { call } = openService(db);
  await call("measureSessions", { quantities: ["loss"] });
  const listed = { search: "", tag: "Alexander Smith", sort: "name", descending: false, offset: 0, limit: 9 };
  const { rows } = await call("listSessions", { ...listed, quantities: ["loss"] });
  expect(rows[0].values.loss).toEqual(near(100));
});

test("answers to a worksheet of the released version are marked", () => {
  const db = libraryWith(join(ROOT, "test/fixtures/answers-released.trivisit"));
  const { fleets } = trivisitJson(["solve", "--vertices", "0,3 0,0 4,0", "--start", "1,1", "--json"]);
  expect(tableFrom(db, "marks")).toEqual([
    {
      student: "Student One",
      "Week 3: (a) One robot": near(100 * ((Math.SQRT2 + 3) / fleets[0].makespan - 1)),
      "Week 3: (b) Two robots": near(0),
      "Week 3: (c) Square": null,
      answered: 2,
      remark: null,
    },
  ]);
});

test("without answers an export has no further columns, and there are no marks", () => {
  const db = libraryOf('angle_b,angle_c,ask\n60,50,"Max r1/r3"\n60,50,routes\n60,40,\n');
  expect(query(db, "SELECT content ->> '$.question.ask' FROM sessions").flat()).toEqual(["worst:R1/R3", null, null]);
  expect(Object.keys(tableFrom(db, "export")[0]).at(-1)).toBe("notes");
  expect(trivisit(["--db", db, "sessions", "marks", join(scratch(), "m.csv")]).stderr).toMatch(/no answers/);
});

test("a row that asks for what its shape lacks is refused, with its line and column", () => {
  const { stderr } = trivisit(["solve", "--file", fileOf("angle_b,angle_c,ask\n60,50,R4\n")]);
  expect(stderr).toMatch(/Line 2, column ask: A triangle has no "R4"/);
});
