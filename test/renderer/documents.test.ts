// Files, notes and slides, and what the first screen remembers.

import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fileOf } from "../support/processes.ts";
import { toPublic } from "../support/public.ts";
import { inEachHost, open, openAnother } from "../support/screen.ts";
import { content } from "../support/service.ts";

const STAMP = { id: "one", createdAt: "2026-01-01T00:00:00Z", updatedAt: "2026-01-01T00:00:00Z" };
const NOTES = 'Is $\\frac{a}{b}$ over $5 or $6? $\\frac{1$ <img src=x onerror="throw 1">';
const RIGHT = {
  shape: [
    [0, 3],
    [0, 0],
    [4, 0],
  ],
  start: [1, 1],
  startName: null,
};

const documentOf = (lists, name = "sent.trivisit") =>
  fileOf(JSON.stringify({ format: "trivisit", version: 4, ...toPublic(lists) }), name);
const sentCase = (name) =>
  documentOf({ sessions: [content({ ...STAMP, ...RIGHT, name: "Sent", notes: NOTES })] }, name);
const savedIn = (path) => JSON.parse(readFileSync(path, "utf8"));

inEachHost((host) => {
  test("a file opens with its notes, Save writes it and asks if it has changed, and the library gets a copy", async () => {
    const file = sentCase();
    const app = await open(host, { file });
    await app.result("R2").toBe("1.4142");
    await app.page.locator(".notes mfrac").waitFor();
    await app.sees(".notes:not(.source)", 'over $5 or $6? $\\frac{1$ <img src=x onerror="throw 1">');
    expect(await app.page.locator("dialog").count()).toBe(0);

    await app.page.locator(".notes-field").click();
    await app.page.keyboard.press("ControlOrMeta+a");
    await app.page.keyboard.type("Mine: 1 p c");
    await app.page.keyboard.press("ControlOrMeta+s");
    await expect.poll(() => savedIn(file).sessions[0].notes).toBe("Mine: 1 p c");

    const theirs = readFileSync(file, "utf8").replace("Mine", "Theirs");
    writeFileSync(file, theirs);
    await app.click("Save");
    await app.sees("dialog", "changed on disk");
    await app.click("Cancel");
    expect(readFileSync(file, "utf8")).toBe(theirs);
    for (const name of ["Save", "Write it anyway"]) await app.click(name);
    await expect.poll(() => savedIn(file).sessions[0].notes).toMatch("Mine");

    await app.click("Add to library");
    await app.fromFileMenu("New");
    await app.result("R2").not.toBe("1.4142");
    await app.fromFileMenu("sent.trivisit");
    await app.result("R2").toBe("1.4142");
    await app.click("Library");
    await app.sees(".card", /^(?!.*\n).*Sent/);
  });

  test("a dropped file opens, and is saved where it lies or downloaded; other files go to the preview", async () => {
    const app = await open(host);
    const file = sentCase();
    await app.drop(file);
    await app.result("R2").toBe("1.4142");
    await app.type("Start x", "2");
    const written =
      host === "browser" ? await app.saved(() => app.click("Save")) : await app.click("Save").then(() => file);
    expect(written).toMatch(/sent\.trivisit$/);
    await expect.poll(() => savedIn(written).sessions[0].start).toEqual([2, 1]);
    await app.drop(sentCase("sent.json"));
    await app.click("Cancel");
    await app.drop(file, sentCase("other.trivisit"));
    await app.sees("dialog h2", "Import 2 files");
  });

  test("a case is copied to another window, and a preset does not keep its name", async () => {
    const app = await open(host, { file: sentCase() });
    await app.result("R2").toBe("1.4142");
    await app.page.keyboard.press("ControlOrMeta+c");
    await app.sees(".notice", "Copied the case");
    await app.choose("Preset", "Equilateral");
    await app.sees(".document", /^Untitled$/);
    const other = await openAnother(host, app);
    await other.result("R1").toBeTruthy();
    await other.page.keyboard.press("ControlOrMeta+v");
    await other.result("R2").toBe("1.4142");
    await other.value("Notes on this case").toBe(NOTES);
    await other.choose("Preset", "Equilateral");
    await other.click("Cancel");
    await other.sees(".document", "Sent");
    expect(await other.field("Preset").evaluate((list) => list.selectedOptions[0].text)).not.toBe("Equilateral");
  });

  test("a comparison is presented case by case, and then together", async () => {
    const cases = [
      { ...RIGHT, name: "First", notes: "One $x^2$", view: { robots: 2, layers: ["regions"], heat: null } },
      { ...RIGHT, start: [2, 1], name: "Second" },
    ];
    const view = { baseline: 0, scale: "saved", robots: 1, layers: [], heat: null };
    const app = await open(host, { asNew: true });
    await app.drop(documentOf({ comparisons: [{ ...STAMP, name: "Talk", notes: "Both", cases, ...view }] }));
    await app.field("Name of (b)").focus();
    await app.field("Notes on (b)").fill("Two");
    await app.click("Present");
    for (const [key, shown] of [
      [null, /First1 of 3\nOne x2/],
      ["ArrowRight", /Second2 of 3\nTwo/],
      ["PageDown", /Talk3 of 3\nBoth/],
      ["ArrowRight", /Talk3 of 3/],
      ["PageUp", /Second2 of 3/],
    ]) {
      if (key) await app.page.keyboard.press(key);
      await app.sees(".slide-title, .slide-notes", shown);
    }
  });

  test("the first screen is folded, remembers what was opened and its look, and has the manual", async () => {
    const first = await open(host, { asNew: true });
    await first.result("R1/R3").toBeTruthy();
    expect(await first.page.locator("details[open], .worst, .rival").count()).toBe(0);
    await first.page.getByText("Exact values").click();
    for (const [name, key, value] of [
      ["Angle A", "ArrowUp", "76"],
      ["Angle A", "Shift+ArrowDown", "66"],
      ["Start y", "Alt+ArrowUp", null],
    ]) {
      const before = Number(await first.field(name).inputValue());
      await first.field(name).press(key);
      await first.value(name).toSatisfy((text) => (value ? text === value : Math.abs(text - before - 0.001) < 1e-9));
    }
    await first.page.getByText("Other routes").click();
    for (const name of ["Help and appearance", "Dark", "Manual"]) await first.click(name);
    await first.field("Search the manual").fill("worksheet answers");
    await first.page.getByRole("link", { name: "Worksheets" }).first().click();
    await first.page.getByRole("heading", { name: "Worksheets" }).waitFor();
    const widths = () => first.page.locator(".manual img").evaluateAll((all) => all.map((one) => one.naturalWidth));
    await expect.poll(widths).toSatisfy((all) => all.length > 0 && all.every((width) => width > 0));
    await first.quit();

    const second = await open(host, { db: first.db, asNew: true });
    await second.sees(".rival", "LRD AB CA BC");
    expect(await second.page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe("dark");
  });
});
