import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { fileOf, scratchLibrary, trivisit } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";
import { workbookOf } from "../support/workbook.ts";

inEachHost((host) => {
  test("the preview asks for an encoding, and shows the line as each one reads it", async () => {
    const file = fileOf(iconv.encode("name,angle_b,angle_c\nDvořák,60,45\n", "windows-1250"), "czech.csv");
    const app = await open(host, { file });
    await app.sees("dialog .question", /Line 2 is not valid UTF-8.*Dvoøák,60,45 Western/);
    await app.click(/^Dvořák,60,45 Central European/);
    await app.sees("dialog .sample", "Dvořák");
    await app.click("Import 1 session");
    await app.sees(".card", "Dvořák");
  });

  test("it asks what a row with # is, and Skip is not carried over to another sheet", async () => {
    const sheet = (...rows) => [["name", "angle_b", "angle_c"], ["Good", 60, 45], ...rows];
    const book = workbookOf({ One: sheet(["#old", 50, 50], ["Bad", 90, 90]), Two: sheet(["Worse", 100, 100]) });
    const app = await open(host, { file: fileOf(book, "two.xlsx") });
    await app.click(/^Read them like the others/);
    await app.sees("dialog .sample", "#old");
    await app.choose("Lines with #, % or //", "Comments");
    await app.field("Skip 1 bad row and import the rest").check();
    expect(await app.button("Import 1 session").isEnabled()).toBe(true);
    await app.choose("Sheet", "Two");
    await app.sees("dialog .bad-rows", "200°");
    expect(await app.button("Import 1 session").isEnabled()).toBe(false);
  });

  test("it offers only what the library does not have yet", async () => {
    const fixture = "test/fixtures/export-4.json";
    const db = scratchLibrary();
    trivisit(["sessions", "import", fixture, "--db", db]);
    const app = await open(host, { db, file: resolve(fixture) });
    await app.sees("dialog", /All of it is in the library already/);
    expect(await app.page.locator("dialog [type=submit]").isEnabled()).toBe(false);
    await app.click("Cancel");

    const archive = JSON.parse(readFileSync(fixture, "utf8"));
    archive.sessions[0].name = "Changed since";
    await app.drop(fileOf(JSON.stringify(archive), "again.json"));
    await app.sees("dialog .sample td:nth-child(2)", /^Changed since\s*$/);
    await app.click("Import 1 session");
    await app.sees(".notice", "Imported 1 session;");

    const table = `name,angle_b,angle_c\n${"Old,60,45\n".repeat(30)}`;
    trivisit(["sessions", "import", fileOf(table), "--db", db]);
    await app.drop(fileOf(`${table}New,50,45\n`));
    await app.sees("dialog", "New here: 1 session. The library has 30 other items already.");
    await app.sees("dialog .sample td:nth-child(2)", /^New\s*$/);
  });
});
