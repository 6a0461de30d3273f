// Work that lies beside the library, on real files.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RecentSaves } from "../../../main/store/recent-saves.ts";
import { scratchLibrary } from "../../support/processes.ts";
import { toPublic } from "../../support/public.ts";
import { content, lock, openService } from "../../support/service.ts";

function withPendingFiles(files) {
  const db = scratchLibrary();
  mkdirSync(`${db}.pending`);
  for (const [name, file] of Object.entries(files))
    writeFileSync(join(`${db}.pending`, `${name}.json`), JSON.stringify(toPublic(file)));
  return db;
}

test("the failed saves of library format 5 come back as unsaved drafts, and are never written unasked", async () => {
  const { shape, start } = content();
  const cases = [{ name: "Case", shape, start, startName: null }];
  const pair = { name: "Pair", cases, baseline: 0, scale: "saved", robots: 1, layers: [], heat: null };
  const save = (kind, id, saved) => ({ version: 1, value: { kind, id, content: saved } });
  const newer = { id: "one", content: content({ notes: "Old, and more" }), unsaved: true };
  const db = withPendingFiles({
    "save-019b0000-0000-7000-8000-000000000001": save("session", "one", content({ notes: "Old" })),
    "save-019b0000-0001-7000-8000-000000000002": save("comparison", null, pair),
    "draft-w": { version: 1, value: { window: "w", slot: "draft", process: 0, at: 0x019b00000009, value: newer } },
  });
  const { call, service } = openService(db);
  const { draft, comparison } = await call("startUp");
  expect([draft, comparison]).toMatchObject([
    newer,
    { unsaved: true, content: { cases: [content({ name: "Case", view: {} })] } },
  ]);
  const [left, ...others] = await call("leftDrafts");
  expect([left.draft, others]).toEqual([
    { id: "one", base: "", content: content({ notes: "Old" }), unsaved: true },
    [],
  ]);
  await call("discardDraft", left);
  await service.close();
  expect([existsSync(`${db}.pending`), await openService(db).call("leftDrafts")]).toMatchObject([false, { length: 2 }]);
  expect(await openService(db).names()).toEqual([]);
});

test("a pending file of a later version is left alone", async () => {
  const db = withPendingFiles({ "draft-w": { version: 99, value: {} } });
  const { call } = openService(db);
  expect((await call("startUp")).draft).toBe(null);
  await call("keepDraft", { id: null, content: content(), unsaved: true });
  expect(existsSync(join(`${db}.pending`, "draft-w.json"))).toBe(true);
});

test("a save that fails or is cancelled leaves nothing to be replayed", async () => {
  const { db, service, call, names } = openService();
  await names();
  const release = lock(db);
  const save = (more) => call("saveSession", { id: null, content: content(), ...more });
  const waiting = expect(save({ operation: "one" })).rejects.toThrow(/Cancelled/);
  await call("cancelOperation", { operation: "one" });
  await waiting;
  service.store.lockWaitMs = 0;
  await expect(save()).rejects.toThrow(/locked/);
  expect((await call("libraryProblem", { tryLock: true })).message).toMatch(/locked/);
  release();
  await service.close();
  const next = openService(db);
  expect([await next.names(), await next.call("leftDrafts"), existsSync(`${db}.pending`)]).toEqual([[], [], false]);
});

test("just the saves that no backup holds are kept against a loss", () => {
  const saves = new RecentSaves();
  for (const id of ["1", "2"]) saves.note(id, content());
  const finishBackup = saves.beginBackup();
  saves.note("2", content({ name: "Saved during the backup" }));
  finishBackup();
  expect(saves.takeAll()).toMatchObject([["2", { name: "Saved during the backup" }]]);
});
