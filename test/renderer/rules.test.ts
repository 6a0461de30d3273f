// Other rules in Explore, Compare and the exported pages. Times are checked against values worked out by hand.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { visit } from "../support/pages.ts";
import { fileOf, scratch, trivisit } from "../support/processes.ts";
import { controlsOf, inEachHost, open } from "../support/screen.ts";

const openRules = (app) => app.page.locator("summary", { hasText: "Rules" }).click();
const BACK = "Back to the paper's rules";

/** The triangle (0, 3), (0, 0), (4, 0) from (1, 1), where every edge is 1 away. */
async function openRight(host) {
  const app = await open(host);
  await app.click("Vertices");
  await app.type("A x", "(0, 3), (0, 0), (4, 0)");
  await app.type("Start x", "(1, 1)");
  await openRules(app);
  return app;
}

async function exported(app, format) {
  for (const name of ["Export", format]) await app.click(name);
  return readFileSync(await app.saved(() => app.click("Save…")), "utf8");
}

inEachHost((host) => {
  test("a round trip from the best start is the triangle of the altitudes' feet, and a figure sets it beside the paper's", async () => {
    const app = await open(host);
    await app.choose("Preset", "Scalene");
    await app.click("1 robot");
    await openRules(app);
    await app.field("Return to the start").check();
    await app.choose("Start at", "Best for 1 robot");
    // With BC = 1, that triangle's perimeter is 2 sin B sin C.
    await app.result("R1").toBe((2 * Math.sin(Math.PI / 3) * Math.sin(Math.PI / 4)).toFixed(4));
    await app.sees(".caption", "the triangle of the altitudes' feet");
    await app.click("Add to the comparison");
    await app.click(BACK);
    await app.sees(".caption", "No order is faster");
    for (const name of ["Add to the comparison", "Compare"]) await app.click(name);
    await app.result("0 rules").toBe("round trips");
    await app.result("1 rules").toBe("the paper's rules");

    const { texts, route } = await app.page.evaluate(
      (text) => {
        // The app's page allows no inline style, even in a document that is only parsed.
        const svg = new DOMParser().parseFromString(text.replace(/<style>.*<\/style>/s, ""), "image/svg+xml");
        const pointsOf = (one) =>
          one
            .getAttribute("points")
            .split(" ")
            .map((p) => p.split(",").map(Number));
        // The first outline, and the first line in a robot's colour.
        const [outline, route] = ["polyline", 'polyline[stroke="#0072b2"]'].map((one) =>
          pointsOf(svg.querySelector(one)),
        );
        const texts = [...svg.querySelectorAll("text")].map((one) => [one.textContent, Number(one.getAttribute("x"))]);
        return { texts, route: { outline, stops: route, ends: [route[0], route.at(-1)] } };
      },
      await exported(app, "SVG"),
    );
    const xOf = (start) => texts.find(([text]) => text.startsWith(start))[1];
    expect([xOf("round trips"), xOf("the paper")]).toEqual([xOf("(a)"), xOf("(b)")]);
    expect(route.ends[0]).toEqual(route.ends[1]);
    for (const i of [0, 1, 2]) {
      const [[x, y], [px, py], [qx, qy]] = [0, 1, 2].map((k) => route.outline[(i + k) % 3]);
      const along = ((x - px) * (qx - px) + (y - py) * (qy - py)) / ((qx - px) ** 2 + (qy - py) ** 2);
      const gaps = route.stops.map(([u, v]) => Math.hypot(u - px - along * (qx - px), v - py - along * (qy - py)));
      expect(Math.min(...gaps)).toBeLessThan(0.5);
    }
  });

  test("each rule changes the times and the words, has Undo, and is kept", async () => {
    const app = await openRight(host);
    await app.field("Return to the start").check();
    await app.result("R2").toBe((2 * Math.SQRT2).toFixed(4));
    await app.sees('[aria-label="Results"]', "and return");
    expect(await app.page.locator(".gauge .tick, summary:has-text('The six orders')").count()).toBe(0);
    await app.sees(".lane [data-home]", "P");
    await app.click("Undo");
    await app.result("R2").toBe(Math.SQRT2.toFixed(4));
    expect(await app.page.locator(".rules-bar").count()).toBe(0);

    await app.type("Robot 2's speed", "0");
    await app.sees(".rules .problem", "Robot 2's speed must be a number from 0.001 to 1000");
    await app.type("Robot 2's speed", "0,5");
    await app.result("R2").toBe("2.0000");
    await app.sees(".lane .speed", "×0.5");
    await app.type("Robot 1's speed", "1, 1, 1");
    await app.choose("Start at", "Worst for R1/R3");
    await app.field("BC").uncheck();
    await app.result("R1").toBe("2.2000");
    await app.sees('[aria-label="Results"]', "there is no worst start");
    await app.sees('[aria-label="Start at"] :checked', "Free point");
    await app.page.reload();
    await app.result("rules").toBe("With only AB and CA");
    await app.type("Start x", "(0, 3)");
    await app.result("R1/R3").toBe("undefined");
    expect(await app.page.locator("main").innerHTML()).not.toMatch(/NaN|Infinity/);
  });

  test("under whole lines P leaves the shape, a stop leaves its edge, and both come back with the paper's rules", async () => {
    const app = await openRight(host);
    await app.field("Whole lines").check();
    await app.sees(".caption", "change nothing from inside a non-obtuse triangle");
    await app.click("1 robot");
    await app.result("R1").toBe("3.4059");
    const [left] = await app.place("Vertex B");
    await app.drag("Start P", ([, y]) => [left - 25, y]);
    await app.value("Start x").toMatch(/^[-−]0\./);
    await app.type("Start x", "(5, -1)");
    await app.result("R1").toBe("5.2839");
    await app.click("Question");
    await app.click("Go to edge AB");
    // The way to the middle of AB crosses the line of BC, and stays below that of CA.
    await app.result("own").toBe(Math.hypot(5, 2.5).toFixed(4));
    await app.result("untouched").toBe("Untouched: CA");
    await app.click("Remove stop 1");
    const [[bx, by], [cx]] = [await app.place("Vertex B"), await app.place("Vertex C")];
    await app.page.mouse.click(bx + 1.2 * (cx - bx), by);
    await app.sees(".stops", "line BC");
    await app.click(BACK);
    await app.sees(".stops", "vertex C");
    await app.value("Start x").toBe("4");
  });

  test("own routes are timed at each robot's speed and home again, and are pulled tight", async () => {
    const app = await openRight(host);
    await app.field("Return to the start").check();
    await app.type("Robot 2's speed", "1/2");
    for (const name of ["2 robots", "Question", "Go to edge CA", /^Robot 2: /, "Go to vertex B"]) await app.click(name);
    await app.result("own").toBe((4 * Math.SQRT2).toFixed(4));
    await app.click("Reveal");
    // The slow robot should take one edge, there and back in 4.
    await app.sees('[data-loss="Sharing"]', "1.6569");
    await app.click("Pull tight");
    await app.button("Robot 1: 2.0000").waitFor();
  });

  test("a speed takes a letter", async () => {
    const app = await openRight(host);
    await app.type("Robot 2's speed", "u");
    await app.result("rules").toBe("With speeds 1, u, 1");
    const slider = app.field("Slide u");
    await slider.press("Home");
    // At a speed of 0.1 the second robot is no help.
    await app.result("R2").toBe("3.4059");
    await app.type("Robot 2's speed", "0.5");
    await app.result("R2").toBe("2.0000");
    expect(await slider.count()).toBe(0);
    await app.click("Undo");
    await app.value("Robot 2's speed").toBe("u");
    await app.type("Robot 1's speed", "2u, u");
    await app.result("rules").toBe("With speeds 2u, u");
    await app.click(BACK);
    expect(await slider.count()).toBe(0);
  });

  test("Compare sets one shape under each rule, names what differs, and sets one rule for all", async () => {
    const app = await openRight(host);
    for (const name of ["Add to the comparison", "Compare"]) await app.click(name);
    await openRules(app);
    await app.click("Add (a) under each rule");
    const times = ["3.4059", "4.8166", "3.4059", "1.7029", "1.4142"];
    for (const [i, time] of times.entries()) await app.result(`${i} R1`).toBe(time);
    await app.result("differing rules").toMatch("Return to the start, Whole lines, Speeds, Edges to touch");
    await app.field("Return to the start").click();
    await app.result("0 R1").toBe("4.8166");
    await app.result("3 rules").toBe("round trips, first robot's speed 2");
    await app.click("Only (a)");
    await app.field("Return to the start").uncheck();
    await app.result("0 R1").toBe("3.4059");
    await app.result("2 R1").toBe("4.8166");
    await app.page.keyboard.press("F5");
    for (let i = 0; i < 2; i++) await app.page.keyboard.press("PageDown");
    await app.result("rules").toMatch("With round trips");
  });
});

