// The service on a real library and real worker threads, called as a host calls it.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { onTestFinished } from "vitest";
import { SWEEPS } from "../../main/jobs/sweep.ts";
import { Service } from "../../main/service/service.ts";
import { APPLICATION_ID, MIGRATIONS } from "../../main/store/migrations.ts";
import { unwrap } from "../../shared/api/reply.ts";
import { pack, unpack } from "../../shared/api/wire.ts";
import { firstSession } from "../../shared/documents/session.ts";
import { scratch, scratchLibrary, WORKER } from "./processes.ts";
import { toPublic } from "./public.ts";

export const EVERY_SESSION = { search: "", tag: null, sort: "name", descending: false, offset: 0, limit: 500 };

export const content = (change = {}) => ({ ...firstSession(), ...change });

export function openService(db = scratchLibrary(), worker = WORKER) {
  const service = new Service(db, worker);
  onTestFinished(() => service.close());
  const call = async (method, params = {}) => unwrap(await service.call(method, params));
  const names = async (query) =>
    (await call("listSessions", { ...EVERY_SESSION, ...query })).rows.map(({ session }) => session.name);
  return { db, service, call, names };
}

/** The service on a copy of a released library. */
export function openFixture(name) {
  const db = scratchLibrary();
  copyFileSync(`test/fixtures/${name}`, db);
  return openService(db);
}

export const importing = (file) => ({ file, options: {}, skipBadRows: false });

/** A call to a browser host that the test started. */
export async function post(url, method, params = {}) {
  const response = await fetch(`${url}api/${method}`, { method: "POST", body: pack(params) });
  return unwrap(unpack(new Uint8Array(await response.arrayBuffer())));
}

/** Runs a new sweep to its end. */
export const sweepIn = async ({ scheduler }, options) =>
  scheduler.run(SWEEPS, (await scheduler.create(SWEEPS, options)).id);

export function query(file, sql) {
  const db = new Database(file);
  try {
    return db.prepare(sql).raw().all();
  } finally {
    db.close();
  }
}

/** Holds the library's write lock, as another program would. Returns the way to release it. */
export function lock(file) {
  const other = new Database(file).exec("BEGIN IMMEDIATE");
  onTestFinished(() => other.close());
  return () => void other.exec("ROLLBACK");
}

/** For tests of what happens when the wait for a lock is over. */
export const SHORT_LOCK_WAIT = { TRIVISIT_LOCK_WAIT_MS: "300" };

export const integrityOf = (file) => query(file, "PRAGMA integrity_check").join();
export const anglesTable = (rows) =>
  `name,angle_b,angle_c\n${Array.from({ length: rows }, (_, i) => `Case ${i},${20 + (i % 70)},${10 + (i % 53)}`).join("\n")}\n`;

/** A library in the first format, which has sessions but no sweeps or comparisons. */
export function firstFormatLibrary(sessions) {
  const file = scratchLibrary();
  const db = new Database(file).exec(
    `${MIGRATIONS[0]}; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = 1`,
  );
  const insert = db.prepare("INSERT INTO sessions VALUES (?, @now, @now, NULL, '', 75, 3, 2, 1, '', @content)");
  db.transaction(() => {
    for (let i = 0; i < sessions; i++)
      insert.run(String(i), { now: new Date().toISOString(), content: JSON.stringify(toPublic(content())) });
  })();
  db.close();
  return file;
}

/** The real worker, made to exit when it is handed a job for which `fatal` holds. That may use `first()`, true only once, and `calls`, `task` and `args`. */
export function mortalWorker(fatal) {
  const file = join(scratch(), "mortal.cjs");
  const first = `(() => { try { require("node:fs").mkdirSync(__filename + ".died"); return true; } catch { return false; } })`;
  writeFileSync(
    file,
    `const first = ${first}; let calls = 0; require("node:worker_threads").parentPort.on("message", ({ task, args }) => { calls++; if (${fatal}) process.exit(1); }); require(${JSON.stringify(WORKER)});`,
  );
  return file;
}
