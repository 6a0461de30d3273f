import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatNumber } from "../../shared/notation/format.ts";
import { between, standard } from "../support/cases.ts";
import { direct, directCost } from "../support/direct.ts";
import { libraryOf } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

const [SCALENE, START] = [standard([75, 60, 45]), [0.42, 0.3]];

inEachHost((host) => {
  test("a route is drawn by pointer with the answer hidden, pulled tight, judged, saved and exported", async () => {
    const app = await open(host);
    const best = formatNumber(direct(SCALENE, START).R1);
    await app.field("Regions").check();
    await app.click("Question");
    await app.result("untouched").toBe("Untouched: AB, BC, CA");
    expect(await app.page.locator("main").textContent()).not.toMatch(new RegExp(`${best}|Regions|Worst start`));

    const [a, b, c] = await Promise.all([..."ABC"].map((name) => app.place(`Vertex ${name}`)));
    for (const edge of [
      [a, b],
      [b, c],
      [c, a],
    ])
      await app.page.mouse.click(...between(...edge, 0.4));
    await app.result("untouched").toBe("Every edge is touched.");
    const loose = await app.page.locator('[data-result="own"]').textContent();
    await app.drag("Robot 1, stop 1, at AB", () => [b[0] + 2, b[1] - 3]);
    await app.button(/^Robot 1, stop 1, at B:/).waitFor();
    await app.click("Undo");
    await app.result("own").toBe(loose);

    await app.click("Reveal");
    await app.sees(".loss", new RegExp(`against ${best}.*Places.*Order`, "s"));
    await app.click("Pull tight");
    await app.result("own").toBe(formatNumber(directCost(SCALENE, START, "LDR")));
    await app.sees(".loss", /^(?!.*Places).*Order/s);
    await app.drag("Vertex A", ([x, y]) => [x + 20, y]);
    await app.sees(".loss", "Places");
    const moved = await app.page.locator('[data-result="own"]').textContent();

    await app.click("Export");
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toMatch(/Your route.*\d°/s);
    await app.click("Save");
    await app.type("Name", "Mine");
    await app.sees(".notice", "Saved");
    await app.click("Question");
    await app.result("R2").toMatch(/^0\.3/);
    await app.click("Undo");
    await app.result("own").toBe(moved);
  });

  test("a comparison races a session's own routes beside the best", async () => {
    const app = await open(host, { db: libraryOf("name,angle_b,angle_c\nPlain,50,50\n") });
    await app.click("Question");
    for (const name of ["Go to vertex B", "Go to vertex C"]) await app.button(name).press("Enter");
    await app.click("Save");
    await app.type("Name", "Mine");
    await app.sees(".notice", "Saved");
    await app.click("Library");
    for (const name of ["Mine", "Plain"]) await app.field(`Select ${name}`).check();
    await app.click("Compare");
    await app.click("Columns");
    await app.field("Own time").check();
    await app.sees('[data-result$="own-time"]', `${formatNumber(Math.hypot(...START) + 1)}\n–`);
    await app.page.keyboard.press("Escape");
    await app.click("Export");
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toMatch(
      />1 robot<.*>Your own<.*>1 robot<.*>\(a\) Mine<.*>\(a\)<.*>\(b\) Plain</s,
    );
  });

  test("an exercise for two robots is done by keyboard", async () => {
    const app = await open(host);
    await app.type("Start x", "0.33");
    await app.type("Start y", "0.2");
    await app.click("Question");
    await app.choose("Fleet", "2 robots");
    for (const name of ["Go to vertex B", "Go to edge CA", "Go to edge BC"]) await app.button(name).press("Enter");
    await app.button(/^Robot 1, stop 3/).press("Delete");
    await app.choose("Hand stop 2 to another robot", "Robot 2");
    const length = () => app.button(/^Robot 2: /).getAttribute("aria-label");
    const before = await length();
    await app.button(/^Robot 2, stop 1, at CA/).press("Shift+ArrowUp");
    await expect.poll(length).not.toBe(before);
    for (const name of ["Pull tight", "Reveal"]) await app.button(name).press("Enter");
    await app.sees(".loss", "You found a best way.");
  });
});
