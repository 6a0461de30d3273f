import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { end, scratch, scratchLibrary, startHost } from "../../support/processes.ts";
import { content, importing, integrityOf, lock, openService, post, query } from "../../support/service.ts";

const draftOf = (name) => ({ id: null, content: content({ name }), unsaved: true });
const backupsOf = (db) => (existsSync(`${db}.backups`) ? readdirSync(`${db}.backups`) : []);

test("the launch gets the analysis of its draft, and still gets a draft that cannot be solved", async () => {
  const { call, db, service } = openService();
  const analysisOf = ({ shape, start }) => call("analyse", { shape, start });
  expect((await call("startUp")).analysis).toEqual(await analysisOf(content()));
  const moved = content({ start: [0.3, 0.1] });
  await call("keepDraft", { id: null, content: moved, unsaved: true });
  expect((await call("startUp")).analysis).toEqual(await analysisOf(moved));
  await service.close();
  new Database(db).exec("UPDATE drafts SET content = json_set(content, '$.content.start[1]', 9)").close();
  expect(await openService(db).call("startUp")).toMatchObject({
    draft: { content: { start: [0.3, 9] } },
    analysis: null,
  });
});

test("the app that closes last does not write its older draft over a newer one", async () => {
  const first = openService();
  const second = openService(first.db);
  await first.call("keepDraft", draftOf("Older"));
  await second.call("keepDraft", draftOf("Newer"));
  await second.service.close();
  await first.service.close();
  expect((await openService(first.db).call("startUp")).draft).toEqual(draftOf("Newer"));
});

test("nor does a draft that a lock held up", async () => {
  const first = openService();
  const second = openService(first.db);
  await Promise.all([first, second].map(({ call }) => call("startUp")));
  const release = lock(first.db);
  first.service.store.lockWaitMs = 100;
  await expect(first.call("keepDraft", draftOf("Older"))).rejects.toThrow(/locked/);
  release();
  await second.call("keepDraft", draftOf("Newer"));
  await first.service.close();
  expect((await second.call("startUp")).draft.content.name).toBe("Newer");
});

test("an import leaves a deleted version for Undo, and adds an older one only once", async () => {
  const { call, service, names } = openService();
  const { id } = await call("saveSession", { id: null, content: content({ name: "Old" }) });
  const file = join(scratch(), "old.json");
  await service.exportTo(file, { kind: "sessions", ids: [id], format: "json" });
  await call("saveSession", { id, content: content({ name: "Changed" }) });
  await call("remove", { kind: "sessions", ids: [id] });
  expect(await service.import(importing(file))).toMatchObject({ sessions: 1 });
  await call("restore", { kind: "sessions", ids: [id] });
  expect(await service.import(importing(file))).toMatchObject({ sessions: 0, unchanged: 1 });
  expect(await names()).toEqual(["Changed", "Old"]);
});

test("a run that is killed has left a backup", async () => {
  const db = scratchLibrary();
  const { url, child } = await startHost(db);
  onTestFinished(() => end(child));
  await post(url, "saveSession", { id: null, content: content({ name: "Kept" }) });
  await expect.poll(() => backupsOf(db)).toEqual([expect.stringMatching(/routine\.db$/)]);
  await end(child, "SIGKILL");
  expect(query(join(`${db}.backups`, backupsOf(db)[0]), "SELECT content ->> 'name' FROM sessions")).toEqual([["Kept"]]);
});

test("a backup lets other work run, and is of one moment however much is written meanwhile", async () => {
  const { call, service } = openService();
  const save = () => call("saveSession", { id: null, content: content({ notes: "x".repeat(100_000) }) });
  for (let i = 0; i < 60; i++) await save();
  let backup = "";
  service.store.backUp().then((name) => {
    backup = name;
  });
  let saves = 0;
  for (; !backup && saves < 2000; saves++, await nextTurn()) await save();
  expect(saves).toSatisfy((count) => count > 10 && count < 2000);
  expect(integrityOf(backup)).toBe("ok");
  expect(query(backup, "SELECT count(*) FROM sessions")[0][0]).toSatisfy((count) => count >= 60 && count < 65);
});

test("the backups of the last three runs are kept", async () => {
  const db = scratchLibrary();
  for (let run = 1; run <= 5; run++) {
    const { call, service } = openService(db);
    await call("saveSession", { id: null, content: content() });
    await service.close();
  }
  const counts = backupsOf(db).map((name) => query(join(`${db}.backups`, name), "SELECT count(*) FROM sessions")[0][0]);
  expect(counts).toEqual([3, 4, 5]);
});
