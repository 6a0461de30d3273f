import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { searchTex } from "../../../main/files/latex/search-table.ts";
import { extremeShape } from "../../../main/index.ts";
import { SEARCHES } from "../../../main/jobs/search.ts";
import { DEFAULT_SEARCH, emptyEntries } from "../../../shared/documents/search.ts";
import { progressOf } from "../../../shared/documents/search-runs.ts";
import { lacks } from "../../support/cases.ts";
import { scratch, scratchLibrary, trivisit, trivisitJson } from "../../support/processes.ts";
import { EVERY_SESSION, importing, mortalWorker, openFixture, openService, query } from "../../support/service.ts";

const SMALL = { ...DEFAULT_SEARCH, edges: 3, ratio: "R2/R3", largestAngle: 90 };

async function exported(service, what) {
  const path = join(scratch(), `out.${what.format}`);
  await service.exportTo(path, what);
  return path;
}

test("a run outlives one worker, and fails the search if it keeps killing them", async () => {
  const options = { ...DEFAULT_SEARCH, edges: 7, ratio: "R1/R7", goal: "max" };
  async function searchWith(worker) {
    const { scheduler } = openService(undefined, worker).service;
    const { id } = await scheduler.create(SEARCHES, options);
    return scheduler.run(SEARCHES, id, { threads: 1, onStored: () => scheduler.pause() });
  }
  const [unharmed, harmed] = await Promise.all([undefined, mortalWorker("calls === 2 && first()")].map(searchWith));
  expect(harmed.entries[0].values[0]).toBe(unharmed.entries[0].values[0]);
  await expect(searchWith(mortalWorker("calls === 2"))).rejects.toThrow(/died twice in one run/);
});

test("one seed gives one result: from the package, on any threads, and after a pause and a restart", async () => {
  const flags = ["--edges", "3", "--ratio", "r2:r3", "--largest-angle", "pi/2", "--threads", "3"];
  const table = trivisitJson(["extremes", ...flags, "--db", scratchLibrary()]);
  expect(table["R2/R3"].max).toEqual(extremeShape(3, "R2/R3", { largestAngle: 90 }));

  const first = openService();
  const { id } = await first.service.scheduler.create(SEARCHES, SMALL);
  const paused = await first.service.scheduler.run(SEARCHES, id, {
    threads: 1,
    onStored: () => first.service.scheduler.pause(),
  });
  expect(progressOf(paused).done).toSatisfy((done) => done > 0 && done < progressOf(paused).runs);
  await first.service.close();
  const { entries } = await openService(first.db).service.scheduler.run(SEARCHES, id, { threads: 2 });
  for (const { goal, best, values } of entries)
    expect(table["R2/R3"][goal]).toMatchObject({ ...best, runs: values.length });
});

test("a search is made longer by adding runs", async () => {
  const { call } = openFixture("library-4.db");
  const [before] = await call("listJobs", { kind: "searches" });
  await call("resumeJob", { kind: "searches", id: before.id, longer: true });
  await expect
    .poll(async () => (await call("listJobs", { kind: "searches" }))[0].running, { timeout: 60_000 })
    .toBe(false);
  const [after] = await call("listJobs", { kind: "searches" });
  expect(after.entries.map(({ values }) => values.length)).toEqual(
    before.entries.map(({ values }) => 2 * values.length),
  );
  expect(after.entries[0].values.slice(0, 6)).toEqual(before.entries[0].values);
});

async function expectFixtureContents(call) {
  const [search] = await call("listJobs", { kind: "searches" });
  expect(search).toMatchObject({ name: "Two & three", options: SMALL });
  expect(search.entries.map(({ best }) => best.lower)).toEqual([expect.closeTo(2, 5), expect.closeTo(Math.SQRT2, 5)]);
  expect((await call("listSessions", EVERY_SESSION)).rows.map(({ session }) => session)).toMatchObject([
    { name: "Guess", attempt: { routes: [[{ edge: 0, along: 1 }], [{ edge: 2, along: 0.25 }]], revealed: true } },
    { name: "Minimax", startName: "minimax" },
  ]);
}

test("the library of format 4 opens whole, and the exports of version 3 import whole, once", async () => {
  await expectFixtureContents(openFixture("library-4.db").call);
  const { call, service } = openService();
  expect(await service.import(importing("test/fixtures/export-3.json"))).toMatchObject({ sessions: 2, searches: 1 });
  await expectFixtureContents(call);
  expect(await service.import(importing("test/fixtures/export-3.json"))).toMatchObject({ searches: 0, unchanged: 3 });
});

test("a library of format 3 is backed up before it is migrated", async () => {
  const { db, call } = openFixture("library-3.db");
  expect(await call("listJobs", { kind: "searches" })).toEqual([]);
  const [backup] = readdirSync(`${db}.backups`);
  expect([db, join(`${db}.backups`, backup)].flatMap((file) => query(file, "PRAGMA user_version"))).toEqual([[6], [3]]);
});

