// The scheduler knows nothing of any one kind of job. The kind here, a table of squares, is all that a new one needs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { DEFAULT_SEARCH } from "../../../shared/documents/search.ts";
import { DEFAULT_SWEEP } from "../../../shared/documents/sweep.ts";
import { ROOT, scratch } from "../../support/processes.ts";
import { lock, openService } from "../../support/service.ts";

const table = (tables) => tables.jobs("squares", "table of squares");
const SQUARES = {
  name: "squares",
  unit: "square",
  nameFor: ({ count }) => `${count} squares`,
  table,
  create: (tables, heading) => table(tables).create({ ...heading, squares: [] }),
  progressOf: ({ squares, options }) => ({ done: squares.length, total: options.count }),
  thread: "geometry",
  queued: 2,
  stepsLeft: ({ squares, options }) => [...Array(options.count).keys()].slice(squares.length),
  append(tables, id, first, results) {
    const job = table(tables).get(id);
    return table(tables).put({ ...job, squares: [...job.squares.slice(0, first), ...results] });
  },
  describe: (_job, underWay) => ({ underWay: underWay.map(([, interim]) => interim) }),
};

/** Each step takes two slices, and the even ones are slower, so that results arrive out of order. */
function squaringWorker() {
  const file = join(scratch(), "squares.mjs");
  writeFileSync(
    file,
    `import { answerCalls } from "${pathToFileURL(join(ROOT, "main/threads/thread.ts"))}";
     const begun = new Set();
     answerCalls({ async computeStep(_kind, n) {
       await new Promise((resolve) => setTimeout(resolve, n % 2 === 0 ? 25 : 1));
       if (n === 1000) throw new Error("Too large.");
       return begun.has(n) ? { done: true, result: n * n } : (begun.add(n), { done: false, interim: "half of " + n });
     } });`,
  );
  return file;
}

test("results are stored in order, and a paused job goes on where it stopped", async () => {
  const { service } = openService(undefined, squaringWorker());
  const { scheduler } = service;
  const { id, name } = await scheduler.create(SQUARES, { count: 120 });
  const seen = [];
  function onStored(job, secondsLeft) {
    seen.push({ ...scheduler.status(SQUARES, job), told: secondsLeft });
    scheduler.pause({ kind: "sweeps", ids: [id] });
    if (seen.length === 2) scheduler.pause({ kind: "squares", ids: [id] });
  }
  const paused = await scheduler.run(SQUARES, id, { threads: 2, onStored });
  expect(seen[1]).toMatchObject({ running: true, secondsLeft: seen[1].told, failure: null });
  expect([seen[1].told > 0, paused.squares.length < 120, name]).toEqual([true, true, "120 squares"]);
  expect(seen.flatMap(({ underWay }) => underWay)).toContainEqual(expect.stringMatching(/^half of/));
  const { squares } = await scheduler.run(SQUARES, id, { threads: 3 });
  expect(squares).toEqual(Array.from({ length: 120 }, (_, n) => n * n));
});

test("a failure shows in the status until the job is run again", async () => {
  const { scheduler } = openService(undefined, squaringWorker()).service;
  const failing = { ...SQUARES, stepsLeft: () => [1000] };
  const job = await scheduler.create(failing, { count: 1 });
  await expect(scheduler.run(failing, job.id)).rejects.toThrow("Too large.");
  await expect.poll(() => scheduler.status(failing, job)).toMatchObject({ running: false, failure: "Too large." });
  expect(scheduler.status(SQUARES, await scheduler.run(SQUARES, job.id)).failure).toBeNull();
});

test("starting a job of one kind pauses a job of another, and the older methods name the same jobs", async () => {
  const { call } = openService();
  const sweep = await call("startJob", { kind: "sweeps", options: { ...DEFAULT_SWEEP, steps: 1000 } });
  const search = await call("startJob", { kind: "searches", options: { ...DEFAULT_SEARCH, edges: 5 } });
  const running = async () =>
    [...(await call("listJobs", { kind: "sweeps" })), ...(await call("listJobs", { kind: "searches" }))].map(
      (job) => job.running,
    );
  await expect.poll(running).toEqual([false, true]);
  await call("resumeJob", { kind: "sweeps", id: sweep.id });
  await expect.poll(running).toEqual([true, false]);
  await call("renameJob", { kind: "searches", id: search.id, name: "Renamed" });
  expect(await call("listJobs", { kind: "searches" })).toMatchObject([{ name: "Renamed", progress: { done: 0 } }]);
  await expect(call("resumeJob", { kind: "sweeps", id: sweep.id, longer: true })).rejects.toThrow(
    /cannot be made longer/,
  );
  await expect(call("listJobs", { kind: "drafts" })).rejects.toThrow(/Unknown kind of job/);
});

test("a job stops taking steps while its results cannot be stored, and holds back while the window is in use", async () => {
  const steps = [];
  function noteTaken(all, key) {
    if (/^\d/.test(String(key))) steps.push(Number(key));
    return all[key];
  }
  const counting = { ...SQUARES, stepsLeft: (job) => new Proxy(SQUARES.stepsLeft(job), { get: noteTaken }) };
  const file = join(scratch(), "quick.mjs");
  writeFileSync(
    file,
    `import { answerCalls } from "${pathToFileURL(join(ROOT, "main/threads/thread.ts"))}";
     import { threadId } from "node:worker_threads";
     answerCalls({ computeStep: () => ({ done: true, result: threadId }) });`,
  );
  const { service, db } = openService(undefined, file);
  const { scheduler } = service;
  const { id } = await scheduler.create(counting, { count: 3000 });
  const running = scheduler.run(counting, id, { threads: 2 });
  const unlock = lock(db);
  await expect.poll(() => Math.max(...steps)).toBeGreaterThan(500);
  await setTimeout(500);
  expect(Math.max(...steps)).toBeLessThan(520);
  unlock();
  expect((await running).squares).toHaveLength(3000);

  const busy = setInterval(() => scheduler.yieldToWindow(), 50);
  onTestFinished(() => clearInterval(busy));
  scheduler.yieldToWindow();
  const { squares: threads } = await scheduler.run(SQUARES, (await scheduler.create(SQUARES, { count: 40 })).id, {
    threads: 2,
  });
  expect(new Set(threads).size).toBe(1);
});

test("a step that keeps killing its worker between slices ends the job", async () => {
  const file = join(scratch(), "dying.mjs");
  writeFileSync(
    file,
    `import { answerCalls } from "${pathToFileURL(join(ROOT, "main/threads/thread.ts"))}";
     let calls = 0;
     answerCalls({ computeStep: () => (++calls > 1 ? process.exit(1) : { done: false, interim: null }) });`,
  );
  const { scheduler } = openService(undefined, file).service;
  const { id } = await scheduler.create(SQUARES, { count: 1 });
  await expect(scheduler.run(SQUARES, id)).rejects.toThrow("died twice in one square");
});