test("a worksheet keeps a stop beyond its edge's end", async () => {
  const path = join(scratch(), "sheet.html");
  const cases = fileOf('name,vertices,start,lines,touch\nOut,"0,3 0,0 4,0","6,-1",true,BC\nIn,"0,3 0,0 4,0","1,1",,\n');
  expect(trivisit(["figure", "--file", cases, "--exercise", "--output", path]).stderr).toBe("");
  const page = await visit(path);
  const student = controlsOf(page);
  await student.click("Go to vertex C");
  await student.click("Pull tight");
  // Straight up from (6, −1) is (6, 0), which is beyond C.
  await student.result("own").toBe("1.0000");
  await page.reload();
  await student.sees(".stops", "line BC");
});

test("an exported page keeps its rules as it is dragged", async () => {
  const path = join(scratch(), "case.html");
  const given = ["--vertices", "0,3 0,0 4,0", "--start", "1,1", "--round-trip", "--lines", "--speeds", "1,0.5"];
  expect(trivisit(["figure", ...given, "--robots", "1", "--output", path]).stderr).toBe("");
  const page = await visit(path);
  const reader = controlsOf(page);
  await reader.sees("main", "With round trips, whole lines, speeds 1 and 0.5");
  await reader.result("R2").toBe("4.0000");
  const [x, y] = await reader.place("Vertex B");
  await reader.drag("Start P", () => [x - 20, y + 15]);
  await expect
    .poll(async () => (await reader.place("Start P"))[0] - (await reader.place("Vertex B"))[0])
    .toBeLessThan(-10);
});

test("the edges that count keep their places as a vertex is added, and a polygon offers no proof under other rules", async () => {
  const app = await openRight("browser");
  await app.field("AB").uncheck();
  const [[ax, ay], [bx, by]] = [await app.place("Vertex A"), await app.place("Vertex B")];
  await app.page.mouse.dblclick((ax + bx) / 2, (ay + by) / 2);
  await app.result("rules").toBe("With only CD and DA");
  await app.field("AB").check();
  await app.sees('[aria-label="Results"]', "Certificates are for the paper's rules alone");
  const prove = app.page.getByRole("button", { name: /^Prove/ });
  expect(await prove.count()).toBe(0);
  await app.click(BACK);
  await prove.first().waitFor();
});
