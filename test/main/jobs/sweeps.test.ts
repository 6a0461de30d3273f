import { expect, onTestFinished, test } from "vitest";
import { SWEEPS } from "../../../main/jobs/sweep.ts";
import { DEFAULT_SWEEP, sweptShapeOf } from "../../../shared/documents/sweep.ts";
import { expectClose, radians, ratioOf, standard } from "../../support/cases.ts";
import { direct } from "../../support/direct.ts";
import { scratchLibrary, trivisitJson } from "../../support/processes.ts";
import { mortalWorker, openService, query, sweepIn } from "../../support/service.ts";

const rowsOf = (db) => query(db, "SELECT * FROM sweep_rows").map((row) => row.slice(2));

test("the default sweep reproduces the paper's table, and every row its closed forms", () => {
  const db = scratchLibrary();
  const { shapes, extremes, gain, wide } = trivisitJson(["sweep", "--db", db]);
  expect([shapes, wide]).toEqual([1891, 0]);
  expect(extremes["R1/R3"].min.value - Math.sqrt(10)).toSatisfy((excess) => excess > 0 && excess < 2e-4);
  expect(extremes["R1/R3"].min.angles[2]).toBe(0.01);
  const attained = [
    ["R1/R3", "max", 4, 60],
    ["R2/R3", "min", Math.SQRT2, 90],
    ["R2/R3", "max", 2, 60],
    ["R1/R2", "min", 2.5, 60],
    ["R1/R2", "max", 3, 90],
  ];
  for (const [ratio, end, value, apex] of attained) {
    expectClose(extremes[ratio][end].value, value);
    expect(extremes[ratio][end].angles).toEqual([apex, 90 - apex / 2, 90 - apex / 2]);
    expect(gain[ratio].possible).toBeLessThanOrEqual(1e-6);
  }
  for (const { angles, worst } of rowsOf(db).map((row) => sweptShapeOf(row, DEFAULT_SWEEP))) {
    expectClose(worst["R2/R3"].lower, 1 / Math.sin(radians(angles[0] / 2)));
    expectClose(worst["R1/R2"].lower, 2 - Math.cos(radians(2 * angles[0])));
  }
});

test("obtuse rows hold the ratio at their start, by direct minimisation", () => {
  const db = scratchLibrary();
  const { obtuse } = trivisitJson(["sweep", "--steps", "5", "--obtuse", "--db", db]);
  expect(obtuse["R2/R3"].min.value).toBeCloseTo(1, 6);
  expect(rowsOf(db)).toHaveLength(36);
  for (const { angles, worst } of rowsOf(db).map((row) => sweptShapeOf(row, DEFAULT_SWEEP))) {
    for (const [ratio, { start, lower }] of Object.entries(worst))
      expectClose(lower, ratioOf(direct(standard(angles), start), ratio));
  }
});

test("a sweep that a drag slows down still ends, with the same rows", async () => {
  const [dragged, alone] = [openService(), openService()];
  const drag = setInterval(() => dragged.call("analyse", { shape: standard([60, 60, 60]), start: [0.5, 0.2] }), 20);
  onTestFinished(() => clearInterval(drag));
  for (const { service } of [dragged, alone]) await sweepIn(service, { ...DEFAULT_SWEEP, steps: 30 });
  expect(rowsOf(dragged.db)).toHaveLength(496);
  expect(rowsOf(dragged.db)).toEqual(rowsOf(alone.db));
});

test("a sweep pauses where it is, and resumes from there", async () => {
  const { call, db } = openService();
  const status = async () => (await call("listJobs", { kind: "sweeps" }))[0];
  const { id, shapes } = await call("startJob", { kind: "sweeps", options: { ...DEFAULT_SWEEP, steps: 600 } });
  await expect.poll(async () => (await status()).secondsLeft).toBeGreaterThan(0);
  await call("pauseJob", { kind: "sweeps", id });
  const paused = await status();
  expect(paused).toMatchObject({ running: false, done: rowsOf(db).length });
  expect(paused.done).toBeLessThan(shapes);
  await call("resumeJob", { kind: "sweeps", id });
  await expect.poll(async () => (await status()).done).toBeGreaterThan(paused.done);
  await call("remove", { kind: "sweeps", ids: [id] });
  expect(await call("listJobs", { kind: "sweeps" })).toEqual([]);
});

test("two processes may run one sweep at once", async () => {
  const [first, alone] = [openService(), openService()];
  const second = openService(first.db);
  const options = { ...DEFAULT_SWEEP, steps: 80 };
  const sweep = await first.service.scheduler.create(SWEEPS, options);
  await Promise.all([first, second].map(({ service }) => service.scheduler.run(SWEEPS, sweep.id)));
  await sweepIn(alone.service, options);
  expect(rowsOf(first.db)).toEqual(rowsOf(alone.db));
});

test("a worker that dies is replaced, and no row is lost", async () => {
  const [mortal, sound] = [
    openService(scratchLibrary(), mortalWorker("args[1]?.from === 128 && first()")),
    openService(),
  ];
  for (const { service } of [mortal, sound]) await sweepIn(service, { ...DEFAULT_SWEEP, steps: 30 });
  expect(rowsOf(mortal.db)).toHaveLength(496);
  expect(rowsOf(mortal.db)).toEqual(rowsOf(sound.db));
});

test("a job that keeps killing workers is reported, and other jobs go on", async () => {
  const { call } = openService(scratchLibrary(), mortalWorker('task === "computeStep" || args[1]?.tolerance === 1e-9'));
  await call("startJob", { kind: "sweeps", options: DEFAULT_SWEEP });
  await expect
    .poll(async () => (await call("listJobs", { kind: "sweeps" }))[0])
    .toMatchObject({ running: false, failure: expect.stringMatching(/worker thread died/) });
  const triangle = standard([60, 60, 60]);
  await expect(call("worst", { shape: triangle, tolerance: 1e-9 })).rejects.toThrow(/worker thread died/);
  expectClose((await call("worst", { shape: triangle, tolerance: 1e-6 }))["R1/R3"].lower, 4);
});
