// The library's small rules: revisions, sorting, purging and backups.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { regularPolygon } from "../../../main/index.ts";
import { DEFAULT_SWEEP } from "../../../shared/documents/sweep.ts";
import { damage, libraryOf, scratch } from "../../support/processes.ts";
import { readImport } from "../../support/reading.ts";
import { content, EVERY_SESSION, openService, query, sweepIn } from "../../support/service.ts";

const change = (db, sql) => new Database(db).exec(sql).close();
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

test("a new revision is later than the last even if the clock is not, and keeps its time of creation", async () => {
  const { call, db } = openService();
  const { id } = await call("saveSession", { id: null, content: content() });
  const [createdAt, updatedAt] = [daysAgo(3), daysAgo(-1)];
  change(db, `UPDATE sessions SET created_at = '${createdAt}', updated_at = '${updatedAt}'`);
  const saved = await call("saveSession", { id, base: updatedAt, content: content({ name: "Next" }) });
  expect([saved.createdAt, saved.updatedAt > updatedAt]).toEqual([createdAt, true]);
  // Saving what is there already is no conflict, whatever revision it began from.
  await expect(call("saveSession", { id, base: createdAt, content: content({ name: "Next" }) })).resolves.toBeDefined();
});

test("a draft replaces one from the future", async () => {
  const { call, db } = openService();
  const keep = (name) => call("keepDraft", { id: null, content: content({ name }), unsaved: true });
  await keep("Before");
  change(db, `UPDATE drafts SET kept_at = ${Date.now() + 1e8}`);
  await keep("After");
  expect((await call("startUp")).draft.content.name).toBe("After");
});

test("each sort is by its own quantity", async () => {
  const rows = [5, 30, 80].flatMap((b) => [10, 45, 70].map((c) => `${b},${c},centroid\n`));
  const { call } = openService(libraryOf(`angle_b,angle_c,start\n${rows.join("")}`));
  for (const sort of ["R1", "R1/R3", "R2/R3", "R1/R2"]) {
    const found = (await call("listSessions", { ...EVERY_SESSION, sort })).rows;
    const values = found.map(({ solution }) => solution.ratios[sort] ?? solution.fleets[0].makespan);
    expect(values, sort).toEqual([...values].sort((p, q) => p - q));
  }
});

test("a triangle that is saved again as a polygon is exported as one", async () => {
  const { call, service } = openService();
  const { id } = await call("saveSession", { id: null, content: content() });
  await call("saveSession", { id, content: content({ shape: regularPolygon(4) }) });
  const file = join(scratch(), "all.csv");
  await service.exportTo(file, { kind: "sessions", ids: null, format: "csv" });
  expect((await readImport(file)).cases).toMatchObject([{ polygon: regularPolygon(4) }]);
});

test("closing the app clears what was deleted over a week ago, with its tags and rows, and nothing else", async () => {
  const { call, service, db } = openService(
    libraryOf("name,angle_b,angle_c,tags\nOld,60,60,a\nRecent,60,60,b\nLive,60,60,c\n"),
  );
  await call("startUp");
  const sweep = await sweepIn(service, { ...DEFAULT_SWEEP, steps: 1 });
  await call("remove", { kind: "sweeps", ids: [sweep.id] });
  expect(await call("listJobs", { kind: "sweeps" })).toEqual([]);
  change(
    db,
    `UPDATE sweeps SET deleted_at = '${daysAgo(8)}';
     UPDATE sessions SET deleted_at = CASE name_key WHEN 'old' THEN '${daysAgo(8)}' WHEN 'recent' THEN '${daysAgo(6)}' END`,
  );
  await service.close();
  expect(query(db, "SELECT name_key FROM sessions ORDER BY 1").flat()).toEqual(["live", "recent"]);
  expect(query(db, "SELECT tag FROM session_tags ORDER BY 1").flat()).toEqual(["b", "c"]);
  expect(query(db, "SELECT count(*) FROM sweep_rows")).toEqual([[0]]);
});

test("a damaged backup is passed over for an older one", async () => {
  const db = libraryOf("name,angle_b,angle_c\nKept,60,60\n");
  writeFileSync(join(`${db}.backups`, "9999-routine.db"), "not a database, whatever its name says\n".repeat(40));
  damage(db);
  const { call, names } = openService(db);
  await call("recoverLibrary", { from: "backup" });
  expect(await names()).toEqual(["Kept"]);
});
