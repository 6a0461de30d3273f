import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { solve } from "../../../main/index.ts";
import { contentOf } from "../../../shared/documents/session.ts";
import { DEFAULT_SWEEP } from "../../../shared/documents/sweep.ts";
import { namedCase } from "../../../shared/problem/case.ts";
import { standard } from "../../support/cases.ts";
import { scratch } from "../../support/processes.ts";
import { content, EVERY_SESSION, importing, openService, query, sweepIn } from "../../support/service.ts";

const AWKWARD = [
  "'); DROP TABLE sessions; --",
  "=1+1",
  "'=x",
  "@a",
  "-2",
  '"quoted", too; 三 😀',
  "50% of <a> & b_1 \\x",
];

test("a session is saved, changed and found again after a restart, with its view", async () => {
  const first = openService();
  const view = {
    ...content().view,
    robots: 2,
    layers: ["regions"],
    heat: "R1/R2",
    rival: "TA",
    frame: { minX: 0, minY: 0, maxX: 1 / 3, maxY: 1 },
    speed: 2,
  };
  const saved = await first.call("saveSession", { id: null, content: content({ name: "One" }) });
  const changed = await first.call("saveSession", {
    id: saved.id,
    content: content({ name: "Two", notes: "a\nb", tags: ["x"], view }),
  });
  expect(changed).toMatchObject({ id: saved.id, createdAt: saved.createdAt });
  await first.service.close();
  const second = openService(first.db);
  expect(await second.call("getSession", { id: saved.id })).toEqual(changed);
  expect(await second.names()).toEqual(["Two"]);
});

test("search, tags and sorting", async () => {
  const { call, names } = openService();
  const save = (name, shape, more) =>
    call("saveSession", {
      id: null,
      content: content({ name, ...namedCase(standard(shape), "incenter"), ...more }),
    });
  await save("Case 10", [60, 60, 60], { tags: ["lecture"] });
  await save("case 2", [120, 30, 30], { notes: "Éclair 100%", tags: ["lecture", "odd"] });
  await save("Case 1", [90, 45, 45]);
  expect(await names()).toEqual(["Case 1", "case 2", "Case 10"]);
  expect(await names({ sort: "R1/R3", descending: true })).toEqual(["Case 10", "Case 1", "case 2"]);
  expect(await names({ sort: "largest-angle", offset: 1, limit: 1 })).toEqual(["Case 1"]);
  expect(await names({ tag: "lecture" })).toEqual(["case 2", "Case 10"]);
  for (const search of ["ECLAIR case", "%", "odd"]) expect(await names({ search })).toEqual(["case 2"]);
  expect(await names({ search: "_" })).toEqual([]);
  expect(await call("listTags")).toEqual([
    { tag: "lecture", count: 2 },
    { tag: "odd", count: 1 },
  ]);
});

test("each ratio sorts by its own values", async () => {
  const { call, names } = openService();
  const shape = standard([75, 60, 45]);
  const starts = [
    [0.42, 0.3],
    [0.1, 0.05],
    [0.8, 0.1],
    [0.37, 0.55],
    [0.5, 0.02],
    [0.4, 0.25],
  ];
  for (const start of starts)
    await call("saveSession", {
      id: null,
      content: content({ name: String(start), shape, start, startName: null }),
    });
  const orders = new Set();
  for (const ratio of ["R1/R3", "R2/R3", "R1/R2"]) {
    const sorted = starts.toSorted((p, q) => solve(shape, p).ratios[ratio] - solve(shape, q).ratios[ratio]).map(String);
    expect(await names({ sort: ratio })).toEqual(sorted);
    orders.add(sorted.join());
  }
  expect(orders.size).toBe(3);
});

test("deleting can be undone", async () => {
  const { call, names } = openService();
  const saved = await call("saveSession", { id: null, content: content({ tags: ["t"] }) });
  await call("remove", { kind: "sessions", ids: [saved.id] });
  expect(await call("listSessions", EVERY_SESSION)).toEqual({ total: 0, rows: [] });
  expect(await call("listTags")).toEqual([]);
  await call("restore", { kind: "sessions", ids: [saved.id] });
  expect(await names({ tag: "t" })).toEqual(["Untitled"]);
  expect(await call("getSession", { id: saved.id })).toEqual(saved);
});

