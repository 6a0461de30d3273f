// Windows open, edit, reload and close in any order. No unsaved work goes unless a window that showed it has moved on.

import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Service } from "../../../main/service/service.ts";
import { unwrap } from "../../../shared/api/reply.ts";
import { runs } from "../../support/cases.ts";
import { ROOT, scratchLibrary, WORKER } from "../../support/processes.ts";
import { toPublic } from "../../support/public.ts";
import { content, lock, openService } from "../../support/service.ts";

const draftOf = (name, unsaved = true) => ({ id: null, content: content({ name }), unsaved });

class World {
  db = scratchLibrary();
  service = new Service(this.db, WORKER);
  /** For each open window: the name of the unsaved work that it shows, and whether that is its own or only a copy. */
  windows = new Map();
  /** The model: the unsaved work that must still be found. */
  unsaved = new Set();
  count = 0;
  writes = [];
  release = null;

  call = async (method, params = {}) => unwrap(await this.service.call(method, params));

  async openWindow(window = `window-${++this.count}-${Math.floor(1e9 * Math.random())}`) {
    const { draft } = await this.call("startUp", { window });
    const name = draft?.unsaved ? draft.content.name : null;
    const own = ![...this.windows].some(([other, shown]) => other !== window && shown.name === name && shown.own);
    this.windows.set(window, { name, own });
    return name;
  }

  show(window, name, unsaved) {
    const before = this.windows.get(window);
    if (before.own) this.unsaved.delete(before.name);
    if (unsaved) this.unsaved.add(name);
    this.windows.set(window, { name: unsaved ? name : null, own: true });
    this.writes.push(this.service.call("keepDraft", { ...draftOf(name, unsaved), window }));
  }

  async restart() {
    await this.service.close();
    await Promise.all(this.writes);
    this.release?.();
    this.release = null;
    this.windows.clear();
    this.service = new Service(this.db, WORKER);
    const found = [await this.openWindow(), ...(await this.call("leftDrafts")).map(({ draft }) => draft.content.name)];
    expect(found).toEqual(expect.arrayContaining([...this.unsaved]));
    return found.filter(Boolean);
  }
}

const ACTIONS = {
  openWindow: (world) => world.openWindow(),
  edit: (world, window) => window && world.show(window, `Edit ${++world.count}`, true),
  openSession: (world, window) => window && world.show(window, "Saved", false),
  reload: (world, window) => window && world.openWindow(window),
  closeWindow: (world, window) => world.windows.delete(window) && world.call("closeWindow", { window }),
  lock(world) {
    world.release ??= lock(world.db);
  },
  restart: (world) => world.restart(),
};

test("unsaved work comes back by itself, or is offered", async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), "edit", "edit", "openWindow"), fc.nat(5)), {
    maxLength: 25,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(steps, async (actions) => {
      const world = new World();
      try {
        await world.openWindow();
        for (const [action, n] of actions)
          await ACTIONS[action](world, [...world.windows.keys()][n % world.windows.size]);
        await world.restart();
      } finally {
        await world.service.close();
      }
    }),
    { numRuns: runs(40) },
  );
});

test("work that a window has carried on is not offered again, and what is discarded stays gone", async () => {
  const world = new World();
  for (const name of ["First", "Second"]) {
    await world.openWindow();
    world.show([...world.windows.keys()].at(-1), name, true);
    await Promise.all(world.writes);
  }
  expect(await world.restart()).toEqual(["Second", "First"]);
  world.show([...world.windows.keys()][0], "Second, carried on", true);
  expect(await world.restart()).toEqual(["Second, carried on", "First"]);
  world.unsaved.delete("First");
  await world.call("discardDraft", (await world.call("leftDrafts"))[0]);
  expect(await world.restart()).toEqual(["Second, carried on"]);
  await world.service.close();
});

test("format 4's one draft, its comparison and its pending file come back, and its names are folded anew", async () => {
  const db = scratchLibrary();
  copyFileSync(join(ROOT, "test/fixtures/library-4.db"), db);
  const { shape, start } = content();
  const one = { name: "Case", shape, start, startName: null };
  const pair = { name: "Pair", cases: [one, one], baseline: 0, scale: "saved", robots: 1, layers: [], heat: null };
  const comparison = { id: null, content: pair, unsaved: true };
  const old = new Database(db);
  const row = { ...draftOf("Stored"), comparison, keptAt: { draft: 5, comparison: 6 } };
  old.prepare("REPLACE INTO draft VALUES (1, ?)").run(JSON.stringify(toPublic(row)));
  old
    .exec("UPDATE sessions SET words = 'prałat', content = json_set(content, '$.name', 'Prałat') WHERE rowid = 1")
    .close();
  const first = openService(db);
  expect(await first.call("startUp")).toMatchObject({ draft: draftOf("Stored"), comparison });
  expect(await first.names({ search: "pralat" })).toHaveLength(1);
  await first.service.close();
  mkdirSync(`${db}.pending`);
  const pending = { version: 1, value: { slot: "draft", value: draftOf("Pending"), at: 7 } };
  writeFileSync(`${db}.pending/draft.json`, JSON.stringify(toPublic(pending)));
  const second = openService(db);
  expect([(await second.call("startUp")).draft, await second.call("leftDrafts")]).toEqual([draftOf("Pending"), []]);
});
