// Faults on the real thing: processes are killed, locks are held, and writes are refused by the system.
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import Database from "better-sqlite3";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { lacks, QUICK, share } from "../../support/cases.ts";
import {
  CLI,
  end,
  ROOT,
  scratch,
  scratchLibrary,
  startHost,
  startTrivisit,
  trivisit,
  trivisitJson,
} from "../../support/processes.ts";
import {
  anglesTable,
  content,
  firstFormatLibrary,
  integrityOf,
  openService,
  post,
  query,
} from "../../support/service.ts";

const MOMENTS = fc.sample(share, 6);
const count = (db) => query(db, "SELECT count(*) FROM sessions")[0][0];

async function until(condition) {
  while (!condition()) await pause(1);
}

/** Tables with different names share no row, so none is passed over as being in the library already. */
function tableFile(rows, name = `Of ${rows}`) {
  const file = join(scratch(), "cases.csv");
  writeFileSync(file, anglesTable(rows).replaceAll("Case", name));
  return file;
}

describe.skipIf(QUICK)("kill -9", () => {
  test("during saves: whatever was reported saved is there", async () => {
    const [db, reported] = [scratchLibrary(), []];
    for (const moment of MOMENTS) {
      const { url, child } = await startHost(db);
      const save = async () =>
        reported.push(
          (await post(url, "saveSession", { id: null, content: content({ notes: "x".repeat(20_000) }) })).id,
        );
      await save();
      const saving = (async () => {
        for (let i = 0; i < 5000; i++) await save();
      })().catch(() => "killed");
      await pause(150 * moment);
      await end(child, "SIGKILL");
      expect(await saving).toBe("killed");
      expect(integrityOf(db)).toBe("ok");
      expect(query(db, "SELECT id FROM sessions").flat()).toEqual(expect.arrayContaining(reported));
    }
  });

  test("during imports: all of a file is there, or none", async () => {
    const db = scratchLibrary();
    trivisitJson(["sessions", "import", tableFile(1), "--db", db]);
    const outcomes = [];
    for (const moment of MOMENTS) {
      const [before, file] = [count(db), tableFile(10_000, `Try ${outcomes.length}`)];
      const child = startTrivisit(["sessions", "import", file, "--db", db]);
      // The log appears when the file has been read and the library is opened.
      await until(() => existsSync(`${db}-wal`));
      await pause(600 * moment ** 2);
      await end(child, "SIGKILL");
      expect(integrityOf(db)).toBe("ok");
      outcomes.push(count(db) - before);
    }
    expect(outcomes.filter((added) => added !== 0 && added !== 10_000)).toEqual([]);
    expect(outcomes).toContain(0);
  });

  test("during an export and an upload: the next run clears up, but not after a process that is alive", async () => {
    const [folder, env] = [scratch(), { TMPDIR: scratch() }];
    const hosts = [await startHost(scratchLibrary(), [], env), await startHost(scratchLibrary(), [], env)];
    for (const { url, child } of hosts) {
      onTestFinished(() => end(child));
      await post(url, "upload", { id: null, bytes: new Uint8Array(10) });
    }
    const child = startTrivisit(["solve", "--file", tableFile(100_000), "--csv", join(folder, "out.csv")], env);
    await until(() => readdirSync(folder).length > 0);
    await Promise.all([end(child, "SIGKILL"), end(hosts[0].child, "SIGKILL")]);
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/\.partial$/)]);
    trivisitJson(["solve", "--preset", "3-4-5"], { env });
    expect(readdirSync(folder)).toEqual([]);
    expect(readdirSync(env.TMPDIR)).toEqual([expect.stringContaining(`-${hosts[1].child.pid}-`)]);
  });

  test("during a migration: the next start finishes it", async () => {
    const versions = [];
    for (const moment of MOMENTS) {
      const db = firstFormatLibrary(20_000);
      const child = startTrivisit(["sweeps", "list", "--db", db]);
      await until(() => existsSync(`${db}.backups`));
      await pause(120 * moment ** 3);
      await end(child, "SIGKILL");
      versions.push(query(db, "PRAGMA user_version")[0][0]);
      expect(trivisitJson(["sweeps", "list", "--db", db])).toEqual([]);
      expect([integrityOf(db), count(db)]).toEqual(["ok", 20_000]);
      for (const backup of readdirSync(`${db}.backups`).filter((name) => name.endsWith(".db")))
        expect(count(join(`${db}.backups`, backup))).toBe(20_000);
    }
    expect(versions).toContain(1);
  });

  test("during a sweep: resumed, it ends with the rows of an unbroken run", async () => {
    const [broken, unbroken] = [scratchLibrary(), scratchLibrary()];
    const options = ["--steps", "280"];
    const expected = trivisitJson(["sweep", ...options, "--db", unbroken]);
    trivisitJson(["sweeps", "list", "--db", broken]);
    const done = () => query(broken, "SELECT coalesce(max(done), 0) FROM sweeps")[0][0];
    for (const [i, moment] of MOMENTS.slice(0, 3).entries()) {
      const before = done();
      const child = startTrivisit(["sweep", ...(i === 0 ? options : ["--resume"]), "--threads", "1", "--db", broken]);
      await expect.poll(done).toBeGreaterThan(before);
      await pause(200 * moment);
      await end(child, "SIGKILL");
      expect(integrityOf(broken)).toBe("ok");
      expect(done()).toBeLessThan(expected.shapes);
    }
    expect(trivisitJson(["sweep", "--resume", "--db", broken])).toEqual({ ...expected, createdAt: expect.any(String) });
    expect(
      String(query(broken, "SELECT * FROM sweep_rows")) === String(query(unbroken, "SELECT * FROM sweep_rows")),
    ).toBe(true);
  });
});

