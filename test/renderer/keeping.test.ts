// What the user was told is kept, stays kept; and a control acts on what the user can see.
import { readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { libraryOf, trivisit } from "../support/processes.ts";
import { inEachHost, open, openAnother } from "../support/screen.ts";
import { lock, query, SHORT_LOCK_WAIT } from "../support/service.ts";

const TABLE = "name,angle_b,angle_c\nAlpha,60,60\nBeta,45,45\nPrałat,50,60\n";
const LIVE = "SELECT content ->> 'name', round(largest_angle) FROM sessions WHERE deleted_at IS NULL ORDER BY 1";
const stored = (db) => expect.poll(() => Object.fromEntries(query(db, LIVE)));

async function openSession(app, name) {
  await app.click("Library");
  await app.click(new RegExp(`^Open ${name} `));
  await app.sees(".document", name);
}

inEachHost((host) => {
  test.skipIf(process.platform === "win32")("a deleted library is noticed, and written out again", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    rmSync(app.db);
    await app.sees(".banner", "deleted or moved");
    await app.click("Write it out again…");
    await app.click("Write it out again");
    await app.sees(".notice", "written out again");
    await stored(app.db).toEqual({ Alpha: 60, Beta: 90, Prałat: 70 });
  });

  test("each window's unsaved work is back after a restart, or is offered", async () => {
    const first = await open(host, { db: libraryOf(TABLE), faulty: true });
    const second = await openAnother(host, first);
    for (const [app, name, angle, count] of [
      [first, "Alpha", "70", 1],
      [second, "Beta", "100", 2],
    ]) {
      await openSession(app, name);
      await app.type("Angle A", angle);
      await expect
        .poll(() => query(first.db, "SELECT count(*) FROM drafts WHERE content ->> 'unsaved'"))
        .toEqual([[count]]);
    }
    await second.kill?.();
    await first.kill();
    const next = await open(host, { db: first.db });
    await next.sees("dialog", /Unsaved work.*Alpha/);
    await next.click("Save to the library");
    await stored(first.db).toMatchObject({ Alpha: 70, Beta: 90 });
    await next.value("Angle A").toBe("100");
  });

  test("a double click deletes one card, and Recently deleted restores it", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    await app.click("Library");
    const { x, y } = await app.page
      .getByRole("button", { name: /^Delete / })
      .first()
      .boundingBox();
    await app.page.mouse.click(x + 9, y + 9);
    await expect.poll(() => app.page.locator(".card").count()).toBe(2);
    await app.page.mouse.down({ clickCount: 2 });
    await app.page.mouse.up({ clickCount: 2 });
    const [cards, notice] = await Promise.all(
      [".cards", ".notice"].map((part) => app.page.locator(part).boundingBox()),
    );
    expect(notice.y).toBeGreaterThanOrEqual(cards.y + cards.height);
    await app.click("Recently deleted");
    await app.sees(".deleted tbody th", /^Prałat$/);
    await app.click("Restore Prałat");
    await app.sees(".empty", "Nothing has been deleted");
    await stored(app.db).toHaveProperty("Prałat");
  });

  test("Delete and Export leave out what the search hides, and Everything has the sweeps", async () => {
    const db = libraryOf(TABLE);
    trivisit(["sweep", "--steps", "2", "--db", db]);
    const app = await open(host, { db });
    async function exported(format) {
      for (const name of ["Export", format]) await app.click(name);
      return JSON.parse(readFileSync(await app.saved(() => app.click("Save…")), "utf8"));
    }
    await app.click("Library");
    await app.field("Select Alpha").check();
    await app.field("Search").fill("pralat");
    await app.sees(".foot", "The filter hides 1");
    expect(await app.button("Delete").isDisabled()).toBe(true);
    expect((await exported("JSON")).sessions.map(({ name }) => name)).toEqual(["Prałat"]);
    const { sessions, sweeps } = await exported("Everything");
    expect([sessions.length, sweeps.length]).toEqual([3, 1]);
    await app.field("Select Prałat").check();
    await app.click("Delete");
    await stored(db).toEqual({ Alpha: 60, Beta: 90 });
  });

  test("renaming in the Library changes the name alone, whatever is unsaved here or saved elsewhere", async () => {
    const first = await open(host, { db: libraryOf(TABLE) });
    await openSession(first, "Alpha");
    const second = await openAnother(host, first);
    await first.type("Angle A", "70");
    await second.type("Angle A", "80");
    await second.click("Save");
    await stored(first.db).toMatchObject({ Alpha: 80 });
    for (const name of ["Library", "Rename or edit Alpha"]) await first.click(name);
    await first.field("Tags").fill("x".repeat(101));
    await first.type("Name", "Renamed");
    await first.sees("dialog", "has 101 characters, and a tag can have 100");
    await first.type("Tags", "short");
    await stored(first.db).toMatchObject({ Renamed: 80 });
    await first.click("Explore");
    await first.value("Angle A").toBe("70");
    expect(await first.page.locator(".unsaved").count()).toBe(1);
  });

  test("Cancel stops a save that waits for the lock", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    const release = lock(app.db);
    await app.click("Save");
    await app.type("Name", "Called off");
    await app.sees(".banner", "Waiting to save");
    await app.click("Cancel");
    await app.page.locator(".banner").waitFor({ state: "detached" });
    release();
    await app.click("Save");
    await app.type("Name", "Wanted");
    await stored(app.db).toEqual({ Alpha: 60, Beta: 90, Prałat: 70, Wanted: 75 });
  });

  test("a lock's notice ends with the lock, and a discarded save is not offered again", async () => {
    const app = await open(host, { db: libraryOf(TABLE), env: SHORT_LOCK_WAIT });
    await openSession(app, "Alpha");
    const release = lock(app.db);
    await app.type("Angle A", "70");
    await app.click("Save");
    await app.sees(".notice.error", "locked");
    await app.fromFileMenu("New");
    await app.click("Discard changes");
    await app.sees(".document", "Untitled");
    release();
    await app.page.locator(".notice.error, .banner").first().waitFor({ state: "detached" });
    await app.quit();
    const next = await open(host, { db: app.db });
    await next.type("Angle A", "80");
    await next.value("Angle A").toBe("80");
    expect(await next.page.locator("dialog").count()).toBe(0);
  });
});
