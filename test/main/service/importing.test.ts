import { expect, test } from "vitest";
import { fileOf, scratchLibrary, trivisitJson } from "../../support/processes.ts";

test("a table's rows are passed over if the library had their words and their case, and only then", () => {
  const db = scratchLibrary();
  const imported = (...rows) =>
    trivisitJson(["sessions", "import", fileOf(["name,notes,angle_b,angle_c", ...rows].join("\n")), "--db", db]);
  expect(imported("One,,60,50", "One,,60,50", "Two,,70,40")).toMatchObject({ sessions: 3, unchanged: 0 });
  expect(imported("Two,,70,40", "one,,60,50", "One,new,60,50", "One,,61,50", "One,,60,50")).toMatchObject({
    sessions: 3,
    unchanged: 2,
  });
});