test("JSON brings sessions, comparisons and sweeps into another library unchanged, and only once", async () => {
  const [from, to] = [openService(), openService()];
  for (const name of AWKWARD)
    await from.call("saveSession", {
      id: null,
      content: content({ name, notes: ` ${name}\r\n`, tags: [name], start: [1 / 3, 0.1] }),
    });
  const cases = [
    [60, 60, 60],
    [90, 45, 45],
  ].map((shape) => content({ name: String(shape), ...namedCase(standard(shape), "centroid") }));
  await from.call("saveComparison", {
    id: null,
    content: { name: "Pair", cases, baseline: 1, scale: "area", robots: 2, layers: ["regions"], heat: null },
  });
  const { id } = await sweepIn(from.service, { ...DEFAULT_SWEEP, steps: 12, obtuse: true });
  const [all, sweep] = [join(scratch(), "all.json"), join(scratch(), "sweep.json")];
  await from.service.exportTo(all, { kind: "sessions", ids: null, format: "json" });
  await from.service.exportTo(sweep, { kind: "job", of: "sweeps", id, format: "json" });

  expect(await to.service.import(importing(all))).toMatchObject({ sessions: AWKWARD.length, comparisons: 1 });
  expect(await to.service.import(importing(sweep))).toMatchObject({ sweeps: 1 });
  for (const table of ["sessions", "session_tags", "comparisons", "sweeps", "sweep_rows"]) {
    expect(query(to.db, `SELECT * FROM ${table}`)).toEqual(query(from.db, `SELECT * FROM ${table}`));
  }
  expect(await to.service.import(importing(all))).toMatchObject({
    sessions: 0,
    comparisons: 0,
    unchanged: AWKWARD.length + 1,
  });
  expect(await to.service.import(importing(sweep))).toMatchObject({ sweeps: 0, unchanged: 1 });
});

test("an import never overwrites a session that has changed since", async () => {
  const { call, service, names } = openService();
  const saved = await call("saveSession", { id: null, content: content({ name: "Old" }) });
  const file = join(scratch(), "old.json");
  await service.exportTo(file, { kind: "sessions", ids: [saved.id], format: "json" });
  await call("saveSession", { id: saved.id, content: content({ name: "New" }) });
  await service.import(importing(file));
  expect(await names()).toEqual(["New", "Old"]);
});

test("CSV keeps every digit, runs no formula, and imports back", async () => {
  const [from, to] = [openService(), openService()];
  const triangle = [
    [-1 / 3, 2 / 7],
    [-1, -1e-7],
    [Math.PI, 0],
  ];
  for (const name of AWKWARD)
    await from.call("saveSession", {
      id: null,
      content: content({ name, notes: name, tags: ["+t", "u"], ...namedCase(triangle, "incenter") }),
    });
  const file = join(scratch(), "all.csv");
  await from.service.exportTo(file, { kind: "sessions", ids: null, format: "csv" });
  const { data } = Papa.parse(readFileSync(file, "utf8").trim(), { header: true });
  expect(data).toHaveLength(AWKWARD.length);
  for (const row of data) {
    for (const column of ["name", "notes", "tags"]) expect(row[column]).not.toMatch(/^[=+\-@]/);
    expect([Number(row.ax), Number(row.R1)]).toEqual([
      -1 / 3,
      solve(triangle, [Number(row.px), Number(row.py)]).fleets[0].makespan,
    ]);
  }
  await to.service.import(importing(file));
  const contents = async ({ call }) =>
    (await call("listSessions", EVERY_SESSION)).rows.map(({ session }) => contentOf(session));
  expect(await contents(to)).toEqual(await contents(from));
});

test("an import is all or nothing, unless bad rows may be skipped", async () => {
  const { service, names } = openService();
  const file = join(scratch(), "cases.csv");
  writeFileSync(file, "name,angle_b,angle_c\nGood,60,60\nBad,100,100\n,30,30\n");
  await expect(service.import(importing(file))).rejects.toThrow(/^Line 3, columns angle_b, angle_c/);
  expect(await names()).toEqual([]);
  expect(await service.import({ ...importing(file), skipBadRows: true })).toMatchObject({ sessions: 2, badRows: 1 });
  expect(await names()).toEqual(["Good", "Line 4"]);
});

test.each(["json", "csv"])("an export as %s leaves out what is deleted", async (format) => {
  const { call, service } = openService();
  const [kept, deleted] = [
    await call("saveSession", { id: null, content: content({ name: "Kept" }) }),
    await call("saveSession", { id: null, content: content({ name: "Deleted" }) }),
  ];
  const cases = [kept, deleted].map(({ shape: triangle, start }) => content({ name: "One", shape: triangle, start }));
  const pair = { name: "Deleted pair", cases, baseline: 0, scale: "saved", robots: 1, layers: [], heat: null };
  await call("remove", { kind: "comparisons", ids: [(await call("saveComparison", { id: null, content: pair })).id] });
  await call("remove", { kind: "sessions", ids: [deleted.id] });
  const file = join(scratch(), "all");
  await service.exportTo(file, { kind: "sessions", ids: null, format });
  expect(readFileSync(file, "utf8").match(/Kept|Deleted/g)).toEqual(["Kept"]);
  await expect(call("getSession", { id: deleted.id })).rejects.toThrow(/no longer/);
});

test("a session that is saved again has its new tags alone", async () => {
  const { call, names } = openService();
  const { id } = await call("saveSession", { id: null, content: content({ tags: ["old", "both"] }) });
  await call("saveSession", { id, content: content({ tags: ["both", "new"] }) });
  expect((await call("listTags")).map(({ tag }) => tag)).toEqual(["both", "new"]);
  expect(await names({ tag: "old" })).toEqual([]);
});
