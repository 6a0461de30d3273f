import { expect, test } from "vitest";
import { libraryOf, trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";
import { query } from "../support/service.ts";

const TABLE = "name,angle_b,angle_c\nOne,60,60\nTwo,70,50\nThree,80,40\n";

async function middleOf(element) {
  const { x, y, width, height } = await element.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** A double click whose second press comes once the first has changed the window, as a hand's does. */
async function doubleClick({ page }, at, changed) {
  await page.mouse.click(...at);
  await changed();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  // Time for whatever the second click may have begun.
  await page.waitForTimeout(300);
}

inEachHost((host) => {
  test("a double click opens a card, and adds no vertex to it", async () => {
    const rows = Array.from({ length: 20 }, (_, i) => `Case ${i},60,60\n`);
    const app = await open(host, { db: libraryOf(`name,angle_b,angle_c\n${rows.join("")}`) });
    for (const name of ["Library", /^Open Case 1\b/, "1 robot"]) await app.click(name);
    await app.sees(".track-name", /^1 robot$/);
    const [[ax, ay], [bx, by]] = [await app.place("Vertex A"), await app.place("Vertex B")];
    await app.click("Library");
    await app.sees(".card", "Case");
    const edge = Array.from({ length: 31 }, (_, i) => 0.2 + i / 50).map((t) => [
      ax + t * (bx - ax),
      ay + t * (by - ay),
    ]);
    const at = await app.page.evaluate(
      (points) => points.find((point) => document.elementFromPoint(...point).closest(".card-face")),
      edge,
    );
    await doubleClick(app, at, () => app.click("1 robot").then(() => app.page.mouse.move(...at)));
    expect(await app.button(/^Vertex D/).count()).toBe(0);
    await app.page.mouse.dblclick(...at);
    await app.sees(".panel h2", "Quadrilateral");
  });

  test("a double click makes one sweep, one session and one copy", async () => {
    const app = await open(host);
    const count = (table) => query(app.db, `SELECT count(*) FROM ${table}`)[0][0];
    await app.click("Save");
    await app.field("Name").fill("Mine");
    await app.button("Save").dblclick();
    await app.sees(".document", "Mine");
    await app.click("Library");
    await app.button("Duplicate Mine").dblclick();
    await app.click("Atlas");
    await app.button("Sweep 3,721 shapes").dblclick();
    await app.sees(".sweeps", "3,721 shapes, to 1e-6");
    expect([count("sessions"), count("sweeps")]).toEqual([2, 1]);
  });

  test("Escape closes what a double click has opened", async () => {
    const app = await open(host);
    const menu = app.page.locator(".popover");
    await doubleClick(app, await middleOf(app.button("File")), () => menu.waitFor());
    expect(await menu.count()).toBe(1);
    await app.page.keyboard.press("Escape");
    await menu.waitFor({ state: "detached" });
  });

  test("a double click undoes one deletion", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    for (const name of ["Library", "Delete One", "Delete Two"]) await app.click(name);
    await app.sees(".notice", /One.*\n.*Two/);
    const undo = app.page.locator(".notice").getByRole("button", { name: "Undo" });
    await doubleClick(app, await middleOf(undo.last()), () => expect.poll(() => undo.count()).toBe(1));
    const names = trivisitJson(["sessions", "list", "--db", app.db]).map(({ name }) => name);
    expect(names.sort()).toEqual(["Three", "Two"]);
  });

  test("a double click on Prove does not cancel the proof, nor on a box untick it", async () => {
    const app = await open(host);
    await app.choose("Preset", "Square");
    await app.button("Prove the worst R1/R4").dblclick();
    await app.result("proved R1/R4").toMatch("4.2426406");
    await app.field("Regions").dblclick();
    expect(await app.field("Regions").isChecked()).toBe(true);
  });

  test("a double click still selects a word, and a button that steps counts every click", async () => {
    const app = await open(host);
    for (const angle of ["70", "65", "62"]) await app.type("Angle A", angle);
    await app.button("Undo").dblclick();
    await app.value("Angle A").toBe("70");
    await app.click("Save");
    await app.field("Name").fill("first second");
    await app.field("Name").dblclick({ position: { x: 16, y: 10 } });
    expect(await app.page.evaluate(() => String(getSelection()).trim())).toBe("first");
  });
});
