// Which saves are kept beside the library, on real files.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PendingFiles } from "../../../main/store/pending.ts";
import { SaveTracker } from "../../../main/store/saves.ts";
import { WITH_CONTENT } from "../../../shared/documents/public-records.ts";
import { firstSession } from "../../../shared/documents/session.ts";
import { scratchLibrary } from "../../support/processes.ts";

const saveOf = ({ id = null, kind = "session", ...change } = {}) => ({
  kind,
  id,
  content: { ...firstSession(), ...change },
});

function tracker(library = scratchLibrary()) {
  const files = new PendingFiles(library, WITH_CONTENT);
  const saves = new SaveTracker(files);
  return {
    files,
    saves,
    fail: (change, document) =>
      saves.track(saveOf(change), document, () => Promise.reject(new Error("Locked"))).catch(() => null),
    succeed: (change, document) => saves.track(saveOf(change), document, async () => ({ id: change.id ?? "new" })),
    offered: (peek = true) => saves.offer(peek).map(({ save }) => save.content.name),
  };
}

const MOVED = { start: [0.5, 0.2] };

test.each([
  ["the same stored session", [{ id: "1" }, "w"], [{ id: "1", name: "B", ...MOVED }, "w"], false],
  ["a new one, renamed", [{}, "w"], [{ name: "B" }, "w"], false],
  ["a new one, edited", [{}, "w"], [MOVED, "w"], false],
  ["a new one from a caller that names no document", [{}], [{}], false],
  ["a new one, renamed and edited", [{}, "w"], [{ name: "B", ...MOVED }, "w"], true],
  ["a new one, renamed, from a caller that names no document", [{}], [{ name: "B" }], true],
  ["another stored session", [{ id: "1" }, "w"], [{ id: "2" }, "w"], true],
  ["the same from another window", [{ id: "1" }, "w"], [{ id: "1" }, "v"], true],
  ["a comparison with the same id", [{ id: "1" }, "w"], [{ id: "1", kind: "comparison" }, "w"], true],
])("after a failure and then a save of %s, whether the first is still offered", async (_, first, second, kept) => {
  const { fail, succeed, offered } = tracker();
  await fail(...first);
  await succeed(...second);
  expect(offered()).toEqual(kept ? ["Untitled"] : []);
});

test("a save that is still waiting is on disk for a crash, is not offered, and is not replaced by a later one", async () => {
  const { files, saves, succeed, offered } = tracker();
  void saves.track(saveOf({ id: "1" }), "w", () => new Promise(() => {}));
  expect([saves.setAside(), files.names().length, offered()]).toEqual([true, 1, []]);
  await succeed({ id: "1" }, "w");
  expect(files.names()).toHaveLength(1);
});

test("what has been offered is removed only by discarding it, and oldest comes first", async () => {
  const { saves, fail, succeed, offered } = tracker();
  await fail({ id: "1", name: "First" }, "w");
  await fail({ id: "2", name: "Second" }, "w");
  expect(offered(false)).toEqual(["First", "Second"]);
  await succeed({ id: "1" }, "w");
  expect(offered()).toEqual(["First", "Second"]);
  saves.discard(saves.offer()[0].name);
  expect(offered()).toEqual(["Second"]);
});

test("after a loss, just the saves that no backup holds are offered", async () => {
  const { saves, succeed, offered } = tracker();
  for (const id of ["1", "2"]) await succeed({ id, name: `Old ${id}` });
  const finishBackup = saves.beginBackup();
  await succeed({ id: "2", name: "Saved during the backup" });
  finishBackup();
  saves.noteLoss();
  expect(offered()).toEqual(["Saved during the backup"]);
});

test("a save that cannot be filed is still offered, and closing is told that it is not on disk", async () => {
  const library = scratchLibrary();
  writeFileSync(`${library}.pending`, "a file where the folder should be");
  const { saves, fail, offered } = tracker(library);
  await fail({ name: "Unfiled" });
  expect([offered(false), offered(false), saves.setAside()]).toEqual([["Unfiled"], ["Unfiled"], false]);
});

test("a draft's file, or one of a later version, is not taken for a save", async () => {
  const { files, fail, offered } = tracker();
  await fail({ name: "Mine" });
  files.write("draft-w", saveOf());
  writeFileSync(join(files.folder, "save-later.json"), JSON.stringify({ version: 99, value: saveOf() }));
  expect(offered()).toEqual(["Mine"]);
});
