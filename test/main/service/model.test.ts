// Two windows on one library do things in any order. Every version that the user saved, and did not knowingly replace or
// delete, can still be opened, even if its window closed while the library was locked, or the file was deleted or replaced.
import { copyFileSync, existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Service } from "../../../main/service/service.ts";
import { unwrap } from "../../../shared/api/reply.ts";
import { QUICK, runs } from "../../support/cases.ts";
import { scratch, scratchLibrary, WORKER } from "../../support/processes.ts";
import { content, EVERY_SESSION, lock } from "../../support/service.ts";

const one = content({ name: "Case" });

/** Each version has a name that no other has. */
const KINDS = {
  sessions: {
    save: "saveSession",
    contentOf: (name) => content({ name }),
    list: async (call) => (await call("listSessions", EVERY_SESSION)).rows.map(({ session }) => session),
  },
  comparisons: {
    save: "saveComparison",
    contentOf: (name) => ({ name, cases: [one, one], baseline: 0, scale: "saved", robots: 1, layers: [], heat: null }),
    list: (call) => call("listComparisons", {}),
  },
};

class World {
  db = scratchLibrary();
  services = [0, 1].map(() => new Service(this.db, WORKER));
  /** What each window has open: its id, the revision, and the version that the user believes they would replace. */
  opened = [null, null];
  undos = [];
  files = [];
  /** The model: the versions that must be there. */
  kept = new Set();
  versions = 0;

  constructor(kind, seen) {
    Object.assign(this, { kind, seen });
  }

  call = async (window, method, params) => unwrap(await this.services[window].call(method, params));
  list = (window = 0) => KINDS[this.kind].list((method, params) => this.call(window, method, params));
  close = () => Promise.all(this.services.map((service) => service.close()));

  /** The names of what was deleted, and has not come back by an import or a save. */
  async stillDeleted() {
    const present = await this.list();
    return this.undos.filter(({ id }) => !present.some((item) => item.id === id)).map(({ name }) => name);
  }

  async save(window, from, replace, name = `Version ${++this.versions}`) {
    const { save, contentOf } = KINDS[this.kind];
    const send = (id, base) => this.services[window].call(save, { id, base, content: contentOf(name) });
    let reply = await send(from?.id ?? null, from?.updatedAt);
    let replaced = from?.name;
    if (reply.conflict) {
      this.seen.add(replace ? "replaced theirs" : "kept both");
      const deleted = this.undos.find((item) => item.id === from.id && item.updatedAt === reply.conflict);
      replaced = replace && ((await this.list()).find(({ id }) => id === from.id) ?? deleted)?.name;
      reply = await (replace ? send(from.id, reply.conflict) : send(null));
    }
    this.opened[window] = unwrap(reply);
    this.kept.delete(replaced);
    this.kept.add(name);
    // Undo has no more to bring back of a version that was knowingly saved over.
    this.undos = this.undos.filter((item) => item.name !== replaced);
  }
}

const pick = (items, n) => items[n % items.length];

