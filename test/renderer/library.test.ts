import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fileOf, libraryOf } from "../support/processes.ts";
import { inEachHost, open, openAnother } from "../support/screen.ts";
import { anglesTable } from "../support/service.ts";
import { workbookOf } from "../support/workbook.ts";

const TABLE = "name,side_a,side_b,side_c,tags\nSmall,5,4,3,right\nLarge,10,8,6,right\nEven,2,2,2,\n";

const namesIn = ({ page }) => expect.poll(() => page.locator(".card b").allTextContents());

inEachHost((host) => {
  test("the preview offers a workbook's sheets, and Enter confirms it", async () => {
    const sheet = (name) => [
      ["name", "angle_b", "angle_c"],
      [name, 60, 45],
    ];
    const app = await open(host, {
      file: fileOf(workbookOf({ One: sheet("First"), Two: sheet("Second") }), "two.xlsx"),
    });
    await app.sees("dialog .sample", "First");
    await app.choose("Sheet", "Two");
    await app.sees("dialog .sample", "Second");
    await app.page.keyboard.press("Enter");
    await app.sees(".card", "Second");
  });

  test("search, sort, tags, rename, duplicate, delete with undo, and save as", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    await app.click("Library");
    await app.choose("Sort by", "R1");
    await namesIn(app).toEqual(["Large", "Small", "Even"]);
    await app.choose("Tag", "right (2)");
    await app.field("Search").fill("sma");
    await namesIn(app).toEqual(["Small"]);
    await app.click("Duplicate Small");
    await app.click("Rename or edit Small (copy)");
    await app.type("Name", "Smaller");
    await namesIn(app).toEqual(["Smaller", "Small"]);
    await app.field("Select page").check();
    await app.click("Delete");
    await app.sees(".empty", "No session matches");
    await app.click("Undo");
    await app.click(/^Open Smaller /);
    await app.type("Angle A", "80");
    await app.fromFileMenu("Save As…");
    await app.type("Name", "Smallest");
    await app.sees(".document", "Smallest");
    await app.click("Library");
    await app.sees(".card", /Smallest80°/);
    await app.sees(".card", /Smaller90°/);
  });

  test("ten thousand sessions come a page at a time", async () => {
    const app = await open(host, { db: libraryOf(anglesTable(10_000)) });
    await app.click("Library");
    await app.choose("Sort by", "Name");
    await app.click("Next page");
    await app.sees(".foot", "61–120 of 10,000 sessions");
    await namesIn(app).toEqual(Array.from({ length: 60 }, (_, i) => `Case ${60 + i}`));
    await app.field("Search").fill("9999");
    await namesIn(app).toEqual(["Case 9999"]);
  });

  test("cases are compared, rescaled, saved and reopened", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    await app.click("Library");
    for (const name of ["Small", "Large", "Even"]) await app.field(`Select ${name}`).check();
    await app.click("Compare");
    await app.choose("Scale", "As saved");
    await app.sees('[data-result$=" R3"], [data-result$=" R3"] + td', "1.0000\n\n2.0000\n+1.0000\n0.5774\n−0.4226");
    await app.sees('[data-result*="worst"], [data-result*="worst"] + td', "3.4059\n\n3.4059\nsame\n4.0000\n+0.5941");
    await app.choose("Scale", "Same inradius");
    await app.field("(c) Even").check();
    await app.field("Regions").check();
    await app.sees('[data-result$=" R2"] + td', "−0.5858\n−0.5858\n");
    await app.click("Export");
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toMatch(/\(a\) Small.*\(c\) Even.*>RDL</s);
    await app.click("Export");
    await app.click("CSV");
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toMatch(
      /max R1\/R2.*\r\nSmall,.*\r\nEven,/s,
    );
    await app.click("Save");
    await app.type("Name", "Three");
    await app.sees(".notice", "Saved");
    await app.quit();

    const again = await open(host, { db: app.db });
    await again.click("Library");
    await again.click("Comparisons");
    await again.click(/^Open Three /);
    await again.sees('[data-result$=" R2"] + td', "−0.5858\n−0.5858\n");
    expect(await again.field("Regions").isChecked()).toBe(true);
  });

  test("tables come in from the command line, the dialog, a drop and a paste, each with a preview", async () => {
    const app = await open(host, { file: fileOf("name,angle_b,angle_c\nNamed,60,60\nBad,100,100\n") });
    await app.sees(".bad-rows", "Line 3, columns angle_b, angle_c");
    expect(await app.button("Import 1 session").isDisabled()).toBe(true);
    await app.field("Skip 1 bad row and import the rest").check();
    await app.click("Import 1 session");
    await namesIn(app).toEqual(["Named"]);

    const [chooser] = await Promise.all([app.page.waitForEvent("filechooser"), app.click("Import…")]);
    await chooser.setFiles(fileOf('name,side_a,side_b,side_c\nChosen,"1,500","1,200","1,100"\n'));
    await app.sees(".bad-rows", "ambiguous");
    await app.choose("Decimal mark", "Point: 1.5");
    await app.click("Import 1 session");
    await namesIn(app).toEqual(["Chosen", "Named"]);

    await app.page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["name;angle_b;angle_c\nDropped;45,5;45\n"], "dropped.csv"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    });
    await app.sees(".sample", "89.5°, 45.5°, 45°");
    await app.click("Import 1 session");
    await namesIn(app).toHaveLength(3);

    await app.page.evaluate(() => navigator.clipboard.writeText("Name\tAngle B\tAngle C\r\nPasted\t30°\t60°\r\n"));
    await app.page.keyboard.press("ControlOrMeta+v");
    await app.click("Import 1 session");
    await namesIn(app).toEqual(["Pasted", "Dropped", "Chosen", "Named"]);
  });
});