describe("a library that cannot be written", () => {
  test("locked: a short lock is waited for, a long one is named, and reading goes on", async () => {
    const { db, call, names, service } = openService();
    service.store.lockWaitMs = 1000;
    await call("saveSession", { id: null, content: content({ name: "A" }) });
    const other = new Database(db).exec("BEGIN IMMEDIATE");
    onTestFinished(() => other.close());
    await expect(call("saveSession", { id: null, content: content() })).rejects.toThrow(/locked by another program/);
    expect(await names()).toEqual(["A"]);
    const saving = call("saveSession", { id: null, content: content({ name: "B" }) });
    await pause(200);
    other.exec("COMMIT");
    await saving;
    expect(await names()).toEqual(["A", "B"]);
  });

  test("the app and commands writing at once, to a library that none of them has made yet", async () => {
    const { db, call } = openService();
    const commands = [
      ["sessions", "import", tableFile(2000)],
      ["sessions", "import", tableFile(1000)],
      ["sweep", "--steps", "40"],
    ];
    const exits = Promise.all(commands.map((args) => once(startTrivisit([...args, "--db", db]), "exit")));
    await until(() => existsSync(db));
    for (let i = 0; i < 40; i++, await pause(20)) await call("saveSession", { id: null, content: content() });
    expect((await exits).map(([code]) => code)).toEqual([0, 0, 0]);
    expect([integrityOf(db), count(db), query(db, "SELECT count(*) FROM sweep_rows")[0][0]]).toEqual(["ok", 3040, 861]);
  });

  // A small file system of its own, seen by that process alone, where the system allows one.
  const onTinyDisk = (script, ...args) =>
    spawnSync(
      "unshare",
      [
        "--map-root-user",
        "--mount",
        "sh",
        "-c",
        `mount -t tmpfs -o size=400k none "$0" && ${script}`,
        scratch(),
        ...args,
      ],
      { encoding: "utf8" },
    );

  test.skipIf(onTinyDisk("true").status !== 0)("a full disk: the message says so, and what was there is whole", () => {
    const script =
      'run() { "$1" "$2" sessions "$3" "$4" --db "$0/l.db"; }; run "$1" "$2" import "$3"; run "$1" "$2" import "$4"; run "$1" "$2" list --json';
    const { stdout, stderr } = onTinyDisk(script, process.execPath, CLI, tableFile(2), tableFile(5000));
    expect(stderr).toMatch(/^trivisit: Could not write to the library .*: the disk is full\. .*\n$/);
    expect(JSON.parse(stdout.slice(stdout.indexOf("["))).map(({ name }) => name)).toEqual(["Of 2 0", "Of 2 1"]);
  });

  test.skipIf(onTinyDisk("true").status !== 0)("a full temporary folder is named", () => {
    const { stderr } = onTinyDisk('TMPDIR="$0" "$1" "$2" solve --file "$3"', process.execPath, CLI, tableFile(9000));
    expect(stderr).toMatch(/^trivisit: Could not write to the temporary folder .*: it is full\. .*TMPDIR.*\n$/);
  });

  test.skipIf(lacks("prlimit"))("an export that runs out of room leaves the old file as it was", () => {
    const file = join(scratch(), "results.csv");
    writeFileSync(file, "old");
    const { status, stderr } = spawnSync(
      "prlimit",
      ["--fsize=50000", process.execPath, CLI, "solve", "--file", tableFile(2000), "--csv", file],
      { encoding: "utf8" },
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Could not write .*results.csv: the disk/)]);
    expect([readFileSync(file, "utf8"), readdirSync(dirname(file))]).toEqual(["old", ["results.csv"]]);
  });

  test.skipIf(process.platform === "win32")("a read-only folder", () => {
    const db = scratchLibrary();
    trivisitJson(["sessions", "import", tableFile(2), "--db", db]);
    chmodSync(dirname(db), 0o555);
    onTestFinished(() => chmodSync(dirname(db), 0o755));
    // Root may write anywhere, so the process gives that up once its code is loaded.
    const script = `
      import Database from "better-sqlite3";
      import { Service } from "./main/service/service.ts";
      new Database(":memory:").close();
      if (process.getuid() === 0) process.setuid(65534);
      console.log((await new Service(process.argv[1], "").call("saveSession", JSON.parse(process.argv[2]))).message);`;
    const said = execFileSync(
      process.execPath,
      [
        "--experimental-strip-types",
        "--no-warnings",
        "--input-type=module",
        "-e",
        script,
        db,
        JSON.stringify({ id: null, content: content() }),
      ],
      { cwd: ROOT, encoding: "utf8" },
    );
    expect(said).toMatch(/Could not write to the library .* read-only/);
    chmodSync(dirname(db), 0o755);
    expect([integrityOf(db), count(db)]).toEqual(["ok", 2]);
    expect(trivisit(["sessions", "list", "--db", join(db, "inside-a-file.db")]).stderr).toMatch(/path is not usable/);
  });
});
