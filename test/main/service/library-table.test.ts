// The quantities of stored sessions: listed, sorted, filtered and plotted.
import { copyFileSync, readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { regularPolygon, worstStart } from "../../../main/index.ts";
import { radians } from "../../support/cases.ts";
import { libraryOf, scratchLibrary } from "../../support/processes.ts";
import { parseImport } from "../../support/reading.ts";
import { anglesTable, content, EVERY_SESSION, openService } from "../../support/service.ts";

const TABLE = `name,vertices,tags
Right,"0,3 0,0 4,0",right
Even,"0.5,${Math.sqrt(0.75)} 0,0 1,0",
Square,"0,1 0,0 1,0 1,1","four, right"
Pentagon,"${regularPolygon(5).join(" ")}",`;

async function valuesIn(call, quantities, more = {}) {
  const { rows } = await call("listSessions", { ...EVERY_SESSION, quantities, ...more });
  return Object.fromEntries(rows.map(({ session, values }) => [session.name, values]));
}

test("a triangle's values are there at once, and a polygon's worst ratios are computed once and kept", async () => {
  const db = libraryOf(TABLE);
  const { call, service } = openService(db);
  const quantities = ["area", "smallest-angle", "worst:R1/R2", "R4"];
  const before = await valuesIn(call, quantities);
  expect(before.Right).toEqual({
    area: expect.closeTo(6, 12),
    "smallest-angle": expect.closeTo(36.8699, 4),
    "worst:R1/R2": 3,
    R4: null,
  });
  expect(Object.keys(before.Square)).toEqual(["area", "smallest-angle"]);
  expect(await call("measureSessions", { quantities })).toBe(2);
  await call("tagSessions", { ids: await call("matchSessions", { search: "", tag: null }), tag: "all", on: true });
  await service.close();

  const again = openService(db);
  expect(await again.call("measureSessions", { quantities })).toBe(0);
  const after = await valuesIn(again.call, quantities, { sort: "worst:R1/R2" });
  expect(Object.keys(after).slice(0, 2)).toEqual(["Pentagon", "Even"]);
  expect([after.Square.R4, after.Pentagon["worst:R1/R2"]]).toEqual([
    0.5,
    expect.closeTo(worstStart(regularPolygon(5), "R1/R2").lower, 6),
  ]);
});

test("saving another shape over a session drops what was measured of the old one", async () => {
  const { call } = openService();
  const polygon = (height) =>
    content({
      shape: [
        [0, height],
        [0, 0],
        [1, 0],
        [1, height],
      ],
      start: [0.5, 0.1],
    });
  const { id } = await call("saveSession", { id: null, content: polygon(1) });
  await call("measureSessions", { quantities: ["R4"] });
  await call("saveSession", { id, content: polygon(2) });
  await call("measureSessions", { quantities: ["R4"] });
  expect((await valuesIn(call, ["R4"])).Untitled.R4).toBeCloseTo(1.9, 12);
});

test("the loss of own routes is computed from their stops, and is missing for unfinished ones", async () => {
  const { call } = openService();
  const right = {
    shape: [
      [0, 3],
      [0, 0],
      [4, 0],
    ],
    start: [1, 1],
  };
  const routes = { Whole: [[{ edge: 0, along: 0 }], [{ edge: 1, along: 0.25 }]], Part: [[{ edge: 0, along: 0 }]] };
  for (const [name, own] of Object.entries(routes))
    await call("saveSession", {
      id: null,
      content: content({ ...right, name, attempt: { routes: own, revealed: false } }),
    });
  await call("measureSessions", { quantities: ["loss"] });
  expect(await valuesIn(call, ["loss"], { sort: "loss" })).toEqual({
    Whole: { loss: expect.closeTo(100 * (Math.sqrt(5 / 2) - 1), 9) },
    Part: { loss: null },
  });
});

test("across several steps of the scan, a range and an order give what the formula gives", async () => {
  const { call } = openService(libraryOf(anglesTable(25_000)));
  const ranges = [{ quantity: "largest-angle", least: 80, most: 90 }];
  const largest = Array.from({ length: 25_000 }, (_, i) => [20 + (i % 70), 10 + (i % 53)])
    .map(([b, c]) => Math.max(b, c, 180 - b - c))
    .filter((a) => a >= 80 && a <= 90);
  const expected = largest.map((a) => 1 / Math.sin(radians(a) / 2)).sort((p, q) => q - p);
  const asked = { search: "", tag: null, ranges };
  const page = await call("listSessions", {
    ...asked,
    sort: "worst:R2/R3",
    descending: true,
    offset: 900,
    limit: 400,
    quantities: ["worst:R2/R3"],
  });
  expect(page.total).toBe(expected.length);
  expect(page.rows.map(({ values }) => values["worst:R2/R3"])).toEqual(
    expected.slice(900, 1300).map((value) => expect.closeTo(value, 9)),
  );
  const { ids, xs } = await call("plotSessions", { ...asked, across: "largest-angle", up: "area" });
  expect([...xs].map(Math.round)).toEqual(largest);
  expect(ids).toEqual(await call("matchSessions", asked));
});

test("tagging reports what it changed, is found by search, and colours the chart", async () => {
  const { call, names } = openService(libraryOf(TABLE));
  const ids = await call("matchSessions", { search: "", tag: null });
  expect(await call("tagSessions", { ids, tag: "right", on: true })).toEqual([ids[1], ids[3]]);
  expect(await call("tagSessions", { ids: ids.slice(0, 2), tag: "right", on: false })).toEqual(ids.slice(0, 2));
  expect([await names({ tag: "right" }), await names({ search: "right" })]).toEqual([
    ["Pentagon", "Square"],
    ["Pentagon", "Right", "Square"],
  ]);
  const { tags, groups } = await call("plotSessions", { search: "", tag: null, across: "edges", up: "R1" });
  expect([tags, [...groups]]).toEqual([
    ["four", "right"],
    [2, 2, 0, 1],
  ]);
});

test("sessions of an older library get their measures in the migration", async () => {
  const db = scratchLibrary();
  copyFileSync("test/fixtures/library-2.db", db);
  const [right] = Object.values(await valuesIn(openService(db).call, ["area", "worst:R2/R3"]));
  expect(right).toEqual({ area: expect.closeTo(6, 12), "worst:R2/R3": expect.closeTo(Math.SQRT2, 12) });
});

test("a formula is listed, sorted, filtered and plotted, and waits for the values that it needs", async () => {
  const { call } = openService(libraryOf(TABLE));
  const [geometric, searched] = ["perimeter/R3 + 0*(B - 60°30')", "R4*edges + PA"];
  const byPerimeter = await valuesIn(call, [geometric, searched, "2*LRD"], { sort: geometric, descending: true });
  // From the centre, a regular polygon's last robot walks the inradius, or in a square to a corner.
  expect(Object.entries(byPerimeter).slice(0, 2)).toEqual([
    ["Right", { [geometric]: expect.closeTo(12, 9), [searched]: null }],
    ["Even", { [geometric]: expect.closeTo(6 * Math.sqrt(3), 9), [searched]: null }],
  ]);
  expect(byPerimeter.Square).toEqual({ [geometric]: expect.closeTo(4 * Math.SQRT2, 9) });
  await call("measureSessions", { quantities: ["R4", "LRD"] });
  const ranges = [{ quantity: searched, least: 2.7, most: 2.71 }];
  expect(await valuesIn(call, [searched, "2*LRD"], { ranges })).toEqual({
    Square: { [searched]: expect.closeTo(2 + Math.SQRT1_2, 9), "2*LRD": null },
  });
  const cloud = await call("plotSessions", { search: "", tag: null, across: "a^2", up: "LRD/R1" });
  expect([[...cloud.xs], cloud.ys[1]]).toEqual([[16, 1], expect.closeTo(1, 9)]);
});

test("a CSV ends with the quantities on the screen, measured or not, and imports again", async () => {
  const { call, service } = openService(libraryOf(TABLE));
  await call("measureSessions", { quantities: ["worst:R1/R2"] });
  const [file, shown] = [`${scratchLibrary()}.csv`, ["R1", "CD", "perimeter/R3", "2*R4", "worst:R1/R2"]];
  await service.exportTo(file, { kind: "sessions", ids: null, format: "csv", shown });
  const text = readFileSync(file, "utf8");
  const [header, right, , square] = Papa.parse(text, { dynamicTyping: true }).data;
  expect([header, right, square].map((row) => row.slice(-4))).toEqual([
    ["CD", "perimeter/R3", "2*R4", "max R1/R2"],
    [null, expect.closeTo(12, 9), null, 3],
    [1, expect.closeTo(4 * Math.SQRT2, 9), 1, expect.closeTo(3, 5)],
  ]);
  expect(header.filter((name) => name === "R1")).toHaveLength(1);
  const { cases } = await parseImport(Buffer.from(text.replace("Even", "Total")));
  expect(cases.map(({ name }) => name)).toEqual(["Right", "Total", "Square", "Pentagon"]);
});