test("an import is not hidden by an earlier search", async () => {
  const app = await open("browser", { db: libraryOf(TABLE) });
  await app.click("Library");
  await app.field("Search").fill("Even");
  await namesIn(app).toEqual(["Even"]);
  await app.drop(fileOf("name,angle_b,angle_c\nNew,50,60\n", "new.csv"));
  await app.click("Import 1 session");
  await namesIn(app).toContain("New");
  await app.value("Search").toBe("");
});

test("Recently deleted reaches every session of a large deletion", async () => {
  const app = await open("browser", { db: libraryOf(anglesTable(300)) });
  for (const name of ["Library", "Select all", "Delete", "Recently deleted", "Show more"]) await app.click(name);
  await app.sees(".deleted", "220 listed");
  await app.click("Show more");
  await app.click("Restore Case 250");
  await app.field("Search the deleted").fill("CASE 299");
  await app.sees(".deleted tbody th", /^299 sessions\nCase 299$/);
  for (const name of ["Restore Case 299", "Sessions"]) await app.click(name);
  await namesIn(app).toEqual(["Case 299", "Case 250"]);
});

test("a session that another window deletes is unselected, and the rest are exported", async () => {
  const app = await open("browser", { db: libraryOf(TABLE) });
  await app.click("Library");
  await app.sees(".card", "Even");
  await app.field("Select page").check();
  const other = await openAnother("browser", app);
  for (const name of ["Library", "Delete Large"]) await other.click(name);
  await other.sees(".notice", "Deleted");
  for (const name of ["Export", "JSON"]) await app.click(name);
  const { sessions } = JSON.parse(readFileSync(await app.saved(() => app.click("Save…")), "utf8"));
  expect(sessions.map(({ name }) => name).sort()).toEqual(["Even", "Small"]);
  await app.sees(".foot", "2 selected");
  await other.click("Delete Small");
  await other.sees(".notice", "Small");
  await app.page.evaluate(() => dispatchEvent(new Event("focus")));
  await app.sees(".foot", "1 selected");
});

test("the chart shows the dots of a new filter, whatever was zoomed in on", async () => {
  const app = await open("browser", { db: libraryOf("name,angle_b,angle_c\nEven,60,60\nMiddle,40,50\nFlat,10,20\n") });
  for (const name of ["Library", "Chart"]) await app.click(name);
  // The first robot's colour, at a dot's opacity.
  const dot = "#338ec1";
  await app.pixels(dot).toBeGreaterThan(0);
  for (let i = 0; i < 8; i++) await app.click("Zoom in");
  await app.pixels(dot).toBe(0);
  await app.field("Search").fill("Flat");
  await app.pixels(dot).toBeGreaterThan(0);
});

test("a formula's column has room for its heading in a small window, and is in the CSV", async () => {
  const app = await open("browser", { db: libraryOf(TABLE), size: [1024, 680] });
  const formula = "perimeter/inradius - area/r^2";
  for (const name of ["Library", "Table", "Columns"]) await app.click(name);
  await app.type("Add a formula", formula);
  await app.page.keyboard.press("Escape");
  const heading = app.page.locator(`[data-sort="${formula}"] > span`);
  await expect.poll(() => heading.evaluate((span) => span.scrollWidth - span.clientWidth)).toBe(0);
  for (const name of ["Export", "CSV"]) await app.click(name);
  const [header, small] = readFileSync(await app.saved(() => app.click("Save…")), "utf8").split("\r\n");
  expect([header.split(",").at(-1), Number(small.split(",").at(-1))]).toEqual([formula, expect.closeTo(6, 9)]);
});
