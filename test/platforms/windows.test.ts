// The command on Windows' own Node, under Wine.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { damage, fileOf, trivisit, trivisitJson } from "../support/processes.ts";
import { anglesTable, firstFormatLibrary, integrityOf, query, SHORT_LOCK_WAIT } from "../support/service.ts";
import { hold, newDrive, onWindows, startOnWindows } from "../support/wine.ts";

const DB = ["--db", "E:\\lib.db"];
const namesIn = (db) => trivisitJson(["sessions", "list", "--db", db]).map(({ name }) => name);

/** A drive whose library has two sessions and a backup of them, and is then damaged if `broken` is set. */
function driveWithLibrary({ broken = false } = {}) {
  const drive = newDrive();
  const db = join(drive, "lib.db");
  writeFileSync(join(drive, "cases.csv"), anglesTable(2));
  trivisit(["sessions", "import", join(drive, "cases.csv"), "--db", db]);
  // The tests import this table, whose rows the library must not have yet.
  writeFileSync(join(drive, "cases.csv"), anglesTable(2).replaceAll("Case", "Later"));
  if (broken) damage(db);
  return { drive, db };
}

test.each([
  "solve --sides 5,4,3 --json",
  "worst --regular 5 --ratio R1/R2",
  "vary --angles u,45 --over u=30,80 --steps 5 --of R1 worst:R1/R3",
  "certify --regular 4 --ratio R1/R4 --output -",
  "solve --sides 1,1,9",
])("`%s` prints what it does on Linux", async (line) => {
  const { status, stdout, stderr } = trivisit(line.split(" "));
  expect(await onWindows(line.split(" "))).toEqual({ status, stdout, stderr });
});

test("the main jobs work in a folder whose name has spaces and non-Latin letters", async () => {
  const folder = join(newDrive(), "Мои файлы 三角");
  const at = (name) => `E:\\Мои файлы 三角\\${name}`;
  mkdirSync(folder);
  writeFileSync(join(folder, "случаи.csv"), "name,angle_b,angle_c\r\nПервый,60,60\r\nŁódź,45,45\r\n");
  for (const args of [
    ["sessions", "import", at("случаи.csv")],
    ["sweep", "--steps", "4"],
    ["extremes", "--edges", "3", "--ratio", "R2/R3", "--goal", "max"],
    ["sessions", "export", at("всё.json"), "--all"],
    ["figure", "--preset", "scalene", "--output", at("рис 1.pdf")],
    ["figure", "--file", at("случаи.csv"), "--exercise", "--output", at("лист.html")],
    ["certify", "--regular", "4", "--ratio", "R1/R2", "--output", at("док.json")],
    ["verify", at("док.json")],
  ])
    expect(await onWindows([...args, "--db", at("новая папка\\библиотека.db")]), args[0]).toMatchObject({
      status: 0,
      stderr: "",
    });
  expect(readdirSync(folder).sort()).toEqual([
    "всё.json",
    "док.json",
    "лист.html",
    "новая папка",
    "рис 1.pdf",
    "случаи.csv",
  ]);
  const { sessions, sweeps, searches } = JSON.parse(readFileSync(join(folder, "всё.json"), "utf8"));
  expect([sessions.map(({ name }) => name), sweeps.length, searches.length]).toEqual([["Первый", "Łódź"], 1, 1]);
  expect(namesIn(join(folder, "новая папка", "библиотека.db"))).toEqual(["Первый", "Łódź"]);
});

test("a released library in a drive's root is migrated", async () => {
  const db = join(newDrive(), "lib.db");
  const onLinux = fileOf(readFileSync("test/fixtures/library-4.db"), "lib.db");
  copyFileSync(onLinux, db);
  const { stdout } = await onWindows(["sessions", "list", ...DB]);
  expect([stdout.split("\n").length > 2, stdout]).toEqual([
    true,
    trivisit(["sessions", "list", "--db", onLinux]).stdout,
  ]);
});

test("a migration goes on while a scanner holds its backup", async () => {
  const drive = newDrive();
  const db = join(drive, "lib.db");
  renameSync(firstFormatLibrary(10_000), db);
  mkdirSync(`${db}.backups`);
  const release = await hold("reading", "E:\\lib.db.backups", /\.partial$/);
  expect(await onWindows(["sweeps", "list", ...DB])).toMatchObject({ status: 0, stderr: "" });
  expect(await release()).toMatch(".partial");
  const backup = join(
    `${db}.backups`,
    readdirSync(`${db}.backups`).find((name) => name.endsWith(".db")),
  );
  expect([integrityOf(backup), query(backup, "PRAGMA user_version"), query(db, "SELECT count(*) FROM jobs")]).toEqual([
    "ok",
    [[1]],
    [[0]],
  ]);
});