const ACTIONS = {
  saveNew: (world, window) => world.save(window, null),
  editAndSave: (world, window, n) => world.save(window, world.opened[window], n % 2 === 0),
  async open(world, window, n) {
    world.opened[window] = pick(await world.list(window), n) ?? null;
  },
  /** Both windows open the same thing, and the other saves first. */
  async editInBoth(world, window, n) {
    world.opened.fill(pick(await world.list(window), n) ?? null);
    await world.save(1 - window, world.opened[1 - window], false);
    await ACTIONS.editAndSave(world, window, n);
  },
  async delete(world, window, n) {
    const item = pick(await world.list(window), n);
    if (!item) return;
    await world.call(window, "remove", { kind: world.kind, ids: [item.id] });
    world.kept.delete(item.name);
    world.undos.push(item);
  },
  async undo(world, window) {
    const item = world.undos.pop();
    if (!item) return;
    await world.call(window, "restore", { kind: world.kind, ids: [item.id] });
    world.kept.add(item.name);
  },
  async export(world, window) {
    const file = join(scratch(), "all.json");
    await world.services[window].exportTo(file, { kind: "sessions", ids: null, format: "json" });
    world.files.push({ file, names: [...world.kept] });
  },
  async import(world, window, n) {
    const { file, names } = pick(world.files, n) ?? {};
    if (!file) return;
    const job = { file, options: {}, skipBadRows: false };
    if ((await world.services[window].import(job))[world.kind] > 0) world.seen.add("imported");
    expect((await world.services[1 - window].import(job))[world.kind]).toBe(0);
    for (const name of names) world.kept.add(name);
  },
  async close(world, window) {
    await world.services[window].close();
    world.services[window] = new Service(world.db, WORKER);
  },
  /** Edits, saves and closes under another program's lock, and then saves the draft that the next start brings back. */
  async closeWhileLocked(world, window, n) {
    const { save, contentOf } = KINDS[world.kind];
    const from = world.opened[window];
    const name = `Version ${++world.versions}`;
    const request = { id: from?.id ?? null, base: from?.updatedAt, content: contentOf(name) };
    const slot = world.kind === "sessions" ? "draft" : "comparison";
    await world.list(window);
    const release = lock(world.db);
    const service = world.services[window];
    service.store.lockWaitMs = n % 2 === 0 ? 0 : 60_000;
    const replies = Promise.all([
      service.call("keepDraft", { ...request, unsaved: true }),
      service.call(save, request),
    ]);
    // Either the save has failed by the time the window closes, or it is still waiting.
    await (n % 2 === 0 ? replies : world.list(window));
    await ACTIONS.close(world, window);
    expect((await replies).map(({ ok }) => ok)).toEqual([false, false]);
    release();

    const { [slot]: draft } = await world.call(window, "startUp", {});
    expect(draft).toMatchObject({ id: request.id, content: request.content, unsaved: true });
    await world.save(window, from, n < 3, draft.content.name);
    world.seen.add("offered");
  },
  async restoreFromRecentlyDeleted(world, window, n) {
    const { deletions } = await world.call(window, "listDeleted", { offset: 0, limit: 500 });
    const listed = deletions.flatMap(({ items }) => items);
    expect(listed.map(({ name }) => name)).toEqual(expect.arrayContaining(await world.stillDeleted()));
    const deletion = pick(deletions, n);
    if (!deletion) return;
    await world.call(window, "restoreDeletion", deletion);
    for (const { name } of deletion.items) world.kept.add(name);
    world.undos = world.undos.filter(({ id }) => !deletion.items.some((item) => item.id === id));
  },
  /** The file is deleted or replaced. A save then fails, and the user recovers at once or after closing. */
  async loseFile(world, window, n) {
    if (process.platform === "win32") return;
    const { save, contentOf } = KINDS[world.kind];
    await Promise.all([0, 1].map((each) => world.list(each)));
    const replaced = n < 2;
    if (replaced) {
      const other = new Service(scratchLibrary(), WORKER);
      await other.call("listJobs", { kind: "sweeps" });
      await other.close();
      renameSync(other.store.file, world.db);
    } else for (const suffix of n < 4 ? [""] : ["", "-wal", "-shm"]) rmSync(world.db + suffix);
    const name = `Version ${++world.versions}`;
    await expect(world.call(window, save, { id: null, content: contentOf(name) })).rejects.toThrow(/while it was open/);
    expect((await world.list(window)).map((item) => item.name)).toEqual(expect.arrayContaining([...world.kept]));
    await ACTIONS.close(world, 1 - window);
    if (!replaced && n % 2 === 1) await ACTIONS.close(world, window);
    await world.call(window, "recoverLibrary", { from: "backup" });
    await world.save(window, null, false, name);
    world.seen.add("recovered");
  },
  /** What a kill would leave is the files as they are now, with nothing closed. */
  async crash(world) {
    const image = scratchLibrary();
    for (const suffix of ["", "-wal"])
      if (existsSync(world.db + suffix)) copyFileSync(world.db + suffix, image + suffix);
    await world.close();
    world.db = image;
    world.services = [0, 1].map(() => new Service(image, WORKER));
  },
};

const commands = [...Object.keys(ACTIONS), "editAndSave", "editAndSave", "open", "delete", "import"].map((action) =>
  fc.tuple(fc.nat(1), fc.nat(5)).map(([window, n]) => ({
    check: () => true,
    toString: () => `${action}(window ${window}, ${n})`,
    async run(_, world) {
      await ACTIONS[action](world, window, n);
      const names = (await world.list(1 - window)).map(({ name }) => name);
      expect(names).toEqual(expect.arrayContaining([...world.kept]));
    },
  })),
);

test.each(Object.keys(KINDS))("no saved version of %s is lost", async (kind) => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(fc.commands(commands, { maxCommands: 50, size: "max" }), async (steps) => {
      const world = new World(kind, seen);
      await fc.asyncModelRun(() => ({ model: {}, real: world }), steps).finally(() => world.close());
    }),
    { numRuns: runs(25) },
  );
  // A few runs need not reach every outcome.
  if (!QUICK) expect([...seen].sort()).toEqual(["imported", "kept both", "offered", "recovered", "replaced theirs"]);
});
