// Controls stay where they are, keep the focus, and undo what the user last did.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratchLibrary, trivisit } from "../support/processes.ts";
import { controlsOf, inEachHost, open } from "../support/screen.ts";

async function clickEdge(app, from, to) {
  const [p, q] = [await app.place(`Vertex ${from}`), await app.place(`Vertex ${to}`)];
  await app.page.mouse.click((p[0] + q[0]) / 2, (p[1] + q[1]) / 2);
}
const stops = (app) => expect.poll(() => app.page.getByRole("button", { name: /^Robot 1, stop/ }).count());

inEachHost((host) => {
  test("Undo takes back an entered value, and lets the view fit again after a drag", async () => {
    const app = await open(host);
    await app.type("Angle A", "80");
    await app.value("Angle A").toBe("80");
    await app.page.keyboard.press("Control+z");
    await app.value("Angle A").toBe("75");
    await app.page.keyboard.press("Control+Shift+z");
    await app.value("Angle A").toBe("80");
    await app.click("1 robot");
    await app.type("Angle A", "20");
    await app.value("Angle A").toBe("20");
    await app.drag("Vertex A", ([x, y]) => [x + 20, y + 20]);
    await app.click("Undo");
    await app.value("Angle A").toBe("20");
    const undone = await app.place("Vertex A");
    await app.click(/^Fit/);
    expect(await app.place("Vertex A")).toEqual(undone);
  });

  test("own routes survive being put away, are pulled quite tight, and say when they are full", async () => {
    const app = await open(host);
    await app.choose("Preset", "Square");
    await app.type("Start x", "0.42");
    await app.type("Start y", "0.3");
    await app.click("Question");
    for (const edge of ["AB", "BC", "CD", "DA"]) await clickEdge(app, ...edge);
    await stops(app).toBe(4);
    for (const _ of ["off", "on"]) await app.click("Question");
    await stops(app).toBe(4);
    await app.click("Pull tight");
    await app.sees("[aria-label=Results]", "1.9252");
    for (let i = 0; i < 33; i++) {
      const [p, q] = [await app.place("Vertex A"), await app.place(`Vertex ${"BD"[i % 2]}`)];
      const share = 0.1 + 0.8 * (i / 33);
      await app.page.mouse.click(p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1]));
    }
    await app.sees(".waiting", "no more than 32 stops");
  });

  test("Stop stays in its place while a polygon climbs, and the climb ends when Stop goes away", async () => {
    const app = await open(host);
    await app.choose("Preset", "Trapezoid");
    await app.choose("Chosen ratio", "R1/R2");
    await app.click(/^Make the shape worse for R1\/R2/);
    const stop = app.button("Stop changing the shape");
    const places = new Set();
    for (let i = 0; i < 12 && (await stop.count()) > 0; i++, await app.page.waitForTimeout(40))
      places.add((await stop.boundingBox({ timeout: 500 }).catch(() => null))?.y);
    places.delete(undefined);
    expect(places.size).toBe(1);
    await app.click("Question");
    await app.page.waitForTimeout(400);
    const place = await app.place("Vertex A");
    await app.page.waitForTimeout(400);
    expect(await app.place("Vertex A")).toEqual(place);
  });

  test("a sweep's extreme opens its shape", async () => {
    const db = scratchLibrary();
    trivisit(["sweep", "--steps", "6", "--db", db]);
    const app = await open(host, { db });
    await app.click("Atlas");
    await app.page.locator(".sweep > button").last().click();
    await app.page.locator('[data-result="min R2/R3"] button').click();
    await app.value("Angle A").toBe("90");
  });

  test("a Paper link keeps the focus, and Reset and a reload keep the statement and the way back", async () => {
    const app = await open(host);
    await app.click("Paper");
    await app.page
      .getByRole("button", { name: /The equilateral gives 4/ })
      .first()
      .click();
    await app.page.locator(".proof .link").first().press("Enter");
    await app.sees(".statement .number", "4.1");
    expect(await app.page.evaluate(() => document.activeElement.matches(".statement"))).toBe(true);
    await app.click("Reset the figure");
    await app.page.reload();
    await app.sees(".statement .number", "4.1");
    await app.click("Back to Lemma 6.2");
  });

  test("when presenting, every statement fits the screen", async () => {
    const app = await open(host, { size: [1280, 720] });
    await app.click("Paper");
    await app.click("Present");
    await app.page.locator(".presenting .highlights").waitFor();
    const overflowing = [];
    for (let i = 0, last = ""; i < 55; i++) {
      await app.page.keyboard.press("PageDown");
      await expect
        .poll(() => app.page.locator(".statement[aria-busy=false] .number").allTextContents(), { interval: 20 })
        .not.toSatisfy((now) => !now[0] || now[0] === last);
      last = await app.page.locator(".statement .number").textContent();
      if (await app.page.locator(".statement").evaluate((panel) => panel.scrollHeight > panel.clientHeight + 1))
        overflowing.push(last);
    }
    expect(overflowing).toEqual([]);
  });
});

test("a worksheet of one case opens fitted, keeps its problem, and prints the fleet's size", async () => {
  const app = await open("browser");
  for (const name of ["2 robots", /^Zoom in/, /^Zoom in/, "Export", "Worksheet"]) await app.click(name);
  const file = await app.saved(() => app.click("Save…"));
  const page = await app.page.context().newPage();
  await page.goto(pathToFileURL(file).href);
  await controlsOf(page).sees(".still p", "quickest way for 2 robots");
  await page.locator(".surface").waitFor();
  const reader = controlsOf(page);
  await reader.result("untouched").toMatch("Untouched");
  expect(await reader.button(/^(Start P|Vertex A):/).count()).toBe(0);
  expect(await reader.button("Undo").isDisabled()).toBe(true);
  expect(await page.content()).toContain('"frame":null');
});