test("an old backup that cannot be deleted fails nothing", async () => {
  const { db } = driveWithLibrary();
  const [made] = readdirSync(`${db}.backups`);
  for (const year of [2001, 2002, 2003])
    copyFileSync(join(`${db}.backups`, made), join(`${db}.backups`, `${year}-routine.db`));
  await hold("reading", "E:\\lib.db.backups", /^2001/);
  expect(await onWindows(["sessions", "import", "E:\\cases.csv", ...DB])).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(`${db}.backups`).filter((name) => name.startsWith("200"))).toEqual([
    "2001-routine.db",
    "2003-routine.db",
  ]);
});

test.each(["writing", "exclusively"])(
  "a library that another program holds (%s) is called locked, and works again afterwards",
  async (how) => {
    const { db } = driveWithLibrary();
    const release = await hold(how, "E:", /^lib\.db$/);
    const importing = () => onWindows(["sessions", "import", "E:\\cases.csv", ...DB], { env: SHORT_LOCK_WAIT });
    expect(await importing()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/E:\\lib\.db is locked by another program/),
    });
    await release();
    expect((await importing()).status).toBe(0);
    expect(namesIn(db)).toHaveLength(4);
  },
);

test.each([
  ["backup", 2],
  ["empty", 0],
])("`recover %s` works while a scanner holds the backups", async (from, count) => {
  const { db } = driveWithLibrary({ broken: true });
  await hold("reading", "E:\\lib.db.backups", /\.(db|partial)$/);
  expect(await onWindows(["sessions", "recover", from, ...DB])).toMatchObject({ status: 0, stderr: "" });
  expect(namesIn(db)).toHaveLength(count);
});

test.each([
  ["reading", "E:", /^lib\.db$/, /E:\\lib\.db is open in another program/],
  ["exclusively", "E:\\lib.db.backups", /\.db$/, /-routine\.db is open in another program/],
])(
  "a recovery that a program holding a file %s prevents names the file, and changes nothing",
  async (how, folder, pattern, message) => {
    const { db, drive } = driveWithLibrary({ broken: true });
    const before = readFileSync(db);
    const release = await hold(how, folder, pattern);
    expect(await onWindows(["sessions", "recover", "backup", ...DB])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    await release();
    expect([readFileSync(db).equals(before), readdirSync(drive).filter((name) => name.includes("aside"))]).toEqual([
      true,
      [],
    ]);
    expect((await onWindows(["sessions", "recover", "backup", ...DB])).status).toBe(0);
    expect(namesIn(db)).toHaveLength(2);
  },
);

test("a file that is open in another program is not replaced, and is named", async () => {
  const { drive } = driveWithLibrary();
  await hold("exclusively", "E:", /^cases\.csv$/);
  const { status, stderr } = await onWindows(["sessions", "export", "E:\\cases.csv", ...DB]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/E:\\cases\.csv: it is open in another program/)]);
  expect(readdirSync(drive).filter((name) => name.includes("partial"))).toEqual([]);
});

/** The Unix processes of a Windows program, which Wine detaches from the one that started them. */
const processesWith = (mark) =>
  readdirSync("/proc").filter((pid) => {
    try {
      return /^\d+$/.test(pid) && readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(mark);
    } catch {
      return false;
    }
  });

test("on Node 20, Ctrl-C pauses a sweep", async () => {
  const drive = newDrive();
  // The newer Node is where the command keeps the one that it has fetched.
  const [, version] = /VERSION = "(.*)"/.exec(readFileSync("main/cli/node-runtime.js", "utf8"));
  const cache = join(drive, "trivisit", "Cache", `node-${version}-x64`);
  mkdirSync(cache, { recursive: true });
  copyFileSync(process.env.TEST_WINDOWS_NODE, join(cache, "node.exe"));
  writeFileSync(join(drive, "cache.cjs"), 'process.env.LOCALAPPDATA = "E:\\\\";');
  const mark = `sweep-${process.pid}-${Date.now()}`;
  const { ended } = startOnWindows(["sweep", "--steps", "900", "--threads", "1", "--name", mark, ...DB], {
    node: process.env.TEST_WINDOWS_OLD_NODE,
    env: { NODE_OPTIONS: "--require E:/cache.cjs" },
  });
  const log = join(drive, "lib.db-wal");
  await expect.poll(() => existsSync(log) && readFileSync(log).length, { timeout: 90_000 }).toBeGreaterThan(1e6);
  // A console tells every process that is attached to it, and Wine does so for each one that gets SIGINT.
  for (const pid of processesWith(mark)) process.kill(Number(pid), "SIGINT");
  expect(await ended).toMatchObject({ status: 130, stderr: expect.stringMatching(/Paused at \d+ of/) });
});
