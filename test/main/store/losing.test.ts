// The library's file is deleted, replaced, overwritten or damaged, or its disk fills, and nothing that was saved is lost.
import { spawnSync } from "node:child_process";
import {
  closeSync,
  copyFileSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, fileOf, libraryOf, ROOT, scratch, trivisit, trivisitJson } from "../../support/processes.ts";
import { anglesTable, content, integrityOf, openService } from "../../support/service.ts";

const save = (call, name, more) => call("saveSession", { id: null, content: content({ name }), ...more });
const listed = (db) => trivisitJson(["sessions", "list", "--db", db]).map(({ name }) => name);
const offered = async (call) => (await call("leftDrafts")).map(({ draft }) => draft.content.name);
const other = () => libraryOf("name,angle_b,angle_c\nOther,60,60\n");

describe.skipIf(process.platform === "win32")("while the library is open", () => {
  test("a deleted file is noticed at exit, and its backup then holds every save", async () => {
    const { db, service, call } = openService();
    await save(call, "Kept");
    rmSync(db);
    expect(await service.close()).toBe(true);
    expect(trivisit(["sessions", "list", "--db", db]).stderr).toMatch(/missing, although it has backups/);
    trivisit(["sessions", "recover", "backup", "--db", db]);
    expect(listed(db)).toEqual(["Kept"]);
  });

  test("a file that is moved away is whole, and the library can be written out again", async () => {
    const { db, call, names } = openService();
    await save(call, "Kept");
    await call("keepDraft", { id: null, content: content({ name: "Draft" }), unsaved: true });
    const moved = join(scratch(), "moved.db");
    renameSync(db, moved);
    expect(await call("libraryProblem")).toMatchObject({ replaceable: true, stillOpen: true });
    await call("recoverLibrary", { from: "backup" });
    await save(call, "Later");
    expect([await names(), listed(moved), await call("libraryProblem")]).toEqual([["Kept", "Later"], ["Kept"], null]);
  });

  test.each([
    ["renamed over it", renameSync],
    ["copied over it", copyFileSync],
  ])("another library %s is left whole, and either can be chosen", async (_, put) => {
    for (const from of ["file", "backup"]) {
      const { db, service, call, names } = openService();
      await save(call, "Backed up");
      await service.store.backUp();
      await save(call, "Newest");
      await call("keepDraft", { id: null, content: content(), unsaved: true });
      put(other(), db);
      await expect(save(call, "Refused")).rejects.toThrow(/replaced by another file/);
      const aside = await call("recoverLibrary", { from });
      expect([listed(aside ?? db), integrityOf(aside ?? db)]).toEqual([["Other"], "ok"]);
      if (from === "backup")
        expect([...(await names()), ...(await offered(call))]).toEqual(expect.arrayContaining(["Backed up", "Newest"]));
    }
  });

  test("a deleted log costs nothing, and a touched file is no alarm", async () => {
    const { db, call } = openService();
    await save(call, "First");
    for (const suffix of ["-wal", "-shm"]) rmSync(db + suffix);
    await save(call, "Second");
    spawnSync("touch", ["-d", "yesterday", db]);
    await save(call, "Third");
    expect(listed(db)).toEqual(["First", "Second", "Third"]);
  });
});

describe("damage in the middle of a library of over 32 MB", () => {
  function damagedLibrary() {
    const rows = Array.from({ length: 200 }, (_, i) => `Case ${i},60,60,${"note ".repeat(19_000)}`);
    const db = libraryOf(`name,angle_b,angle_c,notes\n${rows.join("\n")}`);
    const { size } = statSync(db);
    expect(size).toBeGreaterThan(32 * 2 ** 20);
    const file = openSync(db, "r+");
    writeSync(file, Buffer.alloc(65_536, 0xa5), 0, 65_536, Math.floor(size / 2));
    closeSync(file);
    return db;
  }

  test("the command writes nothing to it, keeps the sound backup, and recovers", () => {
    const db = damagedLibrary();
    const [before, backups] = [readFileSync(db), readdirSync(`${db}.backups`)];
    expect(trivisit(["sessions", "import", fileOf(anglesTable(1)), "--db", db]).stderr).toMatch(/damaged/);
    expect([readFileSync(db).equals(before), readdirSync(`${db}.backups`)]).toEqual([true, backups]);
    expect(trivisit(["sessions", "recover", "backup", "--db", db]).status).toBe(0);
    expect(integrityOf(db)).toBe("ok");
  });

  test("a window finds it in the background, and what was saved meanwhile is offered after recovery", async () => {
    const { call } = openService(damagedLibrary());
    await call("startUp");
    // If the damage is found first, the save is refused and the work stays the window's draft.
    const wasSaved = await save(call, "Meanwhile").then(Boolean, () => false);
    await expect.poll(() => call("libraryProblem")).toMatchObject({ message: /damaged/, backup: expect.any(String) });
    await call("recoverLibrary", { from: "backup" });
    expect(await offered(call)).toEqual(wasSaved ? ["Meanwhile"] : []);
  });
});