test("a search comes back from JSON as it was, and from CSV as sessions; a doctored one is refused", async () => {
  const [from, to] = [openFixture("library-4.db"), openService()];
  const [json, csv] = await Promise.all(
    ["json", "csv"].map((format) => exported(from.service, { kind: "job", of: "searches", format, id: 1 })),
  );
  for (const file of [json, csv]) await to.service.import(importing(file));
  expect(query(to.db, "SELECT * FROM jobs")).toEqual(query(from.db, "SELECT * FROM jobs"));
  const { rows } = await to.call("listSessions", EVERY_SESSION);
  expect(rows.map(({ solution }) => solution.ratios["R2/R3"])).toEqual([
    expect.closeTo(2, 5),
    expect.closeTo(Math.SQRT2, 5),
  ]);
  const doctored = JSON.parse(readFileSync(json));
  doctored.searches[0].entries[1].values.shift();
  doctored.searches[0].entries[0].values.length = 6;
  writeFileSync(json, JSON.stringify(doctored));
  await expect(to.service.import(importing(json))).rejects.toThrow(/Search 1.*not those of a search/);
});

test.skipIf(lacks("pdflatex", "pdftotext"))("a search's table compiles, with its name as text", () => {
  const [folder, { db }] = [scratch(), openFixture("library-4.db")];
  expect(trivisit(["searches", "export", "1", join(folder, "table.tex"), "--db", db]).status).toBe(0);
  writeFileSync(join(folder, "main.tex"), "\\documentclass{article}\\begin{document}\\input{table}\\end{document}");
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "main.tex"], { cwd: folder, stdio: "pipe" });
  expect(execFileSync("pdftotext", ["main.pdf", "-"], { cwd: folder, encoding: "utf8" })).toMatch(
    /Two & three.*1\.41422/s,
  );
});

test("the command refuses what it cannot search, and says why", () => {
  for (const [flags, why] of [
    [[], /--edges 4/],
    [["--edges", "4", "--largest-angle", "80"], /No quadrilateral/],
    [["--edges", "4", "--goal", "best"], /Unknown goal/],
    [["--resume"], /no unfinished search/],
  ])
    expect(trivisit(["extremes", ...flags, "--db", scratchLibrary()])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(why),
    });
});

test("a bound is rounded the safe way, and an edited value is solved again on import", () => {
  const [db, file] = [scratchLibrary(), join(scratch(), "search.json")];
  const search = ["extremes", "--edges", "3", "--largest-angle", "89.95", "--ratio", "R1/R2", "--goal", "max"];
  expect(trivisit([...search, "--db", db]).stdout).toMatch(/2\.99999 +approaches 3/);
  trivisit(["searches", "export", "1", file, "--db", db]);
  const exported = JSON.parse(readFileSync(file, "utf8"));
  const [entry] = exported.searches[0].entries;
  const truth = structuredClone(entry.best);
  Object.assign(entry.best, { lower: 3.5, upper: 3.5 });
  entry.values[0] = 3.5;
  writeFileSync(file, JSON.stringify(exported));
  const copy = scratchLibrary();
  expect(trivisit(["sessions", "import", file, "--db", copy]).stderr).toMatch(/max R1\/R2 are not those of its shapes/);
  const [imported] = trivisitJson(["searches", "list", "--db", copy])[0].entries;
  expect([imported.best, Math.max(...imported.values) < 3]).toEqual([truth, true]);
});

test("the LaTeX table of a paused search says that it is unfinished", () => {
  const options = { ...DEFAULT_SEARCH, edges: 3 };
  expect(searchTex({ name: "Paused", options, entries: emptyEntries(options) })).toMatch(
    /unfinished: 0 of its \d+ runs/,
  );
});

test("cancelling a longer search gives back the finished one, even after a restart", async () => {
  const { call, db } = openFixture("library-4.db");
  const [before] = await call("listJobs", { kind: "searches" });
  const place = { kind: "searches", id: before.id };
  for (const _ of [1, 2, 3, 4, 5]) await call("resumeJob", { ...place, longer: true });
  const done = async () => (await call("listJobs", { kind: "searches" }))[0].progress.done;
  await expect.poll(done, { timeout: 60_000 }).toBeGreaterThan(before.progress.done);
  await call("pauseJob", place);
  const next = openService(db);
  await next.call("cancelLonger", place);
  expect(await next.call("listJobs", { kind: "searches" })).toContainEqual(before);
});

test("cancelling a longer search that has no record of the finished one gives that back too", async () => {
  const { call, db } = openFixture("library-4.db");
  const [before] = await call("listJobs", { kind: "searches" });
  // Version 0.1 only raised the effort and added runs.
  const entries = before.entries.map((one, i) => (i ? one : { ...one, values: [...one.values, one.values[0]] }));
  const options = { ...before.options, effort: before.options.effort + 1 };
  const library = new Database(db);
  library
    .prepare("UPDATE jobs SET options = ?, results = ? WHERE id = ?")
    .run(JSON.stringify(options), JSON.stringify({ entries }), before.id);
  library.close();
  expect((await call("listJobs", { kind: "searches" }))[0].progress.done).toBe(before.progress.done + 1);
  await call("cancelLonger", { kind: "searches", id: before.id });
  expect(await call("listJobs", { kind: "searches" })).toContainEqual(before);
});
