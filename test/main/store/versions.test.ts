import { existsSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { connect } from "../../../main/store/connection.ts";
import { MIGRATIONS } from "../../../main/store/migrations.ts";
import { damage, libraryOf, scratchLibrary, trivisit, trivisitJson } from "../../support/processes.ts";
import { parseImport } from "../../support/reading.ts";
import {
  content,
  EVERY_SESSION,
  firstFormatLibrary,
  importing,
  integrityOf,
  lock,
  openFixture,
  openService,
  query,
  SHORT_LOCK_WAIT,
} from "../../support/service.ts";

/** What the fixtures hold. They were written by the first release, and must never be regenerated. */
async function expectFixtureContents(call) {
  const { rows } = await call("listSessions", EVERY_SESSION);
  expect(rows.map(({ session }) => session)).toMatchObject([
    {
      name: "50% of <a> & b_1 \\x",
      notes: "Two\nlines, Prałat",
      tags: ["lecture", "三"],
      shape: [
        [0, 3],
        [0, 0],
        [4, 0],
      ],
      start: [1, 1],
      startName: "incenter",
      view: { robots: 2, layers: ["regions", "unfolding"], heat: "R1/R2", rival: "LDR", speed: 0.5, loop: true },
    },
    { name: "Obtuse", start: [0.3, 0.1], startName: null },
  ]);
  expect(await call("listComparisons")).toMatchObject([
    { name: "Pair", baseline: 1, scale: "inradius", cases: [{ start: [1, 1] }, { name: "Obtuse" }] },
  ]);
  const [sweep] = await call("listJobs", { kind: "sweeps" });
  expect(sweep).toMatchObject({ name: "Small", shapes: 9, done: 9, options: { steps: 2, obtuse: true } });
  expect(sweep.summary.extremes["R2/R3"].max.value).toBeCloseTo(2, 12);
  expect((await call("sweptShape", { id: sweep.id, index: 3 })).angles).toEqual([90, 45, 45]);
}

describe("released formats", () => {
  test("the library of format 2 opens whole", async () => {
    const { call } = openFixture("library-2.db");
    await expectFixtureContents(call);
    expect((await call("startUp")).draft).toMatchObject({ id: null, unsaved: true, content: { name: "Draft" } });
  });

  test("the export of version 1 imports whole", async () => {
    const { call, service } = openService();
    await service.import(importing("test/fixtures/export-1.json"));
    await expectFixtureContents(call);
  });

  /** What format 5 and version 4 added. */
  async function expectContentsWithVariations(call) {
    const view = { layers: ["lengths", "angles", "grid"] };
    const variation = { letter: "h", from: 1, to: 5, fields: [0, "h", 0, 0, 4, 0], plotted: ["R1", "worst:R1/R3"] };
    expect((await call("listSessions", EVERY_SESSION)).rows.map(({ session }) => session)).toMatchObject([
      { name: "Answer", tags: ["Ada"], problem: "0123abcd", attempt: { revealed: false } },
      { name: "Varied", notes: "See $h^2$", view, variation },
    ]);
    const [{ cases, ...comparison }] = await call("listComparisons");
    expect(comparison).toMatchObject({
      scale: "diameter",
      notes: "Week 3",
      view: { fleets: [1, 3], overlay: "start" },
    });
    expect([cases.length, cases[0]]).toMatchObject([7, { notes: "First", view: { robots: 2, layers: ["regions"] } }]);
    expect(await call("listJobs", { kind: "sweeps" })).toMatchObject([{ name: "Tiny", shapes: 6, done: 6 }]);
    expect(await call("listJobs", { kind: "searches" })).toMatchObject([
      { name: "Two & three", entries: [{ best: { lower: expect.closeTo(2, 5) } }] },
    ]);
  }

  test("the library of format 5 opens whole", async () => {
    const { call } = openFixture("library-5.db");
    await expectContentsWithVariations(call);
    expect((await call("startUp")).draft).toMatchObject({ unsaved: true, content: { name: "Unsaved" } });
    expect((await call("listDeleted", { offset: 0, limit: 9 })).deletions).toMatchObject([
      { items: [{ name: "Gone" }] },
    ]);
  });

  test("the export of version 4 imports whole", async () => {
    const { call, service } = openService();
    await service.import(importing("test/fixtures/export-4.json"));
    await expectContentsWithVariations(call);
  });

  /** Format 6 and version 5 added rules, questions, searched starts and whole sessions in comparisons. */
  async function expectContentsWithRules(call) {
    const asked = {
      name: "Asked",
      tags: ["Ada"],
      rules: { roundTrip: true, speeds: [2, 0.5] },
      startName: "best:R1",
      attempt: { routes: [[{ edge: 1, along: 0.25 }]], hidden: true },
      question: { ask: "(R1 - R2)/R3", hint: "Unfold it." },
      answer: { value: 0.5 },
      view: { heat: "R2 <= 2*R3", race: [1, 3] },
    };
    expect((await call("listSessions", EVERY_SESSION)).rows.map(({ session }) => session)).toMatchObject([asked]);
    expect(await call("listComparisons")).toMatchObject([
      { cases: [asked, { rules: { lines: true, touch: ["AB", "CA"] }, start: [2, -1] }] },
    ]);
    expect(await call("listJobs", { kind: "sweeps" })).toMatchObject([
      { done: 6, options: { rules: { roundTrip: true } } },
    ]);
  }

  test("the library of format 6 opens whole, and the export of version 5 imports whole", async () => {
    const opened = openFixture("library-6.db");
    await expectContentsWithRules(opened.call);
    expect((await opened.call("startUp")).draft).toMatchObject({ unsaved: true, source: { index: 0 } });
    const { call, service } = openService();
    await service.import(importing("test/fixtures/export-5.json"));
    await expectContentsWithRules(call);
  });

  test("an export from a newer version is refused by name", async () => {
    const newer = readFileSync("test/fixtures/export-1.json", "utf8").replace('"version":1', '"version":99');
    await expect(parseImport(Buffer.from(newer))).rejects.toThrow(/newer Trivisit \(format version 99/);
  });
});

test("a commit waits for the drive itself, which on macOS takes a full sync", () => {
  const db = connect(scratchLibrary());
  const settings = ["synchronous", "fullfsync"].map((name) => db.pragma(name, { simple: true }));
  db.close();
  expect(settings).toEqual([2, 1]);
});

test("an older library is backed up and then migrated", async () => {
  const db = firstFormatLibrary(3);
  const { names, call } = openService(db);
  expect(await names()).toHaveLength(3);
  expect(await call("listJobs", { kind: "sweeps" })).toEqual([]);
  expect(query(db, "PRAGMA user_version")).toEqual([[MIGRATIONS.length]]);
  const [backup, ...others] = readdirSync(`${db}.backups`);
  expect(others).toEqual([]);
  expect(
    query(join(`${db}.backups`, backup), "SELECT user_version, count(*) FROM pragma_user_version, sessions"),
  ).toEqual([[1, 3]]);
});

test("an older library that is locked is not backed up until it can be migrated", () => {
  const db = firstFormatLibrary(3);
  query(db, "PRAGMA journal_mode = WAL");
  const release = lock(db);
  expect(trivisit(["sessions", "list", "--db", db], { env: SHORT_LOCK_WAIT }).stderr).toMatch(/locked/);
  release();
  expect(trivisitJson(["sessions", "list", "--db", db])).toHaveLength(3);
  expect(readdirSync(`${db}.backups`)).toHaveLength(1);
});

test("a missing library is not replaced unasked, and its backup has the sweeps", () => {
  const db = libraryOf("angle_b,angle_c\n60,60\n");
  trivisitJson(["sweep", "--steps", "2", "--db", db]);
  rmSync(db);
  expect(trivisit(["sweep", "--steps", "2", "--db", db])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/is missing, although it has backups.*sessions recover backup/),
  });
  expect(existsSync(db)).toBe(false);
  expect(trivisit(["sessions", "recover", "backup", "--db", db]).stdout).toBe("The backup is restored.\n");
  expect(trivisitJson(["sweeps", "list", "--db", db])).toMatchObject([{ done: 6 }]);
});

