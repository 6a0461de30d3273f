import { expect, test } from "vitest";
import { libraryOf } from "../support/processes.ts";
import { inEachHost, open, openAnother } from "../support/screen.ts";
import { lock, query } from "../support/service.ts";

const TABLE = "name,angle_b,angle_c\nAlpha,60,60\nBeta,45,45\n";

/** Each session's name and largest angle. */
const stored = (db) =>
  expect.poll(() => query(db, "SELECT content ->> 'name', round(largest_angle) FROM sessions ORDER BY 1"));

async function edit(app, name, angle) {
  await app.click("Library");
  await app.click(new RegExp(`^Open ${name} `));
  await app.sees(".document", name);
  await app.type("Angle A", angle);
}

async function compare(app) {
  await app.click("Library");
  for (const name of ["Alpha", "Beta"]) await app.field(`Select ${name}`).check();
  await app.click("Compare");
  await app.sees(".comparison", "Best order");
}

inEachHost((host) => {
  test("a save that waits for a lock stays with the session that it was for", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    await edit(app, "Alpha", "70");
    const release = lock(app.db);
    await app.click("Save");
    await app.click("Library");
    await app.click(/^Open Beta /);
    await app.click("Discard changes");
    await app.sees(".document", "Beta");
    release();
    await app.sees(".notice", "Saved");
    await app.type("Angle A", "100");
    await app.click("Save");
    await stored(app.db).toEqual([
      ["Alpha", 70],
      ["Beta", 100],
    ]);
  });

  test("a late save closes no other dialog, opens nothing that was called off, and does not clash with the next", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    await edit(app, "Alpha", "70");
    const release = lock(app.db);
    await app.fromFileMenu("New");
    await app.click("Save");
    await app.click("Cancel");
    await app.type("Angle A", "80");
    await app.click("Save");
    await app.page.keyboard.press("?");
    release();
    await stored(app.db).toContainEqual(["Alpha", 80]);
    await app.page.locator(".unsaved").waitFor({ state: "detached" });
    await app.sees("dialog h2", /^Shortcuts$/);
    await app.value("Angle A").toBe("80");
  });

  test("two windows save one session: the second is asked, and can keep both or replace", async () => {
    const first = await open(host, { db: libraryOf(TABLE) });
    const second = await openAnother(host, first);
    await edit(first, "Alpha", "70");
    await edit(second, "Alpha", "80");
    await first.click("Save");
    await first.sees(".notice", "Saved");
    await second.click("Save");
    await second.click("Keep both");
    await second.sees(".document", "Alpha (copy)");
    await stored(first.db).toEqual([
      ["Alpha", 70],
      ["Alpha (copy)", 80],
      ["Beta", 90],
    ]);

    await second.click("Library");
    await second.click("Rename or edit Alpha");
    await second.type("Name", "Renamed");
    await stored(first.db).toContainEqual(["Renamed", 70]);
    await first.type("Angle A", "75");
    await first.click("Save");
    await first.click("Replace the other");
    await stored(first.db).toContainEqual(["Alpha", 75]);
  });

  test("the same for a comparison", async () => {
    const first = await open(host, { db: libraryOf(TABLE) });
    await compare(first);
    await first.click("Save");
    await first.type("Name", "Pair");
    await first.sees(".notice", "Saved");
    await expect.poll(() => query(first.db, "SELECT 1 FROM drafts WHERE content ->> 'unsaved'")).toEqual([]);
    const second = await openAnother(host, first);
    for (const name of ["Library", "Comparisons", /^Open Pair /]) await second.click(name);
    for (const [app, fleet] of [
      [first, "2 robots"],
      [second, "3 robots"],
    ]) {
      for (const name of [fleet, "1 robot", "Save"]) await app.click(name);
      if (app === first) await app.page.locator(".unsaved").waitFor({ state: "detached" });
    }
    await second.click("Keep both");
    await expect
      .poll(() => query(first.db, "SELECT content ->> 'name', content ->> 'robots' FROM comparisons ORDER BY 1"))
      .toEqual([
        ["Pair", 2],
        ["Pair (copy)", 3],
      ]);
  });

  test("Compare and Open take sessions as they are now", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    await app.click("Library");
    for (const name of ["Alpha", "Beta"]) await app.field(`Select ${name}`).check();
    await edit(app, "Alpha", "70");
    await app.click("Library");
    await app.click(/^Open Alpha /);
    await app.click("Save");
    await app.value("Angle A").toBe("70");
    await app.click("Library");
    await app.click("Compare");
    await app.page.locator('.comparison [title*="70°, 50°, 60°"]').waitFor();
  });

  test("an unsaved comparison is back after a crash, and a new one asks about it", async () => {
    const first = await open(host, { db: libraryOf(TABLE), faulty: true });
    await compare(first);
    await first.click("2 robots");
    await expect
      .poll(() => query(first.db, "SELECT content ->> '$.content.view.fleets' FROM drafts WHERE slot = 'comparison'"))
      .toEqual([["[1,2]"]]);
    await first.kill();
    const second = await open(host, { db: first.db });
    for (const name of ["Show", "File", "New", "Cancel"]) await second.click(name);
    await second.sees(".comparison", /Alpha.*Beta/);
    expect(await second.button("2 robots").getAttribute("aria-pressed")).toBe("true");
  });

  test("shortcuts work on Russian, Greek and French keyboards, and follow the letters on Dvorak", async () => {
    const { page, sees } = await open(host);
    const press = (key, code, ctrlKey = true) =>
      page.evaluate((init) => void dispatchEvent(new KeyboardEvent("keydown", init)), { key, code, ctrlKey });
    for (const [key, code, title] of [
      ["ы", "KeyS", "Save session"],
      ["ε", "KeyE", "Export"],
      ["e", "KeyD", "Export"],
    ]) {
      await press(key, code);
      await sees("dialog h2", title);
      await page.keyboard.press("Escape");
    }
    await press("é", "Digit2", false);
    await sees(".track-name", /^2 robots$/);
    await press("(", "Digit5");
    await sees('[aria-current="page"]', "Library");
  });
});

test("after a failed request the last answer is not shown as the present one", async () => {
  const app = await open("browser", { faulty: true });
  await app.page.route(/api\/(analyse|worst)$/, (route) => route.fulfill({ status: 500, body: "The request failed." }));
  await app.choose("Preset", "3-4-5");
  await app.sees(".canvas .failure", "out of date");
  expect(await app.page.locator("[data-result]").count()).toBe(0);
  await app.page.keyboard.press("ControlOrMeta+Shift+c");
  await app.sees(".notice", /^The request failed.$/);
  await app.page.unrouteAll();
  await app.page.locator(".canvas .failure button").click();
  await app.click("Try again");
  await app.result("max R1/R2").toContain("3.0000");
});

test("Copy reaches the clipboard before the figure is made, as Safari demands", async () => {
  const app = await open("browser");
  await app.page.evaluate(() => {
    const write = navigator.clipboard.write.bind(navigator.clipboard);
    // `event` is set only while a handler runs.
    navigator.clipboard.write = (items) => (window.event?.isTrusted ? write(items) : Promise.reject(new Error("Late")));
  });
  await app.page.keyboard.press("ControlOrMeta+Shift+c");
  await app.sees(".notice", "Copied the figure");
  for (const name of ["Export", "Copy"]) await app.click(name);
  await app.sees(".notice", "Copied as SVG");
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toContain("<svg");
});
