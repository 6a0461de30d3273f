import { chmodSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ConflictError } from "../../../shared/errors.ts";
import { fileOf, scratchLibrary, trivisit, trivisitJson } from "../../support/processes.ts";
import { toPublic } from "../../support/public.ts";
import { content, lock, openService } from "../../support/service.ts";

const stamp = (id) => ({ id, createdAt: "2026-01-01T00:00:00Z", updatedAt: "2026-01-01T00:00:00Z" });
const exportOf = (...names) =>
  JSON.stringify({
    format: "trivisit",
    version: 1,
    sessions: names.map((name) => toPublic(content({ ...stamp(name), name }))),
  });

async function opened({ service, call }, path) {
  const { id, name } = service.uploads.adopt(path);
  return call("openDocument", { upload: id, name });
}

test("a file is saved where it lies, after a restart too, and while the library is locked", async () => {
  const path = fileOf(exportOf("One"), "case.trivisit");
  const first = openService();
  await first.call("startUp");
  const { kind, content: found, file } = await opened(first, path);
  expect([kind, found.name, file.name]).toEqual(["session", "One", "case.trivisit"]);
  await first.call("keepDraft", { id: null, file, content: found, unsaved: true });
  await first.service.close();

  const { call, db, names, service } = openService(first.db);
  const { draft } = await call("startUp");
  const unlock = lock(db);
  await call("saveDocument", { kind, file: draft.file, content: { ...found, notes: "$x$" } });
  unlock();
  expect(JSON.parse(readFileSync(path, "utf8"))).toMatchObject({
    version: 5,
    sessions: [{ name: "One", notes: "$x$" }],
  });
  expect(await names()).toEqual([]);
  expect(await call("recentFiles")).toMatchObject([{ name: "case.trivisit" }]);
  service.settings.clearRecentFiles();
  expect(await call("recentFiles")).toEqual([]);
  expect((await call("uploadRecentFile", { id: file.id })).name).toBe("case.trivisit");
});

test("a file that has changed or gone is written only once the user has seen that", async () => {
  const path = fileOf(exportOf("One"), "case.trivisit");
  const library = openService();
  const document = await opened(library, path);
  utimesSync(path, 0, 0);
  let file = await library.call("saveDocument", document);
  for (const [spoil, reason] of [
    [() => writeFileSync(path, exportOf("Theirs")), /changed on disk/],
    [() => rmSync(path), /moved or deleted/],
  ]) {
    spoil();
    const error = await library.call("saveDocument", { ...document, file }).catch((refusal) => refusal);
    expect([error instanceof ConflictError, error.message]).toEqual([true, expect.stringMatching(reason)]);
    file = await library.call("saveDocument", { ...document, file: { ...file, revision: error.revision } });
    expect(readFileSync(path, "utf8")).toMatch('"One"');
  }
  await expect(library.call("saveDocument", { ...document, file: { ...file, id: path.slice(-30) } })).rejects.toThrow(
    /no longer knows/,
  );
});

test("of two saves of one file at the same instant, one is told of the other", async () => {
  const path = fileOf(exportOf("One"), "case.trivisit");
  const apps = [openService(), openService()];
  for (let round = 0; round < 5; round++) {
    const documents = await Promise.all(apps.map((app) => opened(app, path)));
    const replies = await Promise.all(
      documents.map((one, i) =>
        apps[i].service.call("saveDocument", { ...one, content: { ...one.content, name: `From ${i}` } }),
      ),
    );
    expect(replies.filter(({ conflict }) => conflict)).toHaveLength(1);
    expect(readFileSync(path, "utf8")).toMatch(`From ${replies.findIndex(({ ok }) => ok)}`);
  }
});

test("a missing field is named, with its item", async () => {
  const nameless = exportOf("One").replace('"name":"One",', "");
  await expect(opened(openService(), fileOf(nameless, "a.trivisit"))).rejects.toThrow(
    "a.trivisit cannot be opened. Session 1 lacks the field “name”.",
  );
});

test.skipIf(process.getuid?.() === 0)("a read-only file is not replaced", async () => {
  const path = fileOf(exportOf("One"), "case.trivisit");
  const library = openService();
  chmodSync(path, 0o444);
  await expect(library.call("saveDocument", await opened(library, path))).rejects.toThrow(/read-only/);
});

test("only a file of one session or comparison is a document, and a bad one is named", async () => {
  const library = openService();
  const whole = readFileSync("test/fixtures/export-1.json", "utf8");
  const withSweep = { ...JSON.parse(exportOf("One")), sweeps: JSON.parse(whole).sweeps };
  for (const text of [exportOf("One", "Two"), exportOf(), whole, JSON.stringify(withSweep), "angle_b,angle_c\n60,60\n"])
    expect(await opened(library, fileOf(text, "a.trivisit"))).toBe(null);
  const comparison = JSON.stringify({ ...JSON.parse(whole), sessions: [], sweeps: [] });
  expect((await opened(library, fileOf(`\ufeff${comparison}\r\n`, "a.trivisit"))).kind).toBe("comparison");
  await expect(opened(library, fileOf(exportOf("One").slice(0, 90), "cut.trivisit"))).rejects.toThrow(
    /^cut.trivisit cannot be opened.*cut short/,
  );
});

test("several files are one import, and a bad file stops it unless it is skipped", () => {
  const db = scratchLibrary();
  const files = [
    fileOf(exportOf("One", "Two"), "a.trivisit"),
    fileOf("{", "b.trivisit"),
    fileOf("name,angle_b,angle_c\nThree,60,60\n"),
    fileOf(exportOf("One"), "again.trivisit"),
  ];
  const refused = trivisit(["sessions", "import", ...files, "--db", db]);
  expect([refused.status, refused.stderr]).toEqual([
    2,
    expect.stringMatching(/b\.trivisit: The file is not valid JSON/),
  ]);
  expect(trivisitJson(["sessions", "list", "--db", db])).toEqual([]);
  expect(trivisitJson(["sessions", "import", ...files, "--skip-bad-rows", "--db", db])).toMatchObject({
    sessions: 3,
    unchanged: 1,
    badFiles: 1,
  });
});