const onFullDisk = (library, script, ...args) =>
  spawnSync(
    "unshare",
    [
      ...["--map-root-user", "--mount", "sh", "-c"],
      `mount -t tmpfs -o size=2m none "$0" && cp "$1" "$0/l.db" && shift && { cat /dev/zero > "$0/filler" 2> /dev/null; ${script}; }`,
      ...[scratch(), library, ...args],
    ],
    { encoding: "utf8", cwd: ROOT },
  );

describe.skipIf(onFullDisk(CLI, "true").status !== 0)("on a full disk", () => {
  test.each([2, 3, 4])("a library of format %i is listed and exported", (format) => {
    const file = join(scratch(), "all.json");
    const script =
      '"$1" "$2" sessions export "$3" --all --db "$0/l.db" && "$1" "$2" sessions list --json --db "$0/l.db"';
    const { stdout, stderr } = onFullDisk(
      join(ROOT, `test/fixtures/library-${format}.db`),
      script,
      process.execPath,
      CLI,
      file,
    );
    expect(stderr).toBe("");
    const { sessions, sweeps, searches = [] } = JSON.parse(readFileSync(file, "utf8"));
    expect([sessions.length > 0, sweeps.length + searches.length > 0, JSON.parse(stdout).length]).toEqual([
      true,
      true,
      sessions.length,
    ]);
  });

  test("the draft is shown, a save fails, and both work once there is room", async () => {
    const { db, service, call } = openService();
    await call("keepDraft", { id: null, content: content({ name: "Draft" }), unsaved: true });
    await service.close();
    const script = `
      import { rmSync } from "node:fs";
      import { Service } from "./main/service/service.ts";
      const service = new Service(process.argv[1] + "/l.db", "");
      const { draft, problem } = (await service.call("startUp", {})).value;
      const save = async () => (await service.call("saveSession", { id: null, content: draft.content })).ok;
      const full = await save();
      rmSync(process.argv[1] + "/filler");
      console.log(JSON.stringify([draft.content.name, problem.message, full, await save()]));
      await service.close();`;
    const { stdout } = onFullDisk(
      db,
      '"$1" --experimental-strip-types --input-type=module -e "$2" "$0"',
      process.execPath,
      script,
    );
    expect(JSON.parse(stdout)).toEqual(["Draft", expect.stringMatching(/the disk is full/), false, true]);
  });
});

test("--all exports everything, which imports whole; without it the command says what is left out", () => {
  const [db, copy, file] = [join(scratch(), "a.db"), join(scratch(), "b.db"), join(scratch(), "all.json")];
  copyFileSync(join(ROOT, "test/fixtures/library-4.db"), db);
  trivisit(["sweep", "--steps", "2", "--db", db]);
  expect(trivisit(["sessions", "export", file, "--db", db]).stderr).toMatch(/sweeps and searches are not in this file/);
  expect(trivisit(["sessions", "export", "all.csv", "--all", "--db", db]).stderr).toMatch(
    /needs a name ending in .json/,
  );
  expect(trivisit(["sessions", "export", file, "--all", "--db", db]).stderr).toBe("");
  trivisit(["sessions", "import", file, "--db", copy]);
  for (const kind of ["sessions", "sweeps", "searches"]) {
    const [before, after] = [db, copy].map((one) =>
      trivisitJson([kind, "list", "--db", one]).map(({ id: _, ...rest }) => rest),
    );
    expect([before.length > 0, after]).toEqual([true, before]);
  }
});