test("after starting a new library, the lost one's backup is never pruned", async () => {
  const db = libraryOf("name,angle_b,angle_c\nOld,60,60\n");
  truncateSync(db);
  await openService(db).call("recoverLibrary", { from: "empty" });
  for (let run = 0; run < 4; run++) {
    const { call, service } = openService(db);
    await call("saveSession", { id: null, content: content({ name: "New" }) });
    await service.close();
  }
  const firstNames = readdirSync(`${db}.backups`).map(
    (name) => query(join(`${db}.backups`, name), "SELECT content ->> 'name' FROM sessions")[0][0],
  );
  expect(firstNames).toEqual(["Old", "New", "New", "New"]);
});

const SPOILERS = {
  "a file cut to nothing": [(db) => truncateSync(db), /is empty/],
  "a damaged page": [damage, /is damaged/],
  "a cut-off file": [(db) => writeFileSync(db, readFileSync(db).subarray(0, 6000)), /is damaged/],
  "something else altogether": [
    (db) => writeFileSync(db, "not a database, but somebody's notes\n".repeat(40)),
    /is damaged/,
  ],
  "a newer version": [
    (db) => new Database(db).exec("PRAGMA user_version = 99").close(),
    /newer version of Trivisit \(format 99/,
  ],
};

test.each(Object.entries(SPOILERS))("%s is left alone, and its backup offered", async (_, [spoil, message]) => {
  const first = openService();
  await first.call("saveSession", { id: null, content: content({ name: "Kept" }) });
  await first.service.close();
  spoil(first.db);
  const spoilt = readFileSync(first.db);

  expect(trivisit(["sessions", "list", "--db", first.db])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`${message.source}.*backup`)),
  });
  const { call, names } = openService(first.db);
  expect((await call("startUp")).problem).toEqual({
    message: expect.stringMatching(message),
    replaceable: true,
    backup: expect.any(String),
  });
  await expect(call("saveSession", { id: null, content: content() })).rejects.toThrow(message);
  expect(readFileSync(first.db).equals(spoilt)).toBe(true);

  const aside = await call("recoverLibrary", { from: "backup" });
  expect(readFileSync(aside).equals(spoilt)).toBe(true);
  expect(await names()).toEqual(["Kept"]);
  expect(integrityOf(first.db)).toBe("ok");
});

test("another program's database is not touched, and a sound library is never replaced", async () => {
  const db = scratchLibrary();
  new Database(db).exec("CREATE TABLE theirs (x)").close();
  const before = readFileSync(db);
  await expect(openService(db).names()).rejects.toThrow(/another program's database/);
  expect(readFileSync(db).equals(before)).toBe(true);
  await expect(openService().call("recoverLibrary", { from: "empty" })).rejects.toThrow(/neither damaged nor too new/);
});
