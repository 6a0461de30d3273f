import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readArchive } from "../../../main/files/archive/archive.ts";
import { fileOf, trivisit } from "../../support/processes.ts";

test("a JSON file that would fill the heap is refused before it can abort the process", () => {
  const file = fileOf(`{"format":"trivisit","version":1,"sessions":[${"{},".repeat(20_000_000)}{}]}`, "many.json");
  for (const command of [["sessions", "import"], ["verify"]])
    expect(trivisit([...command, file])).toMatchObject({ status: 2, stderr: expect.stringMatching(/too many values/) });
});

const [SESSION] = JSON.parse(readFileSync("test/fixtures/export-1.json", "utf8")).sessions;
const refusalOf = (items) => () => readArchive({ format: "trivisit", version: 4, ...items }, "");

test.each([
  ['{"triangle":[["0",3],[0,0],[4,0]]}', 'Session 1: “triangle[0][0]” must be a number, not the text "0".'],
  ['{"triangle":null,"polygon":[[0,1],[0,0],[1,0],[1,1,1]]}', "Session 1: “polygon[3]” must have at most 2 items."],
  ['{"triangle":"0,3 0,0 4,0"}', "Session 1 must have a list of points as its triangle."],
  ['{"name":7}', "Session 1: “name” must be text, not 7."],
  ['{"tags":"a, b"}', "Session 1: “tags” must be a list of at most 100 items."],
  ['{"createdAt":"yesterday"}', "Session 1: “createdAt” must be a time such as 2024-05-17T09:30:00Z."],
  ['{"view":{}}', "Session 1 lacks the field “view.robots”."],
  ['{"startName":"middle"}', /^Session 1: “startName” must be one of incenter, .*not the text "middle"\.$/],
])("a session with %s is refused in a sentence", (fields, message) =>
  expect(refusalOf({ sessions: [{ ...SESSION, ...JSON.parse(fields) }] })).toThrow(message),
);

test("an item that is no object is refused in a sentence", () =>
  expect(refusalOf({ comparisons: [[]] })).toThrow("Comparison 1 must be an object, not a list."));
