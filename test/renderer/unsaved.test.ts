// Work is saved, or it is a draft: no edit is lost to another, and nothing is shown as saved that is not.
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { textOfExport } from "../../shared/documents/document-file.ts";
import { firstSession } from "../../shared/documents/session.ts";
import { fileOf, libraryOf, scratch, trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";
import { content, lock, query, SHORT_LOCK_WAIT } from "../support/service.ts";

const TABLE = "name,angle_b,angle_c,notes\nAlpha,60,60,Old\nBeta,45,45,\n";
const NOTES = "Notes on this case";
const STAMP = { id: "one", createdAt: "2026-01-01T00:00:00Z", updatedAt: "2026-01-01T00:00:00Z" };

const alphaIn = (db) => expect.poll(() => JSON.parse(query(db, "SELECT content FROM sessions ORDER BY rowid")[0][0]));
const isUnsaved = (app) => expect.poll(async () => (await app.page.locator(".unsaved").count()) === 1);
const caseFile = () => fileOf(textOfExport([content({ ...STAMP, name: "Filed" })]), "case.trivisit");

const libraryWith = (fields) => libraryOf(textOfExport([{ ...firstSession(), ...STAMP, ...fields }]));

async function withAlpha(host, options) {
  const app = await open(host, { db: libraryOf(TABLE), ...options });
  for (const name of ["Library", /^Open Alpha /]) await app.click(name);
  await app.sees(".document", "Alpha");
  return app;
}

async function write(app, text, field = NOTES) {
  await app.field(field).fill(text);
  await app.field(field).blur();
}

inEachHost((host) => {
  test("after a save has failed, newer notes are what the next one stores, even after a restart", async () => {
    const first = await withAlpha(host, { env: SHORT_LOCK_WAIT });
    const release = lock(first.db);
    await write(first, "Half");
    await first.click("Save");
    await first.sees(".notice.error", "locked");
    await write(first, "Half, and the rest");
    release();
    await first.sees(".notice", "free again");
    await isUnsaved(first).toBe(true);
    await first.quit();
    const second = await open(host, { db: first.db });
    await second.value(NOTES).toBe("Half, and the rest");
    await alphaIn(first.db).toMatchObject({ notes: "Old" });
    await second.click("Save");
    await alphaIn(first.db).toMatchObject({ notes: "Half, and the rest" });
  });

  test("routes that are put away are saved, and come back", async () => {
    const app = await withAlpha(host);
    for (const name of ["Question", "Go to edge BC", "Save", "Question", "Save"]) await app.click(name);
    await alphaIn(app.db).toMatchObject({ attempt: { routes: [[{ edge: 1 }]], hidden: true } });
    await app.fromFileMenu("New");
    for (const name of ["Library", /^Open Alpha /]) await app.click(name);
    await app.result("R1").toBeTruthy();
    for (const name of ["Question", "Save"]) await app.click(name);
    await alphaIn(app.db).toSatisfy(({ attempt }) => attempt.routes[0].length === 1 && !attempt.hidden);
  });

  test("the Library's pencil shows Explore's unsaved notes and stores them, with no false conflict", async () => {
    const app = await withAlpha(host);
    await app.type("Angle A", "70");
    await write(app, "Unsaved");
    for (const name of ["Library", "Rename or edit Alpha"]) await app.click(name);
    await expect.poll(() => app.page.locator("dialog textarea").inputValue()).toBe("Unsaved");
    await app.type("Name", "Renamed");
    await alphaIn(app.db).toMatchObject({ name: "Renamed", notes: "Unsaved" });
    await app.click("Explore");
    await app.value(NOTES).toBe("Unsaved");
    await app.click("Save");
    await isUnsaved(app).toBe(false);
    expect(query(app.db, "SELECT round(largest_angle) FROM sessions WHERE name_key = 'renamed'")).toEqual([[70]]);
  });

  test("the pencil stores no name of an unsaved shape, and splits no tag that it was not asked to", async () => {
    const stored = { name: "75°, 60°, 45°", tags: ["Smith, J."] };
    const app = await open(host, { db: libraryWith(stored) });
    for (const name of ["Library", /^Open 75°/]) await app.click(name);
    await app.type("Angle A", "70");
    await app.sees(".document", "70°");
    for (const name of ["Library", /^Rename or edit/]) await app.click(name);
    await app.page.locator("dialog textarea").fill("New");
    await app.field("Name").press("Enter");
    await alphaIn(app.db).toMatchObject({ ...stored, notes: "New" });
    await app.click("Explore");
    await app.value(NOTES).toBe("New");
    await app.sees(".document", "70°");
  });

  test("a start that a search moves after the save is not shown as saved", async () => {
    const app = await open(host, { db: libraryWith({ name: "Early", startName: "best:R2" }) });
    for (const name of ["Library", /^Open Early/]) await app.click(name);
    await isUnsaved(app).toBe(true);
    await app.click("Save");
    await isUnsaved(app).toBe(false);
    await app.page.reload();
    await app.sees('[aria-label="Start at"] :checked', "Best for 2 robots");
    // An export waits for the search, which now finds the saved start again.
    await app.click("Export");
    await app.button("Save…").waitFor();
    await isUnsaved(app).toBe(false);
  });

  test("a name, tags and notes are steps of Undo, and Save leaves a hidden session alone", async () => {
    const app = await withAlpha(host);
    await app.type("Angle A", "70");
    await write(app, "New");
    await app.page.locator(".document button").click();
    await app.field("Tags").fill("one, two");
    await app.type("Name", "Renamed");
    await app.sees(".document", "Renamed");
    await app.click("Library");
    await app.page.keyboard.press("ControlOrMeta+s");
    await app.sees(".notice", "no session or comparison open");
    await app.click("Explore");
    await app.page.keyboard.press("ControlOrMeta+z");
    await app.sees(".document", "Alpha");
    await app.value(NOTES).toBe("New");
    await app.page.keyboard.press("ControlOrMeta+z");
    await app.value(NOTES).toBe("Old");
    await app.value("Angle A").toBe("70");
    expect(trivisitJson(["sessions", "list", "--db", app.db]).map(({ notes }) => notes)).toContain("Old");
  });

  test("Update survives Compare's edits and a reload, and keeps them", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    await app.click("Library");
    for (const name of ["Alpha", "Beta"]) await app.field(`Select ${name}`).check();
    for (const name of ["Compare", "Open (a) in Explore"]) await app.click(name);
    await app.type("Angle A", "70");
    await app.page.keyboard.press("ControlOrMeta+2");
    await app.type("Name of (a)", "Named");
    await app.field("Name of (a)").focus();
    await write(app, "From Compare", "Notes on (a)");
    await app.choose("Move every start to", "Centroid");
    await expect
      .poll(() => query(app.db, "SELECT count(*) FROM drafts WHERE content LIKE '%centroid%'"))
      .toEqual([[2]]);
    await app.page.reload();
    await app.click("Update (a)");
    await app.value("Name of (a)").toBe("Named");
    await app.field("Name of (a)").focus();
    await app.value("Notes on (a)").toBe("From Compare");
    await app.page.locator('.comparison [title*="70°"]').first().waitFor();
  });

  test("Update asks before it undoes a change made in Compare, and can keep both", async () => {
    const app = await withAlpha(host);
    for (const name of ["Add to the comparison", "Compare", "Open (a) in Explore"]) await app.click(name);
    await app.choose("Start at", "Circumcenter");
    await app.page.keyboard.press("ControlOrMeta+2");
    await app.choose("Move every start to", "Centroid");
    for (const name of ["Explore", "Update (a)"]) await app.click(name);
    await app.sees("dialog", "to the start of (a)");
    await app.click("Keep both");
    await app.value("Name of (b)").toBe("Alpha (copy)");
    const starts =
      "SELECT content ->> '$.content.cases[0].startName', content ->> '$.content.cases[1].startName' FROM drafts";
    await expect.poll(() => query(app.db, starts)).toContainEqual(["centroid", "circumcenter"]);
    for (const name of ["Explore", "Update (b)"]) await app.click(name);
    await app.value("Name of (b)").toBe("Alpha (copy)");
  });

  test("undoing the deletion of the open session leaves it saved, unless it was edited meanwhile", async () => {
    const app = await withAlpha(host);
    for (const isEdited of [false, true]) {
      await app.click("Library");
      await app.field("Select Alpha").check();
      await app.click("Delete");
      await app.click("Explore");
      await isUnsaved(app).toBe(true);
      if (isEdited) await write(app, "New");
      await app.page.locator(".notices").getByRole("button", { name: "Undo" }).click();
      await expect.poll(() => query(app.db, "SELECT count(deleted_at) FROM sessions")).toEqual([[0]]);
      if (!isEdited) await isUnsaved(app).toBe(false);
    }
    await app.fromFileMenu("New");
    await app.sees("dialog", "Save your changes?");
  });

  test("a file that is changed or deleted, with the app open or closed, is no longer shown as saved", async () => {
    const file = caseFile();
    const first = await open(host, { file });
    await first.sees(".document", "Filed");
    writeFileSync(file, readFileSync(file, "utf8").replace("Filed", "Theirs"));
    await isUnsaved(first).toBe(true);
    for (const name of ["Save", "Write it anyway"]) await first.click(name);
    await isUnsaved(first).toBe(false);
    await first.quit();
    rmSync(file);
    const second = await open(host, { db: first.db });
    await second.fromFileMenu("New");
    await second.sees("dialog", /“Filed” has changes that have not been saved/);
  });
});

test.skipIf(process.platform === "win32")(
  "a file that is opened by a link and by its own name is one document",
  async () => {
    const [file, link] = [caseFile(), join(scratch(), "link.trivisit")];
    symlinkSync(file, link);
    const first = await open("browser", { file: link });
    await first.sees(".document", "Filed");
    await write(first, "Newer");
    await first.quit();
    const second = await open("browser", { db: first.db, file });
    await second.sees("dialog", "Save your changes?");
    await second.click("Save");
    await second.sees(".document", "case.trivisit");
    await second.value(NOTES).toBe("Newer");
    await isUnsaved(second).toBe(false);
    expect(readFileSync(link, "utf8")).toMatch("Newer");
  },
);
