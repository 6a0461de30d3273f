// A slide is the case as Explore shows it, and a compared case is a whole session.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { libraryOf } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

const clickAll = async (app, ...names) => {
  for (const name of names) await app.click(name);
};
const lanesOn = ({ page }) => expect.poll(() => page.locator(".track").count());
const namesIn = ({ page }) =>
  expect.poll(() => page.locator(".case-list input").evaluateAll((all) => all.map(({ value }) => value)));

inEachHost((host) => {
  test("slides keep a race, hidden answers and a slider, and leave the user's open work alone", async () => {
    const app = await open(host);
    const { keyboard } = app.page;
    await clickAll(app, "Add to the comparison", "2 robots", "Question", "Go to vertex B");
    await clickAll(app, "Add to the comparison", "Question");
    await app.type("Angle B", "u");
    await app.click("Add to the comparison");
    await app.click("Remove the parameter, and keep this case");
    await app.type("Angle B", "33");
    await app.click("Compare");
    await app.sees(".own-view > span", /^Race\nQuestion: routes for 2 robots\n2 robots$/);
    await app.choose("Scale", "Same area");

    await app.click("Present");
    await app.sees(".slide-title", "1 of 4");
    expect(await app.page.locator(".notice").count()).toBe(0);
    await lanesOn(app).toBe(3);
    await app.drag("Vertex A", ([x, y]) => [x + 30, y + 20]);
    await keyboard.press("ControlOrMeta+z");
    await keyboard.press("ControlOrMeta+z");
    await keyboard.press("PageDown");
    await app.sees(".goal", "Find the quickest way");
    await app.button(/^Robot 1, stop 1, at B/).waitFor();
    await lanesOn(app).toBe(1);
    await keyboard.press("PageDown");
    await lanesOn(app).toBe(2);
    await keyboard.press("PageDown");
    await app.field("Slide u").waitFor();
    await app.button(/^Greatest/).click();
    await keyboard.press("PageDown");
    await app.sees(".slide-title, .scale-note", /4 of 4\nThe shapes are scaled to the same area/);
    await keyboard.press("Escape");

    await namesIn(app).toHaveLength(3);
    await app.click("Explore");
    await app.value("Angle B").toBe("33");
    await app.click("Undo");
    await app.value("Angle B").not.toBe("33");
  });

  test("a case whose own view is cleared takes the comparison's fleet, on its slide and in the worksheet", async () => {
    const app = await open(host, { asNew: true });
    await clickAll(app, "3 robots", "Add to the comparison", "Compare");
    const fleetSet = async () => {
      await clickAll(app, "Export", "Worksheet");
      return /<article data-question="a">.*?quickest way for (\w+ robots?)/.exec(
        readFileSync(await app.saved(() => app.click("Save…")), "utf8"),
      )[1];
    };
    expect(await fleetSet()).toBe("3 robots");
    await app.click("Clear the own view of (a)");
    await app.sees(".own-view", /^$/);
    expect(await fleetSet()).toBe("1 robot");
    await app.click("Present");
    await app.sees(".track-name", /^1 robot$/);
  });

  test("a session compared from the Library keeps its view, unless that is the default one", async () => {
    const app = await open(host, { db: libraryOf("name,angle_b,angle_c\nOne,40,60\nTwo,50,60\n") });
    await clickAll(app, "Library", /^Open Two/, "2 robots", "Save");
    await app.sees(".notice", "Saved");
    await app.click("Library");
    for (const name of ["One", "Two"]) await app.field(`Select ${name}`).check();
    await app.click("Compare");
    await namesIn(app).toHaveLength(2);
    await app.sees(".own-view > span", /^2 robots$/);
  });

  test("a name that describes the shape follows it, and any other stays", async () => {
    const app = await open(host, { db: libraryOf('name,angle_b,angle_c\n"80°, 40°, 60°",40,60\nMine,40,60\n') });
    await clickAll(app, "Library", /^Open 80°/);
    await app.type("Angle B", "50");
    await app.sees(".document", /^(?:70°, 50°, 60°|80°, 50°, 50°)/);
    await clickAll(app, "Add to the comparison", "Compare", "Duplicate (a)");
    await app.type("Name of (a)", "Mine");
    await app.drag("Vertex A of \\(a\\)", ([x, y]) => [x + 15, y + 25]);
    await app.field("Name of (b)").focus();
    await app.drag("Vertex A of \\(b\\)", ([x, y]) => [x + 15, y + 25]);
    await namesIn(app).toEqual(["Mine", expect.stringMatching(/^[\d.]+°, \d+\.\d+°, [\d.]+°$/)]);
  });
});
