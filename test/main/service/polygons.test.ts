import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { regularPolygon, solve } from "../../../main/index.ts";
import { scratch, scratchLibrary, trivisit, trivisitJson } from "../../support/processes.ts";
import { toPublic } from "../../support/public.ts";
import { parseImport } from "../../support/reading.ts";
import { EVERY_SESSION, openFixture, openService, query } from "../../support/service.ts";

const KITE = [
  [0, 2],
  [-1, 0],
  [0, -1],
  [1, 0],
];

async function expectFixtureContents(call) {
  const { rows } = await call("listSessions", { ...EVERY_SESSION, search: "quadrilateral" });
  expect(rows.map(({ session }) => session)).toMatchObject([
    { name: "Kite", shape: KITE, start: [0.25, 0], tags: ["lecture"], view: { race: [1, 3, 4], heat: "R1/R4" } },
  ]);
  expect(await call("listComparisons")).toMatchObject([
    { robots: 5, cases: [{ start: [1, 1] }, { startName: "centroid" }] },
  ]);
  const [sweep] = await call("listJobs", { kind: "sweeps" });
  expect(sweep).toMatchObject({ name: "Strips", done: 3, options: { kind: "rectangle" } });
  expect(sweep.summary.extremes["R1/R4"].max).toMatchObject({
    value: expect.closeTo(3 * Math.SQRT2, 12),
    parameter: 1,
  });
  expect((await call("sweptShape", { id: sweep.id, index: 2 })).worst["R2/R3"].lower).toBeCloseTo(Math.sqrt(41) / 5, 5);
}

test("the library of format 3 opens whole, and the export of version 2 imports whole", async () => {
  await expectFixtureContents(openFixture("library-3.db").call);
  const { call, service } = openService();
  await service.import({ file: "test/fixtures/export-2.json", options: {}, skipBadRows: false });
  await expectFixtureContents(call);
});

test("a library of format 2 is backed up before it is migrated", async () => {
  const { db, names } = openFixture("library-2.db");
  expect(await names()).toHaveLength(2);
  const [backup] = readdirSync(`${db}.backups`);
  expect([db, join(`${db}.backups`, backup)].flatMap((file) => query(file, "PRAGMA user_version"))).toEqual([[6], [2]]);
});

test("an export is of the newest version, and CSV comes back as it went", async () => {
  const { call, service } = openFixture("library-3.db");
  const sessions = (await call("listSessions", EVERY_SESSION)).rows.map(({ session }) => session);
  async function exported(format, some) {
    const path = join(scratch(), "out");
    await service.exportTo(path, { kind: "sessions", format, ids: some.map(({ id }) => id) });
    return readFileSync(path);
  }
  const triangles = sessions.filter(({ shape }) => shape.length === 3);
  expect(JSON.parse(await exported("json", triangles)).version).toBe(5);
  expect(String(await exported("csv", triangles))).not.toContain("vertices");
  const { cases, notes } = await parseImport(await exported("csv", sessions));
  expect(notes).toEqual([]);
  expect(toPublic(sessions)).toMatchObject(cases.map(({ line: _, ...rest }) => rest));
});

test("the command solves, searches and sweeps polygons", () => {
  expect(trivisitJson(["solve", "--vertices", "0,2 -1,0 0,-1 1,0 0,2"])).toMatchObject({
    polygon: KITE,
    start: [expect.closeTo(0, 12), expect.closeTo(1 / 3, 12)],
  });
  expect(trivisitJson(["solve", "--regular", "5", "--start", "0.5,0.2"])).toEqual(
    JSON.parse(JSON.stringify(solve(regularPolygon(5), [0.5, 0.2]))),
  );
  expect(Object.keys(trivisitJson(["worst", "--preset", "square", "--ratio", "R1/R4"]))).toEqual(["R1/R4"]);
  expect(trivisit(["worst", "--preset", "square"]).stdout).toMatch(/R1\/R3 +3\.41421 .*≈ 2 \+ √2/);
  const rows = trivisitJson(["solve", "--file", "-"], {
    input: 'name,vertices\nkite,"(0,2) (-1,0) (0,-1) (1,0)"\nright,"0,3 0,0 4,0"\n',
  });
  expect(rows.map(({ fleets }) => fleets.length)).toEqual([4, 3]);
  const sweep = trivisitJson(["sweep", "--family", "rhombus", "--steps", "3", "--db", scratchLibrary()]);
  expect(sweep).toMatchObject({
    shapes: 4,
    extremes: { "R1/R4": { max: { value: expect.closeTo(3 * Math.SQRT2, 9) } } },
  });
  for (const [args, message] of [
    [["solve", "--regular", "9"], /from 3 to 8/],
    [["solve", "--preset", "square", "--start", "incenter"], /start of a quadrilateral/],
    [["worst", "--preset", "square", "--ratio", "R1/R5"], /Unknown ratio/],
    [
      ["figure", "--preset", "square", "--layers", "incircle", "--output", join(scratch(), "f.svg")],
      /layer for a polygon/,
    ],
  ])
    expect(trivisit(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a worst case is labelled as proved only where it is", () => {
  const report = (angles) => trivisit(["worst", "--angles", angles]).stdout;
  expect(report("40,20")).toMatch(/R2\/R3 +1\.1547.*= 1\/sin\(A\/2\) \(proved\).*\nR1\/R2 +3\.0+ .*= 3 \(proved\)/);
  expect(report("45,75")).toMatch(/R1\/R2 +2\.86603 .*= 2 − cos 2C \(proved\),/);
  expect(trivisit(["worst", "--regular", "4"]).stdout).toMatch(/≈ 3√2,/);
});
